package surface

import (
	"image"
	"image/color"
	"image/draw"
	"math"

	"golang.org/x/image/vector"
)

// raster paints on an opaque image. No shape costs more than its own box.
type raster struct {
	image      *image.RGBA
	visible    image.Rectangle
	rasteriser vector.Rasterizer
	mask       image.Alpha
	ink        *ink
}

// NewRaster returns a canvas that paints on img, with scale pixels to its unit.
// Call finish after the last stroke.
func NewRaster(img *image.RGBA, scale float64) (canvas *Canvas, finish func()) {
	r := &raster{image: img, visible: img.Rect, ink: borrowInk(img.Rect)}
	return newCanvas(r, float64(img.Rect.Dx())/scale, float64(img.Rect.Dy())/scale, scale), r.ink.giveBack
}

func (r *raster) clip(to *bounds) {
	r.visible = r.image.Rect
	if to != nil {
		r.visible = to.snapped().Intersect(r.visible)
	}
}

// snapped moves edges to whole pixels, so that bars are crisp and none vanishes.
func (b bounds) snapped() image.Rectangle {
	x, y := int(math.Round(b.min.x)), int(math.Round(b.min.y))
	return image.Rect(x, y, max(x+1, int(math.Round(b.max.x))), max(y+1, int(math.Round(b.max.y))))
}

func (b bounds) covering() image.Rectangle {
	return image.Rect(int(math.Floor(b.min.x)), int(math.Floor(b.min.y)),
		int(math.Ceil(b.max.x)), int(math.Ceil(b.max.y)))
}

func (r *raster) fill(shape []segment, colour color.NRGBA) {
	box := boundsOf(shape)
	if isRectangle(shape) {
		r.fillRectangle(box.snapped().Intersect(r.visible), colour)
		return
	}
	area := box.covering().Intersect(r.visible)
	if !area.Empty() {
		r.rasterise(&r.mask, shape, area)
		r.paint(&r.mask, image.Point{}, colour)
	}
}

func (r *raster) fillRectangle(area image.Rectangle, colour color.NRGBA) {
	var first []uint8
	for y := area.Min.Y; y < area.Max.Y; y++ {
		row := r.image.Pix[r.image.PixOffset(area.Min.X, y):][:4*area.Dx()]
		if colour.A == 255 && first != nil {
			copy(row, first)
			continue
		}
		for x := 0; x < len(row); x += 4 {
			blend(row[x:], colour, 255)
		}
		first = row
	}
}

// rasterise makes mask the shape's coverage of the area.
func (r *raster) rasterise(mask *image.Alpha, shape []segment, area image.Rectangle) {
	size := area.Dx() * area.Dy()
	if cap(mask.Pix) < size {
		mask.Pix = make([]uint8, size)
	}
	mask.Pix, mask.Stride, mask.Rect = mask.Pix[:size], area.Dx(), area
	z := &r.rasteriser
	z.Reset(area.Dx(), area.Dy())
	z.DrawOp = draw.Src
	flatten(shape, func(to point, first bool) {
		x, y := float32(to.x-float64(area.Min.X)), float32(to.y-float64(area.Min.Y))
		if first {
			z.ClosePath()
			z.MoveTo(x, y)
		} else {
			z.LineTo(x, y)
		}
	})
	z.ClosePath()
	z.Draw(mask, area, image.Opaque, image.Point{})
}

// paint puts colour through a mask that is moved by shift.
func (r *raster) paint(mask *image.Alpha, shift image.Point, colour color.NRGBA) {
	area := mask.Rect.Add(shift).Intersect(r.visible)
	for y := area.Min.Y; y < area.Max.Y; y++ {
		row := r.image.Pix[r.image.PixOffset(area.Min.X, y):]
		for x, coverage := range mask.Pix[mask.PixOffset(area.Min.X-shift.X, y-shift.Y):][:area.Dx()] {
			if coverage != 0 {
				blend(row[4*x:], colour, coverage)
			}
		}
	}
}

func blend(pixel []uint8, colour color.NRGBA, coverage uint8) {
	const whole = 255 * 255
	pixel = pixel[:4:4]
	share := uint32(colour.A) * uint32(coverage)
	rest := whole - share
	pixel[0] = uint8((uint32(colour.R)*share + uint32(pixel[0])*rest + whole/2) / whole)
	pixel[1] = uint8((uint32(colour.G)*share + uint32(pixel[1])*rest + whole/2) / whole)
	pixel[2] = uint8((uint32(colour.B)*share + uint32(pixel[2])*rest + whole/2) / whole)
	pixel[3] = 255
}
