package convergence

import (
	"fmt"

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
	const mostPoints = 400
	settings := d.Scene.Settings
	temperatures, iterations := settings.Temperatures(), settings.Iterations()
	var xs, ts []float64 // both ends of each step
	stride := len(temperatures)/mostPoints + 1
	for step := 0; step < len(temperatures); step += stride {
		xs = append(xs, float64(step*settings.StepLength), float64(min((step+stride)*settings.StepLength, iterations)))
		ts = append(ts, temperatures[step], temperatures[step])
	}
	length := phrase.Plural(iterations, "iteration")
	d.HeadingOf(d.Title, fmt.Sprintf("t starts at %s and is multiplied by %s every %s: %s, %s",
		kit.Number(settings.StartT), kit.Number(settings.Cooling),
		phrase.Plural(settings.StepLength, "iteration"), phrase.Plural(len(temperatures), "step"), length))

	x, y := plots.IterationAxis(iterations), kit.Axis{Title: "t", Max: settings.StartT * 1.05}
	var p *kit.Panel
	if d.Compact() {
		// The whole range of t, so that the curve moves with its slider.
		y.Max = max(settings.StartT, 1)
		area := d.Room.Inset(0, 1)
		d.Write("t", area.CutLeft(0.8*d.Em), d.Small())
		p = d.NewPanel(area, x, y)
		d.Fill(p.Area, d.Panel)
	} else {
		p = d.Axes(d.Room, x, y)
	}
	p.Band(xs, make([]float64, len(xs)), ts, kit.Fade(d.Bad, 0.14))
	p.Line(xs, ts, kit.Stroke(d.Bad, 1.6))
	if d.Compact() {
		corner := p.Area.Inset(0.4*d.Em, 0.2*d.Em)
		d.Write(length, corner.CutTop(1.3*d.Em), d.Small().In(d.Ink).Aligned(kit.Right))
		d.Write(phrase.Plural(len(temperatures), "step"), corner.CutTop(1.1*d.Em), d.Small().Aligned(kit.Right))
	}
	d.Layout.Area = p.Area
}
