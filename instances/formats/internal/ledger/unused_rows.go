package ledger

import (
	"slices"
	"strings"
	"unicode"

	"shoplab/instances/formats/internal/words"
	"shoplab/internal/decimal"
	"shoplab/internal/sheet"
)

// searchSheet names a sheet of which nothing was used.
func (g grid) searchSheet(found *findings, lines []line) {
	s := subjectOf("sheet", g.rows[0].Sheet)
	s.harmless = s.harmless || g.isLegend(lines)
	for _, l := range lines {
		if !g.isRemark(l) {
			found.addAll(s, l.Row)
		} else if len(l.Cells) > 0 {
			found.addRemark(l.Place, l.asCell())
		}
	}
}

// searchUnused names a run of unused rows. Above the data, prose is a title.
func (g grid) searchUnused(found *findings, lines []line, belowData bool) {
	saysSomething := func(text string) bool { return !isNone(text) }
	lines = slices.DeleteFunc(lines, func(l line) bool { return !l.Cells.Any(saysSomething) })
	for len(lines) > 0 {
		first := lines[0]
		length := g.tableLength(lines)
		switch {
		case length > 1:
			g.addTable(found, lines[:length])
		case !g.isRemark(first) && (belowData || !g.isTitle(first)):
			label, values := g.cutLabel(first)
			found.addAll(subjectOf("row", label), values)
		case belowData:
			found.addRemark(first.Place, first.asCell())
		}
		lines = lines[max(length, 1):]
	}
}

// tableLength counts a title or a row of headings, and the rows of data right below it.
func (g grid) tableLength(lines []line) int {
	if !g.isRemark(lines[0]) && (lines[0].Cells.Any(isValue) || isLabelled(lines[0].Text())) {
		return 0
	}
	// "Note: by hand" and "Best known makespan 85" are whole, and head nothing.
	if label, values := g.cutLabel(lines[0]); g.isRemark(lines[0]) && words.IsHarmless(label) && values.Text() != "" {
		return 0
	}
	length := 1
	for length < len(lines) && lines[length].Line == lines[length-1].Line+1 && !g.isRemark(lines[length]) {
		length++
	}
	return length
}

// isValue tells a number or a date from a heading.
func isValue(text string) bool {
	return sheet.HasDigit(text) && !strings.ContainsFunc(text, unicode.IsLetter)
}

func (g grid) addTable(found *findings, lines []line) {
	head, body := lines[0], lines[1:]
	s := subjectOf("table", head.Text())
	if !g.isRemark(head) {
		s = subjectOf("table", strings.Join(head.Filled(), ", "))
		s.harmless = g.isLegend(lines)
		// The first of some labelled rows passes for headings.
		if !s.harmless && !slices.ContainsFunc(body, func(l line) bool { return len(l.Cells) > 2 }) && isAboutFile(head) {
			g.searchUnused(found, body, true)
			return
		}
	} else if words.Outside(head.Text()) == "" && isAboutFile(body[0]) {
		g.searchUnused(found, body, true)
		return
	}
	s.harmless = s.harmless || g.isLegend(body)
	for _, l := range body {
		found.addAll(s, l.Row)
	}
}

// isAboutFile recognises a row such as "Author, Ada" or "Jobs: 3".
func isAboutFile(l line) bool {
	label, _, _ := strings.Cut(l.Filled()[0], ":")
	isSize := words.Counted(label) != words.Meaning{} && sheet.HasDigit(l.Text())
	return len(l.Filled()) <= 2 && (words.IsHarmless(label) || isSize)
}

// isLegend recognises a table that only describes jobs or machines, as in "Machine, Description".
func (g grid) isLegend(lines []line) bool {
	if len(lines) == 0 || g.spaced {
		return false
	}
	headings := lines[0].Filled()
	isUnknown := func(heading string) bool { return !words.IsHarmless(heading) }
	return len(headings) > 1 && !slices.ContainsFunc(headings[1:], isUnknown)
}

// cutLabel parts a row into the words at its front and the values after them.
func (g grid) cutLabel(l line) (label string, values sheet.Row) {
	cells := slices.DeleteFunc(slices.Clone(l.Cells), func(cell sheet.Cell) bool { return cell.Text == "" })
	if g.spaced {
		cells = sheet.Cells{l.asCell()}
	}
	first, rest := cells[0], cells[1:]
	end := strings.IndexAny(first.Text, ":=")
	if end < 0 && len(rest) == 0 {
		end = firstNumber(first.Text)
	}
	switch {
	case decimal.Is(first.Text):
		rest = cells
	case end >= 0:
		label = first.Text[:end]
		rest = append(sheet.Cells{first.As(strings.TrimLeft(first.Text[end:], " :="))}, rest...)
	default:
		label = first.Text
	}
	return label, sheet.Row{Place: l.Place, Cells: rest}
}

func (f *findings) addAll(s subject, row sheet.Row) {
	for _, cell := range row.Cells {
		f.add(s, row.Place, cell)
	}
}

// asCell returns the line's words as one cell.
func (l line) asCell() sheet.Cell { return l.Cells[len(l.Cells)-1].As(l.Text()) }
