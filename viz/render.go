package viz

import (
	"cmp"
	"fmt"
	"image"

	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/surface"
)

// The limits of a picture, in pixels.
const (
	maxSide   = 16_000
	maxPixels = 50_000_000
)

const leastScale, mostScale = 0.25, 32

// A Size is that of a picture in pixels. Scale is the number of them to one
// pixel of an ordinary screen, from 0.25 to 32; 0 means 1.
type Size struct {
	Width, Height int
	Scale         float64
}

func (s Size) validate(leastSide int) error {
	switch {
	case min(s.Width, s.Height) < leastSide || max(s.Width, s.Height) > maxSide:
		return fmt.Errorf("a picture cannot be %d×%d pixels; each side must be from %d to %d",
			s.Width, s.Height, leastSide, maxSide)
	case s.Width*s.Height > maxPixels:
		return fmt.Errorf("a picture of %d×%d is too large; the limit is %d million pixels",
			s.Width, s.Height, maxPixels/1_000_000)
	case s.Scale != 0 && !(s.Scale >= leastScale && s.Scale <= mostScale):
		return fmt.Errorf("a picture cannot have the scale %g; it must be from 0.25 to 32", s.Scale)
	}
	return nil
}

// Render draws a chart. If the scene lacks its data, the picture says so in a sentence.
func Render(scene Scene, view View, size Size) (*Picture, error) {
	return render(scene, view, size, false)
}

func render(scene Scene, view View, size Size, legible bool) (*Picture, error) {
	if err := size.validate(1); err != nil {
		return nil, err
	}
	size.Scale = cmp.Or(size.Scale, 1)
	img := image.NewRGBA(image.Rect(0, 0, size.Width, size.Height))
	canvas, finish := surface.NewRaster(img, size.Scale)
	picture, err := paint(canvas, scene, view, size.Scale, legible)
	if err != nil {
		return nil, err
	}
	finish()
	picture.Image = img
	return picture, nil
}

// paint is the one renderer, for the screen and for every format. A legible chart
// has no type smaller than that of its ticks.
func paint(canvas *surface.Canvas, scene Scene, view View, scale float64, legible bool) (*Picture, error) {
	sheet := kit.NewSheet(canvas, view.Dark, view.Large)
	if legible {
		sheet.KeepLegible()
	}
	return paintOn(sheet, scene, view, scale)
}

// paintOn draws a chart within the sheet's bounds.
func paintOn(sheet *kit.Sheet, scene Scene, view View, scale float64) (picture *Picture, err error) {
	chart, err := view.Chart.entry()
	if err != nil {
		return nil, err
	}
	// A scene can be put together wrongly in ways that Consistent cannot see, such
	// as with another shop's elite. That must not end a lecture.
	defer func() {
		if cause := recover(); cause != nil {
			picture = nil
			err = fmt.Errorf("cannot draw the chart %q from this data: %v", chart.chart, cause)
		}
	}()
	chart.painter.OfRuns = chart.needs.Any(NeedsRuns)
	return newPicture(chart.painter.Paint(sheet, chart.title, scene.internal(), view.internal()), scale), nil
}
