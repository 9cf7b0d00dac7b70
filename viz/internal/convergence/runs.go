package convergence

import (
	"gonum.org/v1/gonum/stat"

	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/hit"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/phrase"
	"shoplab/viz/internal/plots"
	"shoplab/viz/internal/scene"
)

// Runs has a dot for the result of each run.
var Runs = drawing.Painter{Lacks: lacksRuns, Draw: drawRuns}

func drawRuns(d *drawing.Drawing) {
	s := &d.Scene
	result, reference := s.Result, d.Reference()
	d.Heading(result.Settings.Method.Title() + ": one dot for each run")
	x := d.ValueAxis(d.Objective.Title())
	for _, phase := range result.Phases {
		for _, run := range phase.Runs {
			x.Include(d.ValueUnits(run.Value()))
		}
	}
	// A bound far below the runs would squeeze them into a corner.
	target := d.ValueUnits(reference.Value)
	if reference.Published || x.Min-target <= 2*(x.Max-x.Min) {
		x.Include(target)
	}
	x = x.Padded(0.025)
	meanPen, box := kit.Stroke(d.Ink, 1.6), d.Room
	keys := []kit.Key{kit.Circle.Key("Selected", d.Ink), meanPen.Key("Mean")}
	if target >= x.Min {
		keys = append(keys, d.ReferencePen().Key(d.ReferenceText(reference)))
	}
	if d.Compact() {
		x.Title = ""
		d.LegendBeside(&box, keys)
	} else {
		d.Legend(&box, 2, keys)
	}
	count := max(len(result.Phases), min(result.Settings.PhaseCount(), 4))
	name := func(phase int) string { return phrase.PhaseName(result, phase) }
	short := phrase.ShortTitle(d.Objective)
	ticks := box.CutBottom(d.AxisHeight(x))
	names := box.CutLeft(max(d.NamesWidth(count, name, box.W()/4), d.Small().Width(short)+0.7*d.Em))
	box.CutRight(0.6 * d.Em)
	if d.Compact() {
		d.Try(short, kit.Pt(box.Left-0.5*d.Em, ticks.Top+0.95*d.Em), d.Small().Aligned(kit.Right))
	}
	p := d.NewPanel(box, x, kit.Axis{})
	rows := d.Rows(p.Area, count, drawing.Zoom{})
	rows.Stripe()
	p.DrawXAxis()
	rows.WriteNames(names.W(), name)
	p.Upright(d.ValueUnits(reference.Value), d.ReferencePen())
	d.Layout.Area = p.Area

	for i, phase := range result.Phases {
		row := rows.Box(i)
		mean := p.X(d.Objective.Units(d.In, stat.Mean(phase.Values(), nil)))
		d.Line(meanPen, kit.Pt(mean, row.Top+2), kit.Pt(mean, row.Bottom-2))
		xs := make([]float64, len(phase.Runs))
		for r, run := range phase.Runs {
			xs[r] = p.X(d.ValueUnits(run.Value()))
		}
		dots, radius := plots.Swarm(d, xs, row, d.Series(i), func(run int) hit.Target {
			return hit.Target{Kind: hit.OnRun, Phase: i, Run: run, Text: phrase.Run(result, i, run)}
		})
		if i == s.Phase {
			d.Disc(dots[s.Run], radius, d.Series(i))
			d.Ring(dots[s.Run], radius+2, kit.Stroke(d.Ink, 1.8))
		}
	}
}

func lacksRuns(s *scene.Scene) string {
	return phrase.Unless(s.Result != nil, "No run has finished yet.")
}
