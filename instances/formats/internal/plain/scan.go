package plain

import (
	"math"
	"slices"
	"strings"

	"shoplab/instances/formats/internal/draft"
	"shoplab/instances/formats/internal/words"
	"shoplab/internal/decimal"
	"shoplab/internal/sheet"
)

// A scanned text is its rows of numbers, freed from what surrounds them.
type scanned struct {
	draft.Matrix
	// title is the line above the numbers, if that is no label or heading.
	title sheet.Row
	// used has the headings, the labels such as "Times", and the totals that add up.
	used []sheet.Row
}

func scan(rows []sheet.Row) (scanned, error) {
	var s scanned
	var above, below []sheet.Row
	cells := 0
	for i, row := range rows {
		if i+1 < len(rows) && IsComment(row) && IsComment(rows[i+1]) {
			continue
		}
		values := tokens(row.Cells)
		cells += len(values)
		switch {
		case cells > sheet.MaxCells:
			return s, sheet.ErrTooLarge
		case IsRule(row):
			s.used = append(s.used, row)
		case len(s.Rows) == 0 && isIndexHeading(rows, i):
			above = append(above, row)
		case isData(values, s.Rows, rows[i+1:]) || below == nil && isJob(values, above, s.Rows):
			if err := s.passOver(below); err != nil {
				return s, err
			}
			s.Rows = append(s.Rows, row)
			below = nil
		case len(s.Rows) == 0:
			above = append(above, row)
		case len(values) > 0:
			below = append(below, row)
		}
	}
	if len(s.Rows) == 0 {
		return s, draft.ErrNothing
	}
	if last := len(s.Rows) - 1; last > 1 && isLoneNumber(s.Rows[last]) && len(s.Rows[last-1].Cells) > 1 {
		s.Rows = s.Rows[:last]
	}
	s.takeAbove(above)
	for _, row := range below {
		if s.isTotal(row) {
			s.used = append(s.used, row)
		}
	}
	return s, nil
}

func isLoneNumber(row sheet.Row) bool { return len(row.Cells) == 1 && decimal.Is(row.Cell(0)) }

// passOver allows labels between rows of numbers, and any line right below the first.
func (s *scanned) passOver(between []sheet.Row) error {
	for _, row := range between {
		if isLabel(row) {
			s.used = append(s.used, row)
		} else if len(s.Rows) > 1 {
			return draft.Faultf(row.Place,
				"%s stands among the rows of numbers; start the line with # if it is a remark", sheet.Quote(row.Text()))
		}
	}
	return nil
}

// isData takes in rows with a slip too, so that the slip is reported and not skipped.
func isData(values sheet.Cells, before, following []sheet.Row) bool {
	started := len(before) > 0
	label, rest := cutLabel(values)
	numbers, others := count(rest)
	switch {
	case numbers == 0 || words.IsTotal(label.Text):
		return false
	case label.Text == "":
		return numbers > others || started && numbers == others && rest.Any(isSlip)
	case numbers < 2 || others > 1 || others == 1 && numbers < 3:
		return false
	case len(before) > 1 && numbers == 2 && len(label.Text) > 2 && !isWord(before[len(before)-1].Cell(0)):
		return false // a remark such as "Bounds 50 55"
	case started || len(following) == 0:
		return true
	}
	// A title may end in numbers too, but then a size line follows it.
	next := tokens(following[0].Cells)
	return len(next) != 2 || isWord(next[0].Text)
}

// isSlip recognises a mistyped number, such as 4O.
func isSlip(cell string) bool { return isWord(cell) && (len(cell) < 3 || sheet.HasDigit(cell)) }

// isJob recognises a row by its name and its place, however few numbers it has:
// J3 follows J2, or it has a name and times under the headings of a matrix.
func isJob(values sheet.Cells, above, before []sheet.Row) bool {
	if len(values) == 0 || !isWord(values[0].Text) {
		return false
	}
	name, times := values[0].Text, values[1:]
	if len(before) > 0 {
		previous := before[len(before)-1].Cell(0)
		if isSeries(sheet.MadeAll(previous, name)) || !isWord(previous) {
			return isWord(previous)
		}
	}
	if len(above) == 0 || words.IsTotal(name) || words.IsHarmless(name) || strings.HasSuffix(name, ":") {
		return false
	}
	headings := above[len(above)-1]
	isHeaded := len(headings.Cells) > 2 && !IsComment(headings) && !headings.Cells.Any(draft.IsNumber)
	// An empty cell at the end of a row is not there to be counted.
	fits := len(values) == len(headings.Cells) || len(values) < len(headings.Cells) && isCorner(headings.Cell(0))
	isText := func(cell string) bool { return len(cell) > len("inf") && isWord(cell) }
	return isHeaded && fits && times.Any(draft.IsNumber) && !times.Any(isText)
}

// isCorner recognises the heading of the jobs' names.
func isCorner(heading string) bool {
	return heading == "" || words.Of(heading).Has(words.Job) || strings.EqualFold(heading, "id")
}

// isIndexHeading recognises the numbered columns of a data frame, under an empty corner.
func isIndexHeading(rows []sheet.Row, i int) bool {
	row, width := rows[i], len(rows[i].Cells)
	if width < 3 || i+1 == len(rows) || rows[i+1].Cell(0) == "" || len(rows[i+1].Cells) != width {
		return false
	}
	corner := row.Cell(0)
	isCounts := i > 0 && len(rows[i-1].Cells) == width && words.CountsMachines(corner)
	if isCounts || corner != "" && (words.Of(corner) == words.Meaning{} || sheet.HasDigit(corner)) {
		return false
	}
	return sheet.CountsUp(row.Cells[1:].Texts())
}

// takeAbove finds the headings and the title among the lines above the numbers.
func (s *scanned) takeAbove(above []sheet.Row) {
	if last := len(above) - 1; last >= 0 && s.takeHeadings(above[last]) {
		s.used = append(s.used, above[last])
		above = above[:last]
	}
	s.takeLabels()
	if last := len(above) - 1; last >= 0 && isLabel(above[last]) {
		s.used = append(s.used, above[last])
	} else if last >= 0 {
		s.title = above[last]
	}
}

// takeHeadings uses the row above the numbers if it has a cell for each column.
func (s *scanned) takeHeadings(row sheet.Row) bool {
	width := 0
	for _, data := range s.Rows {
		width = max(width, len(data.Cells))
	}
	named := isWord(s.Rows[0].Cell(0))
	startsWithSizes := len(s.Rows[0].Cells) == 2 && width > 2 && !named
	if len(row.Cells) < 2 || IsComment(row) || startsWithSizes {
		return false
	}
	switch _, _, numbered := sheet.Numbered(row.Cell(0)); {
	case len(row.Cells) == width-1 && named:
		s.Headings = row.Cells
	case len(row.Cells) != width:
		return false
	case named || !numbered && (isCorner(row.Cell(0)) || isSeries(row.Cells[1:])):
		s.Headings = row.Cells[1:]
	default:
		s.Headings = row.Cells
		return true
	}
	for i, data := range s.Rows {
		s.Labels = append(s.Labels, data.Cells[0])
		s.Rows[i].Cells = data.Cells[1:]
	}
	return true
}

func isSeries(cells sheet.Cells) bool {
	_, _, ok := sheet.Series(cells.Texts())
	return ok && len(cells) > 1
}

// takeLabels takes names off the rows if all but a size line have one. A lone
// word stays, to be reported as a slip.
func (s *scanned) takeLabels() {
	labels, rests := make(sheet.Cells, len(s.Rows)), make([]sheet.Cells, len(s.Rows))
	for i, row := range s.Rows {
		s.Rows[i].Cells = tokens(row.Cells)
		if s.Headings == nil {
			s.Rows[i].Cells = withoutIndent(s.Rows[i].Cells)
		}
		labels[i], rests[i] = cutLabel(s.Rows[i].Cells)
	}
	isEmpty := func(label string) bool { return label == "" }
	if s.Labels == nil && labels[len(labels)-1].Text != "" && !labels[1:].Any(isEmpty) {
		s.Labels = labels
		for i := range s.Rows {
			s.Rows[i].Cells = rests[i]
		}
	}
	s.Rows = slices.Clip(s.Rows)
	if !draft.Are(s.Headings.Texts(), words.Machine) {
		splitCommaPairs(s.Rows)
	}
	if slices.ContainsFunc(s.Rows, func(row sheet.Row) bool { return len(row.Cells) > len(s.Headings) }) {
		s.Headings = nil
	}
}

// isTotal reports whether a row gives the sum of each column, and rightly.
func (s *scanned) isTotal(row sheet.Row) bool {
	label, totals := cutLabel(tokens(row.Cells))
	if !words.IsTotal(label.Text) {
		return false
	}
	for column, total := range totals {
		sum := 0.0
		for _, data := range s.Rows {
			sum += valueOf(data.Cell(column))
		}
		if total.Text != "" && math.Abs(sum-valueOf(total.Text)) > 1e-6 {
			return false
		}
	}
	return true
}

// valueOf returns 0 for what is no number.
func valueOf(cell string) float64 {
	text, _ := draft.CutUnit(cell)
	return decimal.Value(text)
}
