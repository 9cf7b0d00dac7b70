package experiment

import (
	"io"
	"slices"
	"strings"
	"unicode/utf8"

	"shoplab/internal/sheet"
)

// A Cell is one entry of a table, ready to be shown.
type Cell struct {
	Text   string
	Number bool
}

// Rows is a table. The first row holds the headings, and all are equally long.
type Rows [][]Cell

// WriteCSV writes the table so that no spreadsheet takes a name for a formula.
func (r Rows) WriteCSV(w io.Writer) error { return sheet.WriteCSV(w, r.cells()) }

// WriteXLSX writes the table as a workbook, in which numbers are numbers.
func (r Rows) WriteXLSX(w io.Writer) error { return sheet.WriteXLSX(w, "Table", r.cells()) }

func (r Rows) cells() [][]sheet.Value {
	cells := make([][]sheet.Value, len(r))
	for i, row := range r {
		for _, cell := range row {
			if cell.Number {
				cells[i] = append(cells[i], sheet.Number(cell.Text))
			} else {
				cells[i] = append(cells[i], sheet.Text(cell.Text))
			}
		}
	}
	return cells
}

// String lines the columns up for a terminal.
func (r Rows) String() string {
	var out strings.Builder
	padded, _ := r.padded(strings.NewReplacer("\n", " "))
	for _, row := range padded {
		out.WriteString(strings.TrimRight(strings.Join(row, "  "), " ") + "\n")
	}
	return out.String()
}

// Markdown returns the table with its names escaped.
func (r Rows) Markdown() string {
	escapes := []string{"\n", " "}
	for _, mark := range "\\|*_`<>[]&~" {
		escapes = append(escapes, string(mark), `\`+string(mark))
	}
	padded, numeric := r.padded(strings.NewReplacer(escapes...))
	var out strings.Builder
	for i, row := range padded {
		out.WriteString("| " + strings.Join(row, " | ") + " |\n")
		if i > 0 {
			continue
		}
		for column, heading := range row {
			end := "-|"
			if numeric[column] {
				end = ":|"
			}
			if column == 0 {
				out.WriteString("|")
			}
			out.WriteString(strings.Repeat("-", utf8.RuneCountInString(heading)+1) + end)
		}
		out.WriteString("\n")
	}
	return out.String()
}

// padded gives each column one width, with numbers to the right.
func (r Rows) padded(escape *strings.Replacer) (padded [][]string, numeric []bool) {
	if len(r) == 0 {
		return nil, nil
	}
	padded = make([][]string, len(r))
	for column := range r[0] {
		right, width := slices.ContainsFunc(r, func(row []Cell) bool { return row[column].Number }), 0
		for i, row := range r {
			padded[i] = append(padded[i], escape.Replace(row[column].Text))
			width = max(width, utf8.RuneCountInString(padded[i][column]))
		}
		for _, row := range padded {
			if gap := strings.Repeat(" ", width-utf8.RuneCountInString(row[column])); right {
				row[column] = gap + row[column]
			} else {
				row[column] += gap
			}
		}
		numeric = append(numeric, right)
	}
	return padded, numeric
}
