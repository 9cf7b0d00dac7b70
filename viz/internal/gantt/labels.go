package gantt

import (
	"math"
	"slices"
	"strings"

	"shoplab/instances"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/phrase"
	"shoplab/viz/internal/shops"
)

const leastLabelledWidth = 9

// A labelling is the way in which all bars of a chart are labelled. A bar that is too short for it stays blank.
type labelling struct {
	name      func(index int) string // of a job or, in a job's row, of a machine
	durations bool
	own       bool // the names are the file's, which may be shortened
	// enough is the share of bars that it must fit, of those that the shortest way does.
	enough float64
}

// labellings lists the ways from the most telling to the shortest.
func (g *Chart) labellings() []labelling {
	name, names := g.In.JobName, phrase.JobNames(g.In)
	if g.View.ByJob {
		name, names = g.In.MachineName, phrase.MachineNames(g.In)
	}
	tall := g.barHeight >= 3*g.labelFont(g.barHeight).Size
	// A bare number would pass for a duration, so it never stands with one. In an
	// exercise, whose bars usually have theirs, some blank bars are the lesser evil.
	enoughWithLetter := 0.85
	if shops.IsExercise(g.In) {
		enoughWithLetter = 0.6
	}
	return []labelling{
		{name, tall, true, 0.95},
		{names.Short, tall, false, 0.93},
		{names.Short, false, false, enoughWithLetter},
		{names.Shortest, false, false, 0},
	}
}

// chooseLabelling takes the first way that leaves few more bars blank than the
// shortest does. It judges by all operations, so a pan or a replay does not change it.
func (g *Chart) chooseLabelling() labelling {
	const shortenedWorth = 0.75
	ways, f := g.labellings(), g.labelFont(g.barHeight)
	fitting, perTick := make([]float64, len(ways)), g.x(1)-g.x(0)
	for op, operation := range shops.Operations(g.In) {
		width := float64(operation.Duration) * perTick
		for i := 0; i < len(ways) && width >= leastLabelledWidth; i++ {
			texts, _, ok := g.fitLabel(op, ways[i], f, width)
			if ok && strings.HasSuffix(texts[0], "…") {
				fitting[i] += shortenedWorth
			} else if ok {
				fitting[i]++
			}
		}
	}
	chosen := 0
	for fitting[chosen] < ways[chosen].enough*fitting[len(ways)-1] {
		chosen++
	}
	return ways[chosen]
}

func (g *Chart) labelFont(height float64) kit.Font {
	f := g.Font(min(max(height/g.Em/3.7, 1), 1.2), g.Ink).Aligned(kit.Centre)
	f.Size = min(f.Size, math.Floor(height-2*g.Weight))
	if height >= 0.9*g.LeastSize(0) { // type that may not shrink does without the margin; digits are lower than it
		f.Size = g.LeastSize(f.Size)
	}
	return f
}

// fitLabel returns a bar's name and duration, and the size in which they fit a width: f's, or a little less.
// A name may lose its end.
func (g *Chart) fitLabel(
	op instances.Op, way labelling, f kit.Font, width float64,
) (texts [2]string, size float64, ok bool) {
	operation := g.In.Operation(op)
	switch {
	case !g.View.ByJob:
		texts[0] = way.name(op.Job)
	case g.isWait(op):
		texts[0], way.own = "wait", false
	default:
		texts[0] = way.name(operation.Machine)
	}
	widest := f.Width(texts[0])
	if way.durations {
		texts[1] = g.In.FormatTime(operation.Duration)
		widest = max(widest, f.Width(texts[1]))
	}
	if widest <= width-5 {
		return texts, f.Size, true
	}
	least := g.LeastSize(max(math.Ceil(0.75*f.Size), 8))
	size = min(math.Floor(2*f.Size*(width-3)/widest)/2, f.Size)
	if size >= least {
		return texts, size, true
	}
	if !way.own || strings.ContainsAny(texts[0], "0123456789") { // "Order 1…" would pass for another job
		return texts, size, false
	}
	f.Size = least
	texts[0] = f.Fit(texts[0], width-3)
	return texts, least, texts[0] != "" && f.Width(texts[1]) <= width-3
}

// labelBars looks for a free place in each bar if the chart is crowded with other text.
func (g *Chart) labelBars(visible []instances.Op, crowded bool) {
	if g.labelFont(g.barHeight).Size < g.LeastSize(8) {
		return
	}
	if g.project {
		g.labelActivities(visible)
		return
	}
	way := g.chooseLabelling()
	for _, op := range visible {
		box := g.Place(op).Within(g.panel.Area)
		f := g.labelFont(box.H())
		if f.Size < g.LeastSize(8) || box.W() < leastLabelledWidth || g.In.Operation(op).Duration == 0 {
			continue
		}
		if texts, size, ok := g.fitLabel(op, way, f, box.W()); ok {
			f.Size, f.Colour = size, kit.InkOn(g.barColour(op))
			g.labelBar(box, texts, f, crowded)
		}
	}
}

func (g *Chart) labelBar(box kit.Box, texts [2]string, f kit.Font, crowded bool) {
	at := box.Centre()
	if crowded {
		aside := max(box.W()-f.Width(texts[0])-8, 0) / 2
		places := []kit.Point{at, at.Add(-aside, 0), at.Add(aside, 0)}
		free := slices.IndexFunc(places, func(at kit.Point) bool { return g.Free(f.Box(texts[0], at).Inset(2, 0)) })
		if free < 0 {
			return
		}
		at = places[free]
	}
	if texts[1] == "" || box.H() < 2.4*f.Size { // overlapping bars share their row's height
		g.Text(texts[0], at, f)
		return
	}
	g.Try(texts[0], at.Add(0, -0.6*f.Size), f)
	g.Try(texts[1], at.Add(0, 0.65*f.Size), f)
}
