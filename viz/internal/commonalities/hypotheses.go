package commonalities

import (
	"cmp"
	"fmt"

	"shoplab/solver"
	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/hit"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/memo"
	"shoplab/viz/internal/phrase"
	"shoplab/viz/internal/scene"
)

// Hypotheses tests Schilham's two hypotheses on the runs.
var Hypotheses = drawing.Painter{Lacks: lacksIndependentRuns, Draw: drawHypotheses}

func lacksIndependentRuns(s *scene.Scene) string {
	return phrase.Unless(s.Result != nil && s.Elite != nil && len(s.Result.Phases[0].Runs) >= 4,
		"Testing the hypotheses takes at least four independent runs. Run annealing to get them.")
}

type randomEliteKey struct {
	result *solver.Result
	size   int
}

var (
	randomElites memo.Latest[randomEliteKey, *solver.Elite]
	similarities memo.Latest[*solver.Result, []float64]
)

func drawHypotheses(d *drawing.Drawing) {
	runs := phrase.Plural(len(d.Scene.Result.Phases[0].Runs), "independent run")
	d.Heading("Tested on the " + runs + " without penalties")
	first, second := d.Halves(d.Room, 0.46)
	drawSharing(d, first)
	drawSimilarity(d, second)
}

// writeVerdict writes what a panel shows, in a height that lines it up with its neighbour.
func writeVerdict(d *drawing.Drawing, text string, from *kit.Box) {
	f, lines := d.Small().In(d.Ink), 2
	if len(f.Wrap(text, from.W(), 3)) > 2 {
		lines = 3
	}
	strip := from.CutTop(float64(lines)*kit.Leading*f.Size + 0.3*d.Em)
	d.Paragraph(text, &strip, f, lines)
}

func drawSharing(d *drawing.Drawing, box kit.Box) {
	s := &d.Scene
	size := len(s.Elite.Runs)
	random := randomElites.Get(randomEliteKey{s.Result, size}, func() *solver.Elite {
		return solver.RandomElite(s.Instance, size, s.Result.Settings.Seed)
	})
	noteEstimate(d)
	kinds := s.Elite.Kinds(s.Settings)
	counts := make([][2]int, len(kinds))
	for i, kind := range kinds {
		threshold := s.Settings.Rule(kind).Threshold
		counts[i] = [2]int{s.Elite.Count(kind, threshold), random.Count(kind, threshold)}
	}
	d.Caption("1. Do good schedules share many elements?", &box)
	writeVerdict(d, sharingVerdict(kinds, counts, size), &box)
	colours := [2]kit.Colour{d.Series(0), d.Faint}
	d.Legend(&box, 2, []kit.Key{
		kit.Swatch.Key(fmt.Sprintf("Elite (%d)", size), colours[0]),
		kit.Swatch.Key(fmt.Sprintf("Random schedules (%d)", size), colours[1]),
	})
	d.Write("Commonalities, each kind on its own scale",
		box.CutBottom(1.3*d.Em), d.Small().In(d.Ink).Aligned(kit.Centre))

	name := func(i int) string {
		at := " at " + kit.Percent(s.Settings.Rule(kinds[i]).Threshold)
		return cmp.Or(d.Small().Choose(0.4*box.W(), kinds[i].Title()+at), kinds[i].String()+at)
	}
	names := d.NamesWidth(len(kinds), name, box.W()/2)
	bars := box
	bars.CutLeft(names)
	rows := d.Rows(bars, len(kinds), drawing.Zoom{})
	rows.Stripe()
	rows.WriteNames(names, name)
	for i, pair := range counts {
		thick, most := min(rows.Height*0.42, 1.7*d.Em), float64(max(pair[0], pair[1], 1))
		room := max(bars.W()-d.Small().Width(kit.Count(most))-d.Em, 0)
		for side, count := range pair {
			top := rows.Middle(i) + float64(side-1)*thick
			bar := kit.Rect(bars.Left, top+0.5, bars.Left+room*float64(count)/most, top+thick-0.5)
			d.Fill(bar, colours[side])
			d.Try(kit.Count(count), kit.Pt(bar.Right+5, bar.Centre().Y), d.Small().In(d.Ink))
		}
		text := fmt.Sprintf("%s: %s\n%s in the elite, %s in random schedules",
			kinds[i], kinds[i].MeaningIn(d.In), kit.Count(pair[0]), kit.Count(pair[1]))
		d.Hits.Box(rows.Box(i), hit.Always(hit.Text(text)))
	}
}

func sharingVerdict(kinds []solver.Kind, counts [][2]int, size int) string {
	var more, rest []string
	for i, kind := range kinds {
		if counts[i][0] > counts[i][1] {
			more = append(more, kind.String()+"s")
		} else if counts[i][1] > 0 { // a kind that neither has says nothing
			rest = append(rest, kind.String()+"s")
		}
	}
	switch {
	case size < 2:
		return "An elite of one shares everything with itself, so this shows nothing."
	case len(more) == 0:
		return "Not here: of no kind does the elite share more than random schedules do."
	}
	shares := "the elite shares more " + phrase.Listed(more, "and") + " than random schedules do"
	if len(rest) == 0 {
		return "Yes: " + shares + "."
	}
	return "In part: " + shares + ", but no more " + phrase.Listed(rest, "or") + "."
}
