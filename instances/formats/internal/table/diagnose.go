package table

import (
	"fmt"
	"slices"
	"strings"

	"shoplab/instances/formats/internal/draft"
	"shoplab/instances/formats/internal/plain"
	"shoplab/instances/formats/internal/words"
	"shoplab/internal/sheet"
)

// diagnose says what the headings of a table that cannot be placed do say, and what they lack.
func (t Table) diagnose() string {
	sample, line := t.firstRows(previewRows), t.guess().Header
	at := slices.IndexFunc(sample, func(row sheet.Row) bool { return row.Line == line })
	for at > 0 && plain.IsRule(sample[at]) {
		at--
	}
	if at < 0 {
		at = slices.IndexFunc(sample, func(row sheet.Row) bool { return len(row.Cells) > 2 })
	}
	at = max(at, 0)
	header := sample[at]
	meanings := meaningsOf(header)
	if machines := words.Best(meanings, words.Machine); len(machines) > 1 {
		for _, row := range sample[at+1:] {
			for _, column := range machines {
				if cell := row.Cell(column); !plain.IsRule(row) && !draft.IsBlank(cell) && !draft.IsNumber(cell) {
					return fmt.Sprintf("%s has %s under %s, where a duration was expected",
						row.Place, sheet.Quote(cell), sheet.Quote(header.Cell(column)))
				}
			}
		}
	}
	var named, missing []string
	for i, role := range []words.Role{words.Job, words.Machine, words.Duration} {
		noun := []string{"job", "machine", "duration"}[i]
		if columns := words.Best(meanings, role); len(columns) > 0 {
			named = append(named, sheet.Quote(header.Cell(columns[0]))+" for the "+noun)
		} else {
			missing = append(missing, "the "+noun)
		}
	}
	switch {
	case named == nil:
		return fmt.Sprintf("%s has %s, where such headings were expected", header.Place, sheet.Quote(header.Text()))
	case missing == nil:
		return fmt.Sprintf("%s has %s, but the rows below do not suit them",
			header.Place, strings.Join(named, " and "))
	}
	return fmt.Sprintf("%s has %s, but nothing for %s",
		header.Place, strings.Join(named, " and "), strings.Join(missing, " or "))
}

// withoutFrame drops the bar that starts each row of a table in Markdown, and its rules.
func (t Table) withoutFrame() Table {
	framed := func(row sheet.Row) bool { return len(row.Cells) > 1 && row.Cells[0].Text == "" }
	unframed := func(row sheet.Row) bool { return len(row.Cells) > 1 && !framed(row) }
	if t.Separator != '|' || slices.ContainsFunc(t.Rows, unframed) {
		return t
	}
	var rows []sheet.Row
	for _, row := range t.Rows {
		if framed(row) {
			row.Cells = row.Cells[1:]
		}
		if !plain.IsRule(row) {
			rows = append(rows, row)
		}
	}
	if rows != nil {
		t.Rows = rows
	}
	return t
}
