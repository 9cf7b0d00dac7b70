package convergence

import (
	"fmt"
	"slices"

	"shoplab/solver"
	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/phrase"
	"shoplab/viz/internal/plots"
	"shoplab/viz/internal/scene"
)

// Cooling is the curve of t that the settings give.
var Cooling = drawing.Painter{Lacks: lacksCooling, Draw: drawCooling}

func lacksCooling(s *scene.Scene) string {
	return phrase.Unless(s.Settings.Validate() == nil && s.Settings.Method.Anneals(),
		"Only annealing has a cooling curve.")
}

func drawCooling(d *drawing.Drawing) {
	settings := d.Scene.Settings
	length := phrase.Plural(settings.Iterations(), "iteration")
	steps := phrase.Plural(len(settings.Temperatures()), "step")
	d.HeadingOf(d.Title, describeCooling(settings)+": "+steps+", "+length)

	before, hasGhost := coolingBefore(&d.Scene)
	longest := max(settings.Iterations(), before.Iterations(), d.View.Extent.Iterations)
	x, y := plots.IterationAxis(longest), kit.Axis{Title: "t", Max: max(settings.StartT, before.StartT) * 1.05}
	now, ghost := kit.Stroke(d.Bad, 1.6), kit.Stroke(d.GhostColour(), 1.6)
	var p *kit.Panel
	if d.Compact() {
		// The whole range of t, so that the curve moves with its slider.
		y.Max = 1
		area := d.Room.Inset(0, 1)
		d.Write("t", area.CutLeft(0.8*d.Em), d.Small())
		p = d.NewPanel(area, x, y)
		d.Fill(p.Area, d.Panel)
	} else {
		if hasGhost {
			d.Legend(&d.Room, 1, []kit.Key{now.Key("t"), ghost.Key(drawing.GhostName + ": " + describeCooling(before))})
		}
		p = d.Axes(d.Room, x, y)
	}
	if hasGhost {
		drawTemperatures(p, before, ghost)
	}
	drawTemperatures(p, settings, now)
	if d.Compact() {
		corner := p.Area.Inset(0.4*d.Em, 0.2*d.Em)
		d.Write(length, corner.CutTop(1.3*d.Em), d.Small().In(d.Ink).Aligned(kit.Right))
		d.Write(steps, corner.CutTop(1.1*d.Em), d.Small().Aligned(kit.Right))
	}
	d.Layout.Area = p.Area
}

func describeCooling(settings solver.Settings) string {
	return fmt.Sprintf("t starts at %s and is multiplied by %s every %s",
		kit.Number(settings.StartT), kit.Number(settings.Cooling), phrase.Plural(settings.StepLength, "iteration"))
}

// coolingBefore returns the ghost's settings, if they give another curve.
func coolingBefore(s *scene.Scene) (solver.Settings, bool) {
	if s.Before == nil || !s.Before.Settings.Method.Anneals() {
		return s.Settings, false
	}
	before := s.Before.Settings
	same := before.StepLength == s.Settings.StepLength && slices.Equal(before.Temperatures(), s.Settings.Temperatures())
	return before, !same
}

func drawTemperatures(p *kit.Panel, settings solver.Settings, pen kit.Pen) {
	const mostPoints = 400
	temperatures := settings.Temperatures()
	var xs, ts []float64 // both ends of each step
	stride := len(temperatures)/mostPoints + 1
	for step := 0; step < len(temperatures); step += stride {
		end := min(step+stride, len(temperatures))
		xs = append(xs, float64(step*settings.StepLength), float64(end*settings.StepLength))
		ts = append(ts, temperatures[step], temperatures[step])
	}
	p.Band(xs, make([]float64, len(xs)), ts, kit.Fade(pen.Colour, 0.14))
	p.Line(xs, ts, pen)
}
