package tree

import (
	"fmt"
	"math"
	"slices"

	"shoplab/solver"
	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/hit"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/phrase"
	"shoplab/viz/internal/plots"
	"shoplab/viz/internal/scene"
)

// Bounds shows the best schedule and the lower bound closing in.
var Bounds = drawing.Painter{Lacks: lacksBounds, Draw: drawBounds}

func lacksBounds(s *scene.Scene) string {
	return phrase.Unless(s.Result != nil && s.Result.Settings.Method.Proves() && len(s.SelectedRun().Trace) > 0,
		"Run an exact method to see its bounds close in.")
}

func drawBounds(d *drawing.Drawing) {
	result := d.Scene.Result
	trace := d.Scene.SelectedRun().Trace
	last := trace[len(trace)-1]
	d.Heading(result.Settings.Method.Title())
	d.Caption(describeGap(d, last), &d.Room)

	var work, best, bound []float64
	for _, p := range trace {
		work = append(work, float64(p.Iteration))
		best = append(best, d.ValueUnits(p.Best))
		bound = append(bound, d.ValueUnits(p.Bound))
	}
	x, y := plots.IterationAxis(last.Iteration), d.ValueAxis(result.Settings.Objective.Title())
	x.Title = phrase.Capitalised(result.Settings.Method.Unit()) + "s"
	x.Max *= 1.02
	y.Include(slices.Min(bound), slices.Max(best))
	above, below, gap := kit.Stroke(d.Ink, 2), kit.Stroke(d.Good, 2), kit.Fade(d.Warm, 0.16)
	d.Legend(&d.Room, 2, []kit.Key{
		above.Key("Best schedule"),
		below.Key("Lower bound"),
		kit.Swatch.Key("The optimum is in here", gap),
	})
	p := d.Axes(d.Room, x, y.Padded(0.06))
	if len(work) > 1 {
		p.Band(doubled(work)[1:], doubled(bound), doubled(best), gap)
	}
	p.Steps(work, best, above)
	p.Steps(work, bound, below)
	end := len(work) - 1
	d.Disc(p.At(work[end], best[end]), 0.3*d.Em, above.Colour)
	d.Disc(p.At(work[end], bound[end]), 0.3*d.Em, below.Colour)
	frame := d.Scene.Frame
	if frame != nil && frame.Tree != nil {
		p.Vertical(float64(newSearch(frame.Tree, frame.Step, 0).sizes[0]), kit.Stroke(d.Accent, 1.6))
	}
	d.Layout.Area = p.Area
	d.Hits.Box(p.Area, func(at kit.Point) hit.Target {
		point := drawing.PointAt(trace, int(math.Round(p.ValueAt(at.X))))
		done := phrase.Plural(point.Iteration, result.Settings.Method.Unit())
		return hit.Text("After " + done + "\n" + describeGap(d, point))
	})
}

func describeGap(d *drawing.Drawing, p solver.TracePoint) string {
	if p.Best == p.Bound {
		return "The bounds meet: " + d.Value(p.Best) + " is " + d.Optimal()
	}
	return fmt.Sprintf("The optimum is between %s and %s%s", d.Value(p.Bound), d.Value(p.Best), d.In.Qualification())
}

// doubled has each value twice, for the corners of a staircase.
func doubled(values []float64) (twice []float64) {
	for _, value := range values {
		twice = append(twice, value, value)
	}
	return twice
}
