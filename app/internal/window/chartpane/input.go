package chartpane

import (
	"cmp"
	"math"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"shoplab/viz"
)

// MouseIn is part of desktop.Hoverable.
func (p *Pane) MouseIn(event *desktop.MouseEvent) { p.MouseMoved(event) }

// MouseMoved is part of desktop.Hoverable.
func (p *Pane) MouseMoved(event *desktop.MouseEvent) { p.group.move(p, event.Position) }

// MouseOut is part of desktop.Hoverable.
func (p *Pane) MouseOut() { p.group.move(nil, fyne.Position{}) }

// Cursor shows a hand over what can be clicked.
func (p *Pane) Cursor() desktop.Cursor {
	if p.drag.cut || p.group.target.Kind == viz.OnEliteCut {
		return desktop.HResizeCursor
	}
	if kind := p.group.target.Kind; kind == viz.OnNothing || kind == viz.OnValue {
		return desktop.DefaultCursor
	}
	return desktop.PointerCursor
}

// Tapped acts on what is under the pointer.
func (p *Pane) Tapped(event *fyne.PointEvent) { p.group.env.Click(p.targetAt(event.Position)) }

// Scrolled zooms about the pointer.
func (p *Pane) Scrolled(event *fyne.ScrollEvent) {
	if p.OnScrolled != nil {
		p.OnScrolled(event)
	} else if most := p.picture.MaxScroll(); most > 0 {
		p.group.env.Display.ScrollBy(-cmp.Compare(event.Scrolled.DY, 0), most)
	} else if p.picture.Zoomable() {
		const doubling = 75 // three notches of a wheel
		x, y := p.toPixels(event.Position)
		p.zoom(x, y, math.Exp2(float64(event.Scrolled.DY)/doubling))
	}
}

// ZoomBy zooms about the middle, if the chart can be zoomed.
func (p *Pane) ZoomBy(factor float64) {
	if p.picture.Zoomable() {
		centre := p.picture.Area.Min.Add(p.picture.Area.Max).Div(2)
		p.zoom(float64(centre.X), float64(centre.Y), factor)
	}
}

// PanBy moves the view some steps to the right and down, if the chart can be zoomed.
func (p *Pane) PanBy(right, down int) {
	const stepsAcross = 6
	if p.picture.Zoomable() {
		area := p.picture.Area
		p.pan(float64(-right*area.Dx()/stepsAcross), float64(-down*area.Dy()/stepsAcross))
	}
}

func (p *Pane) zoom(x, y, factor float64) {
	env := p.group.env
	env.Display.SetZoom(p.chart, env.Display.Zoom(p.chart).About(p.picture, x, y, factor))
}

func (p *Pane) pan(dx, dy float64) {
	env := p.group.env
	env.Display.SetZoom(p.chart, env.Display.Zoom(p.chart).Pan(p.picture, dx, dy))
}
