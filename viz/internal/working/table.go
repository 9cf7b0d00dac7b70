package working

import (
	"slices"
	"strings"

	"shoplab/solver"
	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/kit"
)

// A table's measures, in sizes of its type.
const (
	rowHeight, titleHeight, lineHeight = 1.5, 1.5, 1.35
	padding                            = 0.6
	narrowest, widest                  = 2.0, 26 // columns
	widestHeading                      = 9       // a heading may be shortened, as a number may not
	narrowestNote                      = 12
	mostSentenceLines                  = 6
)

// A table is a working with the widths of its columns, in sizes of its type.
type table struct {
	solver.Working
	widths []float64
}

func measure(w solver.Working) table {
	t, f := table{Working: w}, kit.Font{Size: 1, Bold: true}
	for i, row := range w.Rows {
		for j, cell := range row {
			if j == len(t.widths) {
				t.widths = append(t.widths, narrowest)
			}
			most := float64(widest)
			if i == 0 && j > 0 {
				most = widestHeading
			}
			t.widths[j] = max(t.widths[j], min(f.Width(cell.Text)+padding, most))
		}
	}
	return t
}

func (t table) width() (sum float64) {
	for _, width := range t.widths {
		sum += width
	}
	return sum
}

// noteLines wraps the note to a width, in sizes of the type. If it needs several lines,
// each sentence begins one.
func (t table) noteLines(width float64) (lines []string) {
	f := kit.Font{Size: 1}
	if t.Note != "" && f.Width(t.Note) <= width {
		return []string{t.Note}
	}
	for sentence := range strings.SplitAfterSeq(t.Note, ". ") {
		lines = append(lines, f.Wrap(sentence, width, mostSentenceLines)...)
	}
	return lines
}

// height is that of the title, the rows and the note, in a place of some width.
func (t table) height(width float64) float64 {
	height := float64(len(t.Rows))*rowHeight + float64(len(t.noteLines(width)))*lineHeight + padding/2
	if t.Title != "" {
		height += titleHeight
	}
	return height
}

// find returns the first cell of a role.
func find(rows [][]solver.Cell, role solver.Role) (row, column int, found bool) {
	for i, cells := range rows {
		for j, cell := range cells {
			if cell.Role == role {
				return i, j, true
			}
		}
	}
	return 0, 0, false
}

// cropped drops the rows and columns that are furthest from the step until the table fits.
// Dots stand for them. It reports false if not one entry would be left.
func (t table) cropped(width, height float64) (table, bool) {
	row, column, found := find(t.Rows, solver.Written)
	if !found {
		row, column, _ = find(t.Rows, solver.Taken)
	}
	rows, columns := span{1, len(t.Rows), len(t.Rows)}, span{1, len(t.widths), len(t.widths)}
	for rows.from < rows.to && columns.from < columns.to {
		switch part := t.part(rows.indices(), columns.indices()); {
		case part.width() > width:
			columns.shrinkTowards(column)
		case part.height(width) > height:
			rows.shrinkTowards(row)
		default:
			return part, true
		}
	}
	return t, false
}

// A span is the rows or columns that are shown besides the heading, out of so many.
type span struct{ from, to, count int }

func (s *span) shrinkTowards(index int) {
	if index-s.from > s.to-1-index {
		s.from++
	} else {
		s.to--
	}
}

// dots is the index of a row or column that stands for those left out.
const dots = -1

func (s *span) indices() []int {
	indices := []int{0}
	if s.from > 1 {
		indices = append(indices, dots)
	}
	for i := s.from; i < s.to; i++ {
		indices = append(indices, i)
	}
	if s.to < s.count {
		indices = append(indices, dots)
	}
	return indices
}

func (t table) part(rows, columns []int) table {
	part := table{Working: t.Working, widths: slices.Repeat([]float64{narrowest}, len(columns))}
	part.Rows = nil
	for _, i := range rows {
		cells := slices.Repeat([]solver.Cell{{Text: "…"}}, len(columns))
		for at, j := range columns {
			if i != dots && j != dots {
				cells[at], part.widths[at] = t.Rows[i][j], t.widths[j]
			}
		}
		part.Rows = append(part.Rows, cells)
	}
	return part
}

func (t table) draw(d *drawing.Drawing, box kit.Box, size float64) {
	f := kit.Font{Size: size, Colour: d.Ink}
	if t.Title != "" {
		title := f.Strong()
		if t.Chosen {
			title = title.In(chosenPen(d).Colour)
		}
		d.Write(t.Title, box.CutTop(titleHeight*size), title)
	}
	grid := box.CutTop(float64(len(t.Rows)) * rowHeight * size)
	grid.Right = grid.Left + t.width()*size
	rest := grid
	for i, row := range t.Rows {
		strip := rest.CutTop(rowHeight * size)
		for j, cell := range row {
			drawCell(d, cell, strip.CutLeft(t.widths[j]*size), f, i == 0 || j == 0)
		}
	}
	if t.Chosen {
		d.Frame(grid, chosenPen(d))
	}
	box.CutTop(padding / 2 * size)
	for _, line := range t.noteLines(box.W() / size) {
		d.Write(line, box.CutTop(lineHeight*size), f)
	}
}

func drawCell(d *drawing.Drawing, cell solver.Cell, box kit.Box, f kit.Font, heading bool) {
	ground := d.Paper
	if heading {
		ground, f.Bold = d.Panel, true
	}
	for _, style := range styles(d) {
		if style.role == cell.Role {
			ground, f.Colour = style.ground, kit.InkOn(style.ground)
			f.Bold = f.Bold || style.bold
		}
	}
	d.Fill(box, ground)
	d.Frame(box, kit.Stroke(d.Faint, 0.6))
	if cell.Role == solver.Written { // so that it is told from Taken without colour
		d.Outline(box, d.Warm, 1)
	}
	d.Text(f.Fit(cell.Text, box.W()-padding/2*f.Size), box.Centre(), f.Aligned(kit.Centre))
}
