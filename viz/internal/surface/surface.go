// Package surface has the gonum/plot canvases that charts are drawn on: pixels,
// SVG and PDF. Unlike gonum's own they clip and set text in any script, and the
// raster is fast enough for animation.
package surface

import (
	"image"
	"image/color"
	"math"

	xfont "golang.org/x/image/font"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/vg"

	"shoplab/internal/pause"
	"shoplab/viz/internal/typeset"
)

// A device paints shapes given in its own units, with y downwards.
type device interface {
	fill(shape []segment, colour color.NRGBA)
	stroke(shape []segment, pen pen)
	// write sets a line whose ems are mapped to the device by place. anchor is the
	// share of its width that must stay put if a viewer sets it in another font.
	write(line *typeset.Line, place matrix, anchor float64, colour color.NRGBA)
	// clip confines what follows to a box, or lifts that when given nil.
	clip(to *bounds)
}

// A pen has round ends and joins.
type pen struct {
	colour color.NRGBA
	width  float64
	dashes []float64
}

type state struct {
	place  matrix
	colour color.NRGBA
	width  vg.Length
	dashes []vg.Length
}

// A Canvas is a vg.Canvas on one of the devices.
type Canvas struct {
	state
	device        device
	width, height vg.Length
	saved         []state
	shape         []segment // reused from path to path
}

var _ vg.CanvasSizer = (*Canvas)(nil)

// newCanvas makes a canvas of which one unit is scale units of the device.
func newCanvas(d device, width, height, scale float64) *Canvas {
	c := &Canvas{device: d, width: vg.Length(width), height: vg.Length(height)}
	c.place = matrix{a: scale, d: -scale, y: height * scale}
	vg.Initialize(c)
	return c
}

// Size implements vg.CanvasSizer.
func (c *Canvas) Size() (width, height vg.Length) { return c.width, c.height }

// SetLineWidth implements vg.Canvas.
func (c *Canvas) SetLineWidth(width vg.Length) { c.state.width = width }

// SetLineDash implements vg.Canvas. A pattern always starts with its line.
func (c *Canvas) SetLineDash(pattern []vg.Length, _ vg.Length) { c.dashes = pattern }

// SetColor implements vg.Canvas.
func (c *Canvas) SetColor(colour color.Color) {
	if colour == nil {
		colour = color.Black
	}
	c.colour = color.NRGBAModel.Convert(colour).(color.NRGBA)
}

// SetNRGBA is SetColor without the allocation.
func (c *Canvas) SetNRGBA(colour color.NRGBA) { c.colour = colour }

// Rotate implements vg.Canvas.
func (c *Canvas) Rotate(radians float64) {
	sin, cos := math.Sincos(radians)
	c.place = c.place.times(matrix{a: cos, b: sin, c: -sin, d: cos})
}

// Translate implements vg.Canvas.
func (c *Canvas) Translate(to vg.Point) {
	c.place = c.place.times(matrix{a: 1, d: 1, x: float64(to.X), y: float64(to.Y)})
}

// Scale implements vg.Canvas.
func (c *Canvas) Scale(x, y float64) { c.place = c.place.times(matrix{a: x, d: y}) }

// Push implements vg.Canvas.
func (c *Canvas) Push() { c.saved = append(c.saved, c.state) }

// Pop implements vg.Canvas.
func (c *Canvas) Pop() { c.state, c.saved = c.saved[len(c.saved)-1], c.saved[:len(c.saved)-1] }

// Stroke implements vg.Canvas.
func (c *Canvas) Stroke(path vg.Path) {
	pause.IfDue()
	if c.state.width <= 0 || !c.trace(path) {
		return
	}
	scale := c.place.scale()
	with := pen{colour: c.colour, width: float64(c.state.width) * scale}
	for _, dash := range c.dashes {
		with.dashes = append(with.dashes, max(float64(dash)*scale, 0.01))
	}
	c.device.stroke(c.shape, with)
}

// Fill implements vg.Canvas.
func (c *Canvas) Fill(path vg.Path) {
	pause.IfDue()
	if c.trace(path) {
		c.device.fill(c.shape, c.colour)
	}
}

// trace puts the path in c.shape, and reports whether there is anything to paint.
func (c *Canvas) trace(path vg.Path) bool {
	c.shape = appendPath(c.shape[:0], path, c.place)
	return len(c.shape) > 0 && c.colour.A > 0 && boundsOf(c.shape).finite()
}

// FillString implements vg.Canvas. Of the face, only size and weight count.
func (c *Canvas) FillString(face font.Face, at vg.Point, text string) {
	c.FillAnchored(face, at, 0, text)
}

// FillAnchored sets a text with its start (0), middle (0.5) or end (1) at a point.
func (c *Canvas) FillAnchored(face font.Face, at vg.Point, anchor float64, text string) {
	pause.IfDue()
	size, line := float64(face.Font.Size), typeset.Shape(text, face.Font.Weight >= xfont.WeightBold)
	place := c.place.times(matrix{a: size, d: size, x: float64(at.X) - anchor*line.Width*size, y: float64(at.Y)})
	c.device.write(line, place, anchor, c.colour)
}

// DrawImage implements vg.Canvas, with a rectangle for each pixel.
func (c *Canvas) DrawImage(into vg.Rectangle, picture image.Image) {
	c.Push()
	defer c.Pop()
	box := picture.Bounds()
	c.Translate(vg.Point{X: into.Min.X, Y: into.Max.Y})
	c.Scale(float64(into.Size().X)/float64(box.Dx()), -float64(into.Size().Y)/float64(box.Dy()))
	for y := range box.Dy() {
		for x := range box.Dx() {
			corner := vg.Point{X: vg.Length(x), Y: vg.Length(y)}
			c.SetColor(picture.At(box.Min.X+x, box.Min.Y+y))
			c.Fill(vg.Rectangle{Min: corner, Max: corner.Add(vg.Point{X: 1, Y: 1})}.Path())
		}
	}
}

// Clip confines what draw paints to a rectangle. Clips do not nest.
func (c *Canvas) Clip(to vg.Rectangle, draw func()) {
	box := boundsOf(appendPath(nil, to.Path(), c.place))
	c.device.clip(&box)
	defer c.device.clip(nil)
	draw()
}
