package plots

import (
	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/kit"
)

// IterationAxis returns a horizontal axis that counts iterations.
func IterationAxis(last int) kit.Axis {
	return kit.Axis{Title: "Iteration", Max: float64(max(last, 1)), Least: 1, Format: kit.Count[float64]}
}

// drawCursor shows where a replay stands.
func drawCursor(d *drawing.Drawing, p *kit.Panel, area kit.Box) {
	frame := d.Scene.Frame
	if frame == nil {
		return
	}
	x := min(p.X(float64(frame.Step)), area.Right)
	d.Line(kit.Stroke(d.Accent, 1.6), kit.Pt(x, area.Top), kit.Pt(x, area.Bottom))
	if frame.Analysis != nil {
		at := kit.Pt(x, min(max(p.Y(d.ValueUnits(frame.Analysis.Value)), p.Area.Top), p.Area.Bottom))
		d.Disc(at, 0.45*d.Em, d.Paper)
		d.Disc(at, 0.33*d.Em, d.Accent)
	}
}

// A Strip is one of several panels above each other, with its share of the height.
type Strip struct {
	Axis   kit.Axis
	Weight float64
	Draw   func(*kit.Panel)
}

// Stack draws strips above each other, with one horizontal axis and a replay's cursor. They become
// the drawing's area. It returns the panel of the first.
func Stack(d *drawing.Drawing, box kit.Box, x kit.Axis, strips []Strip) *kit.Panel {
	gap, left := 1.1*d.Em, box.Left
	box.CutBottom(d.AxisHeight(x))
	box.CutTop(0.5 * d.Em)
	box.CutRight(0.6 * d.Em)
	var weights, margin float64
	for _, s := range strips {
		weights += s.Weight
	}
	unit := max(box.H()-gap*float64(len(strips)-1), 1) / weights
	for _, s := range strips {
		margin = max(margin, d.AxisWidth(s.Axis, s.Weight*unit))
	}
	box.CutLeft(margin)
	var panels []*kit.Panel
	for i, s := range strips {
		x.NoLabels = i < len(strips)-1
		panel := d.AxesAround(box.CutTop(s.Weight*unit), left, x, s.Axis)
		box.CutTop(gap)
		s.Draw(panel)
		panels = append(panels, panel)
	}
	d.Layout.Area = panels[0].Area
	d.Layout.Area.Bottom = panels[len(panels)-1].Area.Bottom
	drawCursor(d, panels[0], d.Layout.Area)
	return panels[0]
}
