package viz

import (
	"errors"
	"io"
	"iter"
	"slices"

	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/surface"
	"shoplab/viz/internal/typeset"
)

// A Page is a chart on a sheet of paper, with optional words around it. Without a scene and a view it has only those.
type Page struct {
	Scene Scene
	View  View
	// Heading, such as a student's name, stands at the top left, and Corner at the top right.
	Heading, Corner string
	// Above and Below are paragraphs before and after the chart.
	Above, Below []string
}

// A4 on its side, and what a printer cannot reach of it, in points.
const paperWidth, paperHeight, paperMargin = 842, 595, 18

// ExportPages writes a PDF with a sheet of A4, on its side, for each page. It returns the
// notes of their pictures, each once. The first error from pages ends it.
func ExportPages(w io.Writer, title string, pages iter.Seq2[Page, error]) (notes []string, err error) {
	const pointsPerUnit = float64(pointsPerInch) / screenDPI
	addPage, finish := surface.NewPDFPages(w, surface.Page{
		Width: paperWidth / pointsPerUnit, Height: paperHeight / pointsPerUnit,
		PointsPerUnit: pointsPerUnit, Title: title,
	})
	empty := true
	for page, err := range pages {
		if err != nil {
			return nil, err
		}
		sheet := kit.NewSheet(addPage(), page.View.Dark, page.View.Large)
		sheet.Bounds = page.writeWords(sheet, sheet.Bounds.Inset(paperMargin/pointsPerUnit, paperMargin/pointsPerUnit))
		empty = false
		if page.View == (View{}) && page.Scene.internal().Consistent().Instance == nil {
			continue
		}
		picture, err := paintOn(sheet, page.Scene, page.View, 1)
		if err != nil {
			return nil, err
		}
		if !typeset.Available(page.Heading + page.Corner) {
			picture.Notes = append(picture.Notes, "No font here has all the characters of "+page.Heading+".")
		}
		for _, note := range picture.Notes {
			if !slices.Contains(notes, note) {
				notes = append(notes, note)
			}
		}
	}
	if empty {
		return nil, errors.New("a PDF needs at least one page")
	}
	return notes, finish()
}

// writeWords returns the room that is left for the chart.
func (p Page) writeWords(sheet *kit.Sheet, room kit.Box) kit.Box {
	const mostLines = 4
	indent, plain := 0.8*sheet.Em, sheet.Font(1, sheet.Ink) // as a chart's own margin
	room = room.Inset(indent, 0)
	if p.Heading != "" || p.Corner != "" {
		strip, large := room.CutTop(2.2*sheet.Em), sheet.Font(1.35, sheet.Ink)
		corner := strip.CutRight(min(large.Width(p.Corner)+2*sheet.Em, strip.W()/3))
		sheet.Write(typeset.Isolated(p.Heading), strip, large.Strong())
		sheet.Write(typeset.Isolated(p.Corner), corner, large.Aligned(kit.Right))
		sheet.Rule(kit.Pt(room.Left, room.Top), kit.Pt(room.Right, room.Top), sheet.Muted)
		room.CutTop(0.3 * sheet.Em)
	}
	for _, text := range p.Above {
		sheet.Paragraph(text, &room, plain, mostLines)
	}
	for _, text := range slices.Backward(p.Below) {
		strip := room.CutBottom(float64(len(plain.Wrap(text, room.W(), mostLines))) * kit.Leading * plain.Size)
		sheet.Paragraph(text, &strip, plain, mostLines)
	}
	return room.Inset(-indent, 0)
}
