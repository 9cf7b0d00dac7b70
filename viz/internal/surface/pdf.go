package surface

import (
	"bytes"
	"image/color"
	"io"
	"strings"

	"codeberg.org/go-pdf/fpdf"

	"shoplab/viz/internal/typeset"
)

const pdfFont = "LiberationSans"

type pdf struct{ doc *fpdf.Fpdf }

// NewPDF returns a canvas that writes a PDF page. Call finish after the last stroke.
func NewPDF(w io.Writer, page Page) (canvas *Canvas, finish func() error) {
	addPage, finish := NewPDFPages(w, page)
	return addPage(), finish
}

// NewPDFPages is [NewPDF] for several pages of one size. A canvas serves until the next is added.
func NewPDFPages(w io.Writer, page Page) (addPage func() *Canvas, finish func() error) {
	size := fpdf.SizeType{Wd: page.Width * page.PointsPerUnit, Ht: page.Height * page.PointsPerUnit}
	doc := fpdf.NewCustom(&fpdf.InitType{UnitStr: "pt", Size: size})
	doc.SetTitle(strings.Map(basicPlaneOnly, page.Title), true)
	doc.SetCreator("Shoplab", false)
	doc.SetAutoPageBreak(false, 0)
	// The library writes to the font's bytes while it makes a subset.
	doc.AddUTF8FontFromBytes(pdfFont, "", bytes.Clone(typeset.BuiltIn(false)))
	doc.AddUTF8FontFromBytes(pdfFont, "B", bytes.Clone(typeset.BuiltIn(true)))
	addPage = func() *Canvas {
		if doc.PageCount() > 0 {
			doc.SetAlpha(1, "Normal") // as a new page is, which the library does not track
		}
		doc.AddPage()
		doc.SetLineCapStyle("round")
		doc.SetLineJoinStyle("round")
		return newCanvas(pdf{doc}, page.Width, page.Height, page.PointsPerUnit)
	}
	return addPage, func() error { return doc.Output(w) }
}

// basicPlaneOnly drops what the library cannot encode: all beyond 16 bits.
func basicPlaneOnly(r rune) rune {
	if r > 0xFFFF {
		return -1
	}
	return r
}

func (p pdf) use(colour color.NRGBA, set func(r, g, b int)) {
	set(int(colour.R), int(colour.G), int(colour.B))
	alpha, _ := p.doc.GetAlpha()
	if alpha != float64(colour.A)/255 {
		p.doc.SetAlpha(float64(colour.A)/255, "Normal")
	}
}

func (p pdf) trace(shape []segment, style string) {
	for _, s := range shape {
		switch s.verb {
		case moveTo:
			p.doc.MoveTo(s.to.x, s.to.y)
		case lineTo:
			p.doc.LineTo(s.to.x, s.to.y)
		case curveTo:
			p.doc.CurveBezierCubicTo(s.control[0].x, s.control[0].y, s.control[1].x, s.control[1].y, s.to.x, s.to.y)
		case closePath:
			p.doc.ClosePath()
		}
	}
	p.doc.DrawPath(style)
}

func (p pdf) fill(shape []segment, colour color.NRGBA) {
	p.use(colour, p.doc.SetFillColor)
	p.trace(shape, "F")
}

func (p pdf) stroke(shape []segment, with pen) {
	p.use(with.colour, p.doc.SetDrawColor)
	p.doc.SetLineWidth(with.width)
	p.doc.SetDashPattern(with.dashes, 0)
	p.trace(shape, "D")
}

// write keeps text as text where the embedded font serves without shaping, and
// draws the outlines of the rest.
func (p pdf) write(line *typeset.Line, place matrix, _ float64, colour color.NRGBA) {
	if line.Borrowed || line.Missing || strings.ContainsFunc(line.Text, needsShaping) {
		for _, glyph := range line.Glyphs {
			p.fill(appendPath(nil, *glyph.Outline, place.times(matrix{a: 1, d: 1, x: glyph.X, y: glyph.Y})), colour)
		}
		return
	}
	style := ""
	if line.Bold {
		style = "B"
	}
	p.use(colour, p.doc.SetFillColor)
	p.use(colour, p.doc.SetTextColor)
	p.doc.SetFont(pdfFont, style, place.scale())
	p.doc.TransformBegin()
	p.doc.TransformRotate(-place.degrees(), place.x, place.y)
	p.doc.Text(place.x, place.y, line.Text)
	p.doc.TransformEnd()
}

// needsShaping holds for combining marks, Hebrew and the rarer blocks.
func needsShaping(r rune) bool {
	combining := r >= 0x300 && r < 0x370
	script := r >= 0x530 && r < 0x1E00
	return combining || script || r > 0x2700
}

func (p pdf) clip(to *bounds) {
	// Ending a clip restores the opacity from before it, which the library does not track.
	p.doc.SetAlpha(1, "Normal")
	if to == nil {
		p.doc.ClipEnd()
	} else {
		p.doc.ClipRect(to.min.x, to.min.y, to.max.x-to.min.x, to.max.y-to.min.y, false)
	}
}
