package commonalities

import (
	"cmp"
	"fmt"
	"math"

	"shoplab/instances"
	"shoplab/solver"
	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/hit"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/phrase"
)

// Thresholds counts the commonalities of each kind at every threshold.
var Thresholds = drawing.Painter{Lacks: lacksElite, Draw: drawThresholds}

func drawThresholds(d *drawing.Drawing) {
	d.Heading(describeElite(d) + ". A commonality occurs in at least the threshold's share of them.")
	noteEstimate(d)
	keys := []kit.Key{kit.Stroke(d.Series(0), 2).Key("Commonalities"), kit.Dot.Key("At the threshold now set", d.Ink)}
	if d.In.Kind == instances.Plain {
		keys = append(keys, expectedPen(d).Key("The paper's rule of thumb: n·m APCs, m SECs, fewer than m DPCs"))
	}
	d.Legend(&d.Room, 2, keys)
	kinds := d.Scene.Elite.Kinds(d.Scene.Settings)
	columns := (len(kinds) + 1) / 2
	if d.Room.W() > 3.2*d.Room.H() {
		columns = len(kinds)
	}
	tiles := d.Room.Tiles(columns, (len(kinds)+columns-1)/columns, 1.5*d.Em, 0.3*d.Em)
	for i, kind := range kinds {
		drawThresholdCurve(d, tiles[i], kind)
	}
}

func noteEstimate(d *drawing.Drawing) {
	if d.Scene.Elite.Estimated() {
		d.Note("The shop is so large that APCs are counted from a sample of its pairs.")
	}
}

func expectedPen(d *drawing.Drawing) kit.Pen { return kit.Stroke(d.Warm, 1.2).With(kit.Dashed) }

// paperExpects returns the number of a kind that the paper reports as usual, or NaN.
func paperExpects(d *drawing.Drawing, kind solver.Kind) float64 {
	if d.In.Kind != instances.Plain {
		return math.NaN()
	}
	switch kind {
	case solver.APC:
		return float64(len(d.In.Jobs) * len(d.In.Machines))
	case solver.SEC, solver.DPC:
		return float64(len(d.In.Machines))
	}
	return math.NaN()
}

func drawThresholdCurve(d *drawing.Drawing, box kit.Box, kind solver.Kind) {
	elite, threshold := d.Scene.Elite, d.Scene.Settings.Rule(kind).Threshold
	now, size := elite.Count(kind, threshold), float64(len(elite.Runs))
	x := kit.Axis{Title: "Threshold", Min: min(0.5, threshold), Max: 1, Format: kit.Percent, Least: 0.1}
	y := kit.Axis{Title: "Number", Max: 1, Least: 1, Format: kit.Count[float64]}
	// The count changes only where the threshold asks for one more schedule.
	var xs, counts []float64
	for members := math.Floor(x.Min * size); members <= size; members++ {
		xs = append(xs, max(members/size, x.Min))
		counts = append(counts, float64(elite.Count(kind, (members+0.5)/size)))
	}
	y.Include(counts...)
	y.Include(float64(now), paperExpects(d, kind))
	y.Max *= 1.12

	figures := fmt.Sprintf(": %s at %s", kit.Count(now), kit.Percent(threshold))
	text := cmp.Or(d.Font(1, d.Ink).Strong().Choose(box.W(), kind.Title()+figures), kind.String()+figures)
	line := box.CutTop(1.5 * d.Em)
	d.Caption(text, new(line))
	line.CutLeft(d.Font(1, d.Ink).Strong().Width(text) + 0.8*d.Em)
	d.Write(d.Small().Choose(line.W(), kind.MeaningIn(d.In)), line, d.Small())
	p := d.Axes(box, x, y)
	p.Horizontal(paperExpects(d, kind), expectedPen(d))
	p.Steps(xs, counts, kit.Stroke(d.Series(0), 2))
	p.Vertical(threshold, kit.Stroke(d.Muted, 1).With(kit.Dotted))
	d.Disc(p.At(threshold, float64(now)), 0.36*d.Em, d.Ink)
	d.Hits.Box(p.Area, func(at kit.Point) hit.Target {
		share := math.Round(100*min(max(p.ValueAt(at.X), x.Min), 1)) / 100
		return hit.Text(fmt.Sprintf("%s at %s\n%s", phrase.Plural(elite.Count(kind, share), kind.String()),
			kit.Percent(share), phrase.Capitalised(kind.MeaningIn(d.In))))
	})
}
