package viz

import (
	"cmp"
	"fmt"

	"shoplab/viz/internal/kit"
)

// A Format is a kind of file, by its extension without the dot.
type Format string

// The formats of a chart.
const (
	PNG Format = "png"
	SVG Format = "svg"
	PDF Format = "pdf"
)

// ExportOptions describe a file. The zero value is a PNG for a slide.
type ExportOptions struct {
	Format Format
	// Width and Height are in pixels, from 100 to 16,000, and DPI is from 24 to
	// 2400. Together they give the size on paper, for SVG and PDF too.
	Width, Height int
	DPI           float64
	// Recipe is kept in a PNG file for [Recipe] to read; at most 64 MB.
	Recipe []byte
	// TypeSize is that of the smallest type on paper, from 4 to 72 points. A label that
	// has no room at this size is shortened or left out. With 0, type is 9 points,
	// and smaller where that makes a label fit. Either way, all type shrinks if
	// the paper is too small for a chart.
	TypeSize float64
}

// ForSlide returns the size of a 16:9 slide, about 34 by 19 cm, with type that reads from the back row.
func ForSlide() ExportOptions {
	return ExportOptions{Width: 1920, Height: 1080, DPI: 144, TypeSize: 14}
}

// ForPrint returns the size of a figure across a page: about 20 by 13 cm at 300 dpi.
func ForPrint() ExportOptions { return ExportOptions{Width: 2400, Height: 1500, DPI: 300} }

func (o ExportOptions) withDefaults() ExportOptions {
	if o.Width == 0 && o.Height == 0 {
		slide := ForSlide()
		o.Width, o.Height = slide.Width, slide.Height
		if o.DPI == 0 {
			o.DPI, o.TypeSize = slide.DPI, cmp.Or(o.TypeSize, slide.TypeSize)
		}
	}
	o.Format, o.DPI = cmp.Or(o.Format, PNG), cmp.Or(o.DPI, screenDPI)
	return o
}

// Validate says what, if anything, is out of range.
func (o ExportOptions) Validate() error {
	o = o.withDefaults()
	switch {
	case o.Format != PNG && o.Format != SVG && o.Format != PDF:
		return fmt.Errorf("a chart cannot be saved as %.20q; choose png, svg or pdf", string(o.Format))
	case !(o.DPI >= 24 && o.DPI <= 2400):
		return fmt.Errorf("a picture cannot have %g dpi; choose from 24 to 2400", o.DPI)
	case o.TypeSize != 0 && !(o.TypeSize >= 4 && o.TypeSize <= 72):
		return fmt.Errorf("type cannot have %g points; choose from 4 to 72", o.TypeSize)
	}
	return Size{Width: o.Width, Height: o.Height}.validate(100)
}

const screenDPI, pointsPerInch = 96, 72

// wantedScale returns the scale at which type has its size on paper.
func (o ExportOptions) wantedScale() float64 {
	if o.TypeSize == 0 {
		return o.DPI / screenDPI
	}
	return max(o.TypeSize/pointsPerInch*o.DPI/kit.SmallSize, leastScale)
}

// size scales a chart for its type, but leaves it room enough to be laid out.
func (o ExportOptions) size() Size {
	const leastWidth, leastHeight = 560, 340
	roomy := max(min(float64(o.Width)/leastWidth, float64(o.Height)/leastHeight), 1)
	return Size{o.Width, o.Height, min(o.wantedScale(), roomy)}
}

// legible reports whether no type may be smaller than that of the ticks.
func (o ExportOptions) legible() bool { return o.withDefaults().TypeSize != 0 }

// notes returns those of a picture, and one more if its type is smaller than was asked for.
func (o ExportOptions) notes(picture *Picture) []string {
	o = o.withDefaults()
	points := o.size().Scale * kit.SmallSize / o.DPI * pointsPerInch
	if points > o.TypeSize-0.5 {
		return picture.Notes
	}
	return append(picture.Notes, fmt.Sprintf(
		"A chart of this size has no room for type of %g points, so its smallest has %.0f.", o.TypeSize, points))
}

// Preview returns the size at which [Render] lays a chart out as in the file. It
// fits a room in pixels, unless that would take a scale below the least.
func (o ExportOptions) Preview(width, height int) Size {
	size := o.withDefaults().size()
	shrink := min(float64(width)/float64(size.Width), float64(height)/float64(size.Height))
	scale := min(max(size.Scale*shrink, leastScale), mostScale)
	pixels := func(length int) int { return max(int(float64(length)*scale/size.Scale+0.5), 1) }
	return Size{pixels(size.Width), pixels(size.Height), scale}
}
