package surface

import (
	"image"
	"image/color"
	"math"
	"testing"

	"gonum.org/v1/plot/vg"
)

// inked paints in white on black, at scale 2, and returns the area covered in the canvas's units.
func inked(paint func(*Canvas)) float64 {
	img := image.NewRGBA(image.Rect(0, 0, 200, 200))
	canvas, finish := NewRaster(img, 2)
	defer finish()
	canvas.SetColor(color.White)
	canvas.SetLineWidth(2)
	paint(canvas)
	area := 0.0
	for i := 0; i < len(img.Pix); i += 4 {
		area += float64(img.Pix[i]) / 255 / 4
	}
	return area
}

func through(coordinates ...vg.Length) vg.Path {
	var path vg.Path
	path.Move(vg.Point{X: coordinates[0], Y: coordinates[1]})
	for i := 2; i < len(coordinates); i += 2 {
		path.Line(vg.Point{X: coordinates[i], Y: coordinates[i+1]})
	}
	return path
}

func TestShapesCoverTheirArea(t *testing.T) {
	var circle vg.Path
	circle.Arc(vg.Point{X: 50, Y: 50}, 30, 0, 2*math.Pi)
	quarter := vg.Rectangle{Max: vg.Point{X: 50, Y: 50}}
	for name, test := range map[string]struct {
		paint func(*Canvas)
		area  float64
	}{
		"rectangle":    {func(c *Canvas) { c.Fill(quarter.Path()) }, 2500},
		"disc":         {func(c *Canvas) { c.Fill(circle) }, math.Pi * 900},
		"ring":         {func(c *Canvas) { c.Stroke(circle) }, 2 * math.Pi * 30 * 2},
		"clipped disc": {func(c *Canvas) { c.Clip(quarter, func() { c.Fill(circle) }) }, math.Pi * 900 / 4},
		"slanted line": {func(c *Canvas) { c.Stroke(through(10, 10, 70, 90)) }, 200 + math.Pi},
		"endless line": {func(c *Canvas) { c.Stroke(through(-1e7, 50, 1e7, 50)) }, 200},
		"no number":    {func(c *Canvas) { c.Stroke(through(0, 0, vg.Length(math.NaN()), 50)) }, 0},
		"dashes": {func(c *Canvas) {
			c.SetLineDash([]vg.Length{10, 10}, 0)
			c.Stroke(through(10, 50, 33, 50, 85, 50))
		}, 4 * (20 + math.Pi)},
		"translucent, there and back": {func(c *Canvas) {
			c.SetColor(color.NRGBA{R: 255, A: 128})
			c.Stroke(through(10, 50, 90, 50, 10, 50))
		}, (160 + math.Pi) / 2},
		"image": {func(c *Canvas) {
			c.DrawImage(quarter, &image.Gray{Pix: []uint8{255, 0}, Stride: 2, Rect: image.Rect(0, 0, 2, 1)})
		}, 1250},
	} {
		got := inked(test.paint)
		if math.Abs(got-test.area) > 0.015*test.area {
			t.Errorf("%s covers %.1f, want %.1f", name, got, test.area)
		}
	}
}
