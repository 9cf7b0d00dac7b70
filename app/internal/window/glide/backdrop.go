package glide

import (
	"bytes"
	"image"
	"image/color"
	"image/draw"

	"shoplab/viz"
)

// samples is about how many pixels of a row or a column are looked at.
const samples = 40

// A backdrop is the area of a Gantt chart without its schedule: the rows' shades and the upright lines.
type backdrop struct {
	area   image.Rectangle
	shades []color.RGBA // for each row of pixels
	lines  []line
}

type line struct {
	x      int
	colour color.RGBA
}

// backdropOf reads it from what shows between a picture's bars.
func backdropOf(picture *viz.Picture) *backdrop {
	pixels, area := picture.Image, picture.Area.Intersect(picture.Image.Rect)
	covered, solid := image.NewAlpha(area), bytes.Repeat([]byte{0xff}, area.Dx())
	for _, box := range picture.Boxes {
		bar := withMargin(box.Rect).Intersect(area)
		for y := bar.Min.Y; y < bar.Max.Y; y++ {
			copy(covered.Pix[covered.PixOffset(bar.Min.X, y):], solid[:bar.Dx()])
		}
	}

	var seen []color.RGBA
	// colourAlong samples the pixels that no bar covers, from a point to the edge of the area.
	colourAlong := func(from, step image.Point) (color.RGBA, bool) {
		seen = seen[:0]
		for at := from; at.In(area); at = at.Add(step) {
			if covered.AlphaAt(at.X, at.Y).A == 0 {
				seen = append(seen, pixels.RGBAAt(at.X, at.Y))
			}
		}
		return prevailing(seen)
	}
	right, down := image.Pt(1+area.Dx()/samples, 0), image.Pt(0, 1+area.Dy()/samples)

	b := &backdrop{area: area}
	shade := pixels.RGBAAt(area.Min.X, area.Min.Y)
	for y := area.Min.Y; y < area.Max.Y; y++ {
		if colour, ok := colourAlong(image.Pt(area.Min.X, y), right); ok { // a row that is full of bars goes on as above
			shade = colour
		}
		b.shades = append(b.shades, shade)
	}
	for x := area.Min.X; x < area.Max.X; x++ {
		if !b.inked(pixels, x, area.Min.Y+1) { // a line of the schedule's stays between its bars
			continue
		}
		if colour, ok := colourAlong(image.Pt(x, area.Min.Y), down); ok {
			b.lines = append(b.lines, line{x, colour})
		}
	}
	return b
}

// inked reports whether a pixel of the area has another colour than its row's shade.
func (b *backdrop) inked(pixels *image.RGBA, x, y int) bool {
	return image.Pt(x, y).In(b.area) && pixels.RGBAAt(x, y) != b.shades[y-b.area.Min.Y]
}

// withMargin adds the most that an outline may take above and below a bar.
func withMargin(bar image.Rectangle) image.Rectangle {
	margin := 1 + bar.Dy()/6
	return image.Rect(bar.Min.X, bar.Min.Y-margin, bar.Max.X, bar.Max.Y+margin)
}

// withOutline adds the rows of pixels that are inked all along a bar, above and below it.
func (b *backdrop) withOutline(pixels *image.RGBA, bar image.Rectangle) image.Rectangle {
	along := func(y int) bool {
		return b.inked(pixels, bar.Min.X, y) && b.inked(pixels, centre(bar).X, y) && b.inked(pixels, bar.Max.X-1, y)
	}
	most := withMargin(bar)
	for bar.Min.Y > most.Min.Y && along(bar.Min.Y-1) {
		bar.Min.Y--
	}
	for bar.Max.Y < most.Max.Y && along(bar.Max.Y) {
		bar.Max.Y++
	}
	return bar.Intersect(b.area)
}

// prevailing finds the colour that two thirds of the pixels have, by Boyer and Moore's majority vote.
func prevailing(pixels []color.RGBA) (colour color.RGBA, ok bool) {
	lead := 0
	for _, pixel := range pixels {
		if lead == 0 {
			colour = pixel
		}
		if pixel == colour {
			lead++
		} else {
			lead--
		}
	}
	count := 0
	for _, pixel := range pixels {
		if pixel == colour {
			count++
		}
	}
	return colour, 3*count > 2*len(pixels)
}

func (b *backdrop) draw(on *image.RGBA) {
	fill := func(rect image.Rectangle, colour color.RGBA) {
		draw.Draw(on, rect, image.NewUniform(colour), image.Point{}, draw.Src)
	}
	for top, i := 0, 1; i <= len(b.shades); i++ {
		if i == len(b.shades) || b.shades[i] != b.shades[top] {
			fill(image.Rect(b.area.Min.X, b.area.Min.Y+top, b.area.Max.X, b.area.Min.Y+i), b.shades[top])
			top = i
		}
	}
	for _, l := range b.lines {
		fill(image.Rect(l.x, b.area.Min.Y, l.x+1, b.area.Max.Y), l.colour)
	}
}
