package table

import (
	"slices"

	"shoplab/internal/sheet"
)

// cutPanels blanks the tables that empty columns part from the operations.
func (t Table) cutPanels() (main []sheet.Row, panels [][]sheet.Row) {
	var filled [previewColumns + 1]bool
	for _, row := range t.Rows {
		if len(row.Cells) > previewColumns {
			return t.Rows, nil
		}
		for column, cell := range row.Cells {
			filled[column] = filled[column] || cell.Text != ""
		}
	}
	var spans [][2]int
	for column, used := range filled {
		if used && (column == 0 || !filled[column-1]) {
			spans = append(spans, [2]int{column, column + 1})
		} else if used {
			spans[len(spans)-1][1]++
		}
	}
	main = t.Rows
	if len(spans) < 2 {
		return main, nil
	}
	for _, span := range spans {
		if panel := (Table{Rows: within(t.Rows, span, true)}); span[1]-span[0] > 1 && !panel.isHeaded() {
			rest := Table{Rows: within(main, span, false), Separator: t.Separator}
			_, blocks := panel.cutBlocks(true)
			// A blank column within the operations' table leaves a part that has no key of its own.
			standsAlone := func(b block) bool { return b.read != nil && len(rest.Rows) > 1 || rest.isHeaded() }
			if slices.ContainsFunc(blocks, standsAlone) && !t.needs(rest) {
				main = rest.Rows
				panels = append(panels, panel.Rows)
			}
		}
	}
	return main, panels
}

// needs reports whether the table has its headings only with the part that rest lacks.
func (t Table) needs(rest Table) bool { return !rest.isHeaded() && t.isHeaded() }

// within returns the cells inside a span of columns, or else the rows with those blanked.
func within(rows []sheet.Row, span [2]int, inside bool) (kept []sheet.Row) {
	for _, row := range rows {
		from, to := min(span[0], len(row.Cells)), min(span[1], len(row.Cells))
		if inside {
			row.Cells = row.Cells[from:to]
		} else {
			row.Cells = slices.Clone(row.Cells)
			clear(row.Cells[from:to])
		}
		row = trimmed(row)
		if len(row.Cells) > 0 {
			kept = append(kept, row)
		}
	}
	return kept
}

func trimmed(row sheet.Row) sheet.Row {
	for len(row.Cells) > 0 && row.Cells[len(row.Cells)-1].Text == "" {
		row.Cells = row.Cells[:len(row.Cells)-1]
	}
	return row
}
