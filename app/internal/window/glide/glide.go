package glide

import (
	"image"
	"image/draw"
	"math"
	"slices"
	"time"

	"shoplab/viz"
)

// Duration is how long a glide takes.
const Duration = 280 * time.Millisecond

// A Glide takes bars to their places in a picture.
type Glide struct {
	// Elapsed is the share of the duration that has passed, from 0 to 1.
	Elapsed float64

	from     []viz.Box
	to       *viz.Picture
	offsets  []image.Point // from each of the picture's bars back to where it set out
	backdrop *backdrop
	cutouts  []image.Rectangle // the part of the picture that moves with each bar
	frame    *image.RGBA
}

// New sets out from some places. A bar that has none of them is at its goal from the start.
func New(from []viz.Box, to *viz.Picture) *Glide {
	g := &Glide{from: from, to: to, offsets: make([]image.Point, len(to.Boxes))}
	was := byOperation(from)
	for i, box := range to.Boxes {
		if old, ok := was[box.Op]; ok {
			g.offsets[i] = centre(old.Rect).Sub(centre(box.Rect))
		}
	}
	return g
}

// Into returns the same movement, as far as it has come, into another picture of the same schedule.
func (g *Glide) Into(to *viz.Picture) *Glide {
	next := New(g.from, to)
	next.Elapsed = g.Elapsed
	return next
}

// offset is eased out only: the first frame must already show that something has changed.
func (g *Glide) offset(bar int) image.Point {
	left := (1 - g.Elapsed) * (1 - g.Elapsed)
	whole := g.offsets[bar]
	return image.Pt(int(math.Round(float64(whole.X)*left)), int(math.Round(float64(whole.Y)*left)))
}

// Boxes returns where the bars now are.
func (g *Glide) Boxes() []viz.Box {
	boxes := slices.Clone(g.to.Boxes)
	for i := range boxes {
		boxes[i].Rect = boxes[i].Rect.Add(g.offset(i))
	}
	return boxes
}

// At is as [viz.Picture.At], with the bars where they now are.
func (g *Glide) At(x, y float64) viz.Target {
	for i, box := range slices.Backward(g.to.Boxes) {
		offset := g.offset(i)
		if image.Pt(int(x), int(y)).In(box.Rect.Add(offset)) {
			return g.to.At(x-float64(offset.X), y-float64(offset.Y))
		}
	}
	if target := g.to.At(x, y); target.Kind != viz.OnOperation {
		return target
	}
	return viz.Target{}
}

// Frame returns the chart as it now is. The next call may draw over it.
func (g *Glide) Frame() *image.RGBA {
	picture := g.to.Image
	if g.Elapsed >= 1 {
		return picture
	}
	if g.frame == nil {
		g.backdrop = backdropOf(g.to)
		for _, box := range g.to.Boxes {
			g.cutouts = append(g.cutouts, g.backdrop.withOutline(picture, box.Rect))
		}
		g.frame = &image.RGBA{Pix: slices.Clone(picture.Pix), Stride: picture.Stride, Rect: picture.Rect}
	}
	g.backdrop.draw(g.frame)
	for i, cutout := range g.cutouts {
		offset := g.offset(i)
		place := cutout.Add(offset).Intersect(g.backdrop.area)
		draw.Draw(g.frame, place, picture, place.Min.Sub(offset), draw.Src)
	}
	return g.frame
}
