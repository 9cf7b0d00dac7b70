package ui

import (
	"image"

	"fyne.io/fyne/v2"

	"shoplab/app/internal/widgets"
	"shoplab/viz"
)

// Blank stands in for a picture that is not drawn yet.
var Blank = image.NewRGBA(image.Rect(0, 0, 1, 1))

// PixelsPerUnit returns how many of the device's pixels make one of Fyne's units.
func PixelsPerUnit(c fyne.Canvas) float32 {
	const far = 10_000
	x, _ := c.PixelCoordinateForPosition(fyne.NewPos(far, 0))
	return float32(x) / far
}

// PictureSize returns the pixels of a picture whose width and height are in ems.
func PictureSize(width, height, pixelsPerUnit float32) viz.Size {
	return viz.Size{
		Width:  int(width * widgets.Em() * pixelsPerUnit),
		Height: int(height * widgets.Em() * pixelsPerUnit),
		Scale:  float64(pixelsPerUnit),
	}
}
