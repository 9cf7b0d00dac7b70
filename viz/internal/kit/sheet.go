// Package kit is what all charts are made of: themes, shapes, labels that fit,
// legends and axes, on a gonum/plot canvas. It knows nothing of scheduling.
package kit

import (
	"math"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"shoplab/viz/internal/surface"
)

// A Sheet is a canvas in a theme. Its unit is a pixel of an ordinary screen.
type Sheet struct {
	*Theme
	Bounds Box
	Em     float64 // the size of ordinary type
	Weight float64 // the width of an ordinary line
	Labels []Label // all text so far

	leastSize float64 // of any type; see KeepLegible
	surface   *surface.Canvas
	canvas    draw.Canvas
	path      vg.Path // reused from shape to shape
}

// The sizes of ordinary type and of [Sheet.Small], on a sheet that is not large.
const (
	ordinaryEm = 12.5
	SmallSize  = 11.5
)

// NewSheet clears the canvas. Large type grows only as far as the canvas has room for it.
func NewSheet(canvas *surface.Canvas, darkTheme, large bool) *Sheet {
	width, height := canvas.Size()
	s := &Sheet{
		Theme:   &light,
		Bounds:  Box{Right: float64(width), Bottom: float64(height)},
		Em:      ordinaryEm,
		Weight:  1,
		surface: canvas,
		canvas:  draw.New(canvas),
	}
	if darkTheme {
		s.Theme = &dark
	}
	if large {
		s.Em, s.Weight = math.Round(max(min(s.Bounds.W()/34, s.Bounds.H()/34, 28), 15)), 1.6
	}
	s.Fill(s.Bounds, s.Paper)
	return s
}

// A Pen says how a line is drawn. Its width counts in ordinary lines.
type Pen struct {
	Colour Colour
	Width  float64
	Dash   Dash
}

// A Dash is a kind of line.
type Dash int

// The kinds of line.
const (
	Solid Dash = iota
	Dashed
	Dotted
)

// Stroke makes a solid Pen.
func Stroke(colour Colour, width float64) Pen { return Pen{Colour: colour, Width: width} }

// With returns the pen with another kind of line.
func (p Pen) With(dash Dash) Pen { return Pen{p.Colour, p.Width, dash} }

func (s *Sheet) style(pen Pen) draw.LineStyle {
	width := vg.Length(pen.Width * s.Weight)
	style := draw.LineStyle{Color: pen.Colour, Width: width}
	switch pen.Dash {
	case Dashed:
		style.Dashes = []vg.Length{3 + width, 2.5 + 1.5*width}
	case Dotted:
		style.Dashes = []vg.Length{0.4, 1.6 + 1.4*width}
	}
	return style
}

func (s *Sheet) point(p Point) vg.Point {
	_, height := s.surface.Size()
	return vg.Point{X: vg.Length(p.X), Y: height - vg.Length(p.Y)}
}

func (s *Sheet) rectangle(b Box) vg.Rectangle {
	return vg.Rectangle{Min: s.point(Point{b.Left, b.Bottom}), Max: s.point(Point{b.Right, b.Top})}
}

func (s *Sheet) trace(points ...Point) {
	s.path = s.path[:0]
	s.path.Move(s.point(points[0]))
	for _, p := range points[1:] {
		s.path.Line(s.point(p))
	}
}

func (s *Sheet) fill(colour Colour) {
	s.path.Close()
	s.surface.SetNRGBA(colour)
	s.surface.Fill(s.path)
}

func (s *Sheet) stroke(pen Pen) {
	s.canvas.SetLineStyle(s.style(pen))
	s.canvas.Stroke(s.path)
}

// Clip confines what paint draws to a box. Clips do not nest.
func (s *Sheet) Clip(to Box, paint func()) { s.surface.Clip(s.rectangle(to), paint) }

// Fill paints a box.
func (s *Sheet) Fill(b Box, colour Colour) {
	b = b.Within(s.Bounds)
	if b.W() >= 0 && b.H() >= 0 {
		s.Polygon(colour, Point{b.Left, b.Top}, Point{b.Right, b.Top},
			Point{b.Right, b.Bottom}, Point{b.Left, b.Bottom})
	}
}

// Polygon paints the area within the corners.
func (s *Sheet) Polygon(colour Colour, corners ...Point) {
	s.trace(corners...)
	s.fill(colour)
}

// Outline draws a crisp border just inside a box.
func (s *Sheet) Outline(b Box, colour Colour, width float64) {
	width = math.Ceil(width*s.Weight - 0.25)
	s.Fill(b.CutTop(width), colour)
	s.Fill(b.CutBottom(width), colour)
	s.Fill(b.CutLeft(width), colour)
	s.Fill(b.CutRight(width), colour)
}

// Rule draws a crisp hairline, horizontal or vertical.
func (s *Sheet) Rule(from, to Point, colour Colour) {
	s.Fill(Between(from, to).Inset(-0.5, -0.5), colour)
}

// Line joins the points.
func (s *Sheet) Line(pen Pen, points ...Point) {
	if len(points) > 1 {
		s.trace(points...)
		s.stroke(pen)
	}
}

// Curve draws a curve.
func (s *Sheet) Curve(c Curve, pen Pen) {
	s.trace(c.From)
	s.path.CubeTo(s.point(c.Out), s.point(c.In), s.point(c.To))
	s.stroke(pen)
}

// Arrow draws a curve that ends in a head of the given length.
func (s *Sheet) Arrow(c Curve, pen Pen, head float64) {
	s.Curve(c.Trim(0, head*0.8), pen)
	s.Head(c.To, c.In, pen.Colour, head)
}

// Head draws an arrowhead that comes from a direction.
func (s *Sheet) Head(tip, from Point, colour Colour, length float64) {
	if length >= 2 {
		base := tip.Towards(from, length)
		dx, dy := (tip.Y-base.Y)*0.42, (base.X-tip.X)*0.42
		s.Polygon(colour, tip, base.Add(dx, dy), base.Add(-dx, -dy))
	}
}

func (s *Sheet) circle(centre Point, radius float64) {
	s.trace(centre.Add(radius, 0))
	s.path.Arc(s.point(centre), vg.Length(radius), 0, 2*math.Pi)
}

// Disc paints a circle.
func (s *Sheet) Disc(centre Point, radius float64, colour Colour) {
	s.circle(centre, radius)
	s.fill(colour)
}

// Ring draws a circle's edge.
func (s *Sheet) Ring(centre Point, radius float64, pen Pen) {
	s.circle(centre, radius)
	s.stroke(pen)
}
