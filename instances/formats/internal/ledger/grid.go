package ledger

import (
	"slices"

	"shoplab/instances/formats/internal/words"
	"shoplab/internal/decimal"
	"shoplab/internal/sheet"
)

// A grid is the rows of a text, or of one sheet.
type grid struct {
	rows []sheet.Row
	// spaced says that each word is a cell.
	spaced bool
}

// A line is what is unmarked of a row, outside comments. Cells keep their columns.
type line struct {
	sheet.Row
	whole   sheet.Row
	touched bool
}

func (g grid) lineOf(row sheet.Row, marks Marks) line {
	l := line{Row: sheet.Row{Place: row.Place}, whole: row}
	inComment := false
	for i, cell := range row.Cells {
		rest, touched := marks.rest(cell)
		if touched {
			l.touched, inComment = true, false
		}
		if sheet.IsComment(rest) {
			// Among separators, "#FF0000" and "% scrap" are cells like any other.
			inComment = inComment || g.spaced || i == 0 || touched
		}
		if rest != "" && !inComment {
			l.Cells = append(l.Cells, make(sheet.Cells, i-len(l.Cells))...)
			l.Cells = append(l.Cells, cell.As(rest))
		}
	}
	return l
}

// search goes down the grid. What is left of a row in use goes by its column, and
// a run of unused rows by its title.
func (g grid) search(found *findings) {
	columns := columns{findings: found, spaced: g.spaced}
	var unused []line
	started := false
	for i, row := range g.rows {
		l := g.lineOf(row, found.marks)
		if !l.touched {
			unused = append(unused, l)
			continue
		}
		followsBreak := len(unused) > 0 || i == 0 || g.rows[i-1].Line+1 < row.Line || len(g.rows[i-1].Cells) == 1
		isHeadings := followsBreak && looksLikeHeadings(l)
		if last := len(unused) - 1; !isHeadings && last >= 0 && g.heads(unused[last], l) {
			columns.start(unused[last].whole)
			unused = unused[:last]
		}
		g.searchUnused(found, unused, started)
		unused, started = unused[:0], true
		if isHeadings {
			columns.start(row)
		} else {
			columns.add(l)
		}
	}
	if !started && len(g.rows) > 0 && g.rows[0].Sheet != "" {
		g.searchSheet(found, unused)
		return
	}
	g.searchUnused(found, unused, started)
	columns.finish()
}

// heads reports whether an unused line has the headings of the row below it.
func (g grid) heads(above, below line) bool {
	spare := len(above.whole.Cells) - len(below.whole.Cells)
	return looksLikeHeadings(above) && (spare == 0 || !g.spaced && spare > 0)
}

// looksLikeHeadings reports whether a row has several cells, of which those in
// use are words or numbered names, and one names something that Shoplab knows.
func looksLikeHeadings(l line) bool {
	if len(l.whole.Filled()) < 2 {
		return false
	}
	for i, cell := range l.whole.Cells {
		stem, _, numbered := sheet.Numbered(cell.Text)
		isName := numbered && stem != "" || !sheet.HasDigit(cell.Text) || isProse(cell.Text)
		if decimal.Is(cell.Text) || !isName && l.Cell(i) == "" {
			return false
		}
	}
	return slices.ContainsFunc(l.whole.Cells, func(cell sheet.Cell) bool { return words.Of(cell.Text) != words.Meaning{} })
}
