package plain

import (
	"slices"
	"strings"
	"unicode"

	"shoplab/instances/formats/internal/draft"
	"shoplab/instances/formats/internal/words"
	"shoplab/internal/sheet"
)

// IsComment reports whether a row starts with #, % or //.
func IsComment(row sheet.Row) bool { return sheet.IsComment(row.Cell(0)) }

// IsRule reports whether a row only draws a line.
func IsRule(row sheet.Row) bool {
	return !row.Cells.Any(func(cell string) bool {
		return strings.Trim(cell, "+-=_*:~|#─ ") != "" && !strings.EqualFold(strings.Trim(cell, "+ "), "EOF")
	})
}

// IsNumbers reports whether a row is numbers, but perhaps for a slip or a label.
func IsNumbers(row sheet.Row) bool {
	numbers, others := count(tokens(row.Cells[:min(len(row.Cells), 64)]))
	return numbers > others
}

func isWord(cell string) bool { return !draft.IsBlank(cell) && !draft.IsNumber(cell) }

func count(cells sheet.Cells) (numbers, others int) {
	for _, cell := range cells {
		if draft.IsNumber(cell.Text) {
			numbers++
		} else if !draft.IsBlank(cell.Text) {
			others++
		}
	}
	return numbers, others
}

// index returns the first cell whose text passes the test, or -1.
func index(cells sheet.Cells, test func(text string) bool) int {
	return slices.IndexFunc(cells, func(cell sheet.Cell) bool { return test(cell.Text) })
}

func filled(cells sheet.Cells) sheet.Cells {
	return slices.DeleteFunc(slices.Clone(cells), func(cell sheet.Cell) bool { return cell.Text == "" })
}

func withoutIndent(cells sheet.Cells) sheet.Cells {
	for len(cells) > 0 && cells[0].Text == "" {
		cells = cells[1:]
	}
	return cells
}

const brackets = "()[]{}<>"

func isCompound(cell string) bool {
	return strings.ContainsAny(cell, "#/%;: "+brackets) || strings.HasSuffix(cell, ",")
}

// tokens drops a comment, and takes apart cells such as "0 3" and "(0,3)".
func tokens(cells sheet.Cells) (all sheet.Cells) {
	if !cells.Any(isCompound) {
		return cells
	}
	for i, cell := range cells {
		if sheet.IsComment(cell.Text) {
			break
		}
		text, _, commented := strings.Cut(cell.Text, " #")
		// In "Job 1: 0, 30" the first number shares its cell with the label.
		label, rest, found := strings.Cut(text, ":")
		if found && i == 0 && len(cells) > 1 && isWord(label) && IsNumbers(sheet.Row{Cells: sheet.MadeAll(rest)}) {
			all = append(all, cell.Pieces(append([]string{label + ":"}, pieces(rest)...)...)...)
		} else {
			all = append(all, cell.Pieces(pieces(text)...)...)
		}
		if commented {
			break
		}
	}
	return all
}

// pieces returns the numbers in a cell, or the cell itself if it is mostly words.
func pieces(cell string) (parts []string) {
	bracketed := strings.ContainsAny(cell, brackets)
	isBreak := func(r rune) bool {
		return unicode.IsSpace(r) || r == ';' || bracketed && strings.ContainsRune(brackets+",", r)
	}
	for part := range strings.FieldsFuncSeq(cell, isBreak) {
		parts = append(parts, strings.TrimSuffix(part, ","))
		if len(parts) > sheet.MaxCells/16 {
			return []string{cell}
		}
	}
	if numbers, others := count(sheet.MadeAll(parts...)); numbers <= others && (others > 0 || cell == "") {
		return []string{cell}
	}
	return parts
}

// splitCommaPairs reads "0,3 1,2" as pairs: if every value has a comma, none is a machine.
func splitCommaPairs(rows []sheet.Row) {
	if len(rows) > 1 && len(rows[0].Cells) == 2 && !strings.Contains(rows[0].Text(), ",") {
		rows = rows[1:]
	}
	for _, row := range rows {
		if row.Cells.Any(func(cell string) bool { return strings.Count(cell, ",") != 1 }) {
			return
		}
	}
	for i, row := range rows {
		rows[i].Cells = nil
		for _, pair := range row.Cells {
			rows[i].Cells = append(rows[i].Cells, pair.Pieces(strings.Split(pair.Text, ",")...)...)
		}
	}
}

// cutLabel takes a job's name off the front of a row of numbers.
func cutLabel(cells sheet.Cells) (label sheet.Cell, rest sheet.Cells) {
	length := 0
	for length < min(len(cells), 4) && isWord(cells[length].Text) {
		length++
	}
	if length == 0 {
		return label, cells
	}
	// The number in "Job 1" or "Order 7:" belongs to the name.
	first := cells[0].Text
	isNoun := !strings.ContainsAny(first, "0123456789:") && words.Of(first)[words.Job] == words.Sure
	if length == 1 && len(cells) > 3 && isNoun {
		length++
	}
	if length < len(cells) && (cells[length].Text == ":" || cells[length].Text == "=") {
		length++
	}
	label = joined(cells[:length])
	return label.As(strings.TrimRight(label.Text, " :=")), cells[length:]
}

// joined makes one cell of several words. It stands for those that are neighbours in the file.
func joined(cells sheet.Cells) sheet.Cell {
	whole := cells[0].As(strings.Join(cells.Texts(), " "))
	for _, cell := range cells[1:] {
		if gap := cell.Span.Start - whole.Span.End; 0 <= gap && gap <= 2 {
			whole.Span.End = cell.Span.End
		}
	}
	return whole
}

func withoutEmptyColumns(rows []sheet.Row) []sheet.Row {
	var used []bool
	for _, row := range rows {
		used = append(used, make([]bool, max(0, len(row.Cells)-len(used)))...)
		for i, cell := range row.Cells {
			used[i] = used[i] || cell.Text != ""
		}
	}
	if !slices.Contains(used, false) {
		return rows
	}
	narrow := make([]sheet.Row, len(rows))
	for r, row := range rows {
		narrow[r].Place = row.Place
		for i, cell := range row.Cells {
			if used[i] {
				narrow[r].Cells = append(narrow[r].Cells, cell)
			}
		}
	}
	return narrow
}
