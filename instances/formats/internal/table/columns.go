package table

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"shoplab/instances/formats/internal/draft"
	"shoplab/instances/formats/internal/words"
	"shoplab/internal/decimal"
	"shoplab/internal/sheet"
)

const previewRows, previewColumns = 200, 100

// Columns is the user's say on a table, counted from 1.
type Columns struct{ Header, Job, Step, Machine, Duration, Route, After int }

// Unplaced is the error for a table that needs the user's say.
type Unplaced struct {
	Reason string
	Cells  [][]string
	Guess  Columns
}

func (u *Unplaced) Error() string { return u.Reason }

func (t Table) readAs(c *draft.Context, columns Columns) ([]draft.Result, error) {
	l := t.newLayout()
	l.job, l.step, l.route = columns.Job-1, columns.Step-1, columns.Route-1
	for len(l.Rows) > 0 && l.Rows[0].Line <= columns.Header {
		l.header, l.Rows = l.Rows[0], l.Rows[1:]
	}
	if len(l.Rows) == 0 {
		return nil, fmt.Errorf("there are no rows below row %d", columns.Header)
	}
	given := []int{columns.Job, columns.Step, columns.Machine, columns.Duration, columns.Route, columns.After}
	last := slices.Max(given)
	if !slices.ContainsFunc(l.Rows, func(row sheet.Row) bool { return len(row.Cells) >= last }) {
		return nil, t.unplaced(fmt.Sprintf("there is nothing in column %d", last))
	}
	if columns.Machine > 0 && columns.Route == 0 {
		l.machines = []int{columns.Machine - 1}
	}
	if columns.Machine == 0 && columns.Route == 0 {
		l.form = textbook
	}
	if columns.Duration > 0 {
		l.durations = []int{columns.Duration - 1}
	}
	// The user's columns settle the routes; headings may still tell the rest.
	meanings := words.OfAll(l.header.Cells[:min(len(l.header.Cells), maxHeadings)].Texts())
	for column := range meanings {
		if slices.Contains(given, column+1) {
			meanings[column] = words.Meaning{}
		}
		meanings[column][words.Duration] = words.None
	}
	l.placeRelations(meanings)
	for _, column := range []*int{&l.predecessor, &l.successor} {
		if slices.Contains(given, *column+1) {
			*column = none
		}
	}
	if columns.After > 0 {
		l.predecessor = columns.After - 1
	}
	l.terms, l.family = findTerms(l.header, meanings), firstOf(words.Best(meanings, words.Family))
	l.quantity = quantityColumn(l.header, l.Rows[0], l.job, l.step, columns.Machine-1, columns.Duration-1)
	return l.read(c)
}

func (t Table) unplaced(reason string) error {
	u := &Unplaced{Reason: reason, Guess: t.guess()}
	for _, row := range t.firstRows(previewRows) {
		heading := row.Cell(u.Guess.Duration - 1)
		if row.Line == u.Guess.Header && words.Of(heading).Has(words.Unused) {
			u.Reason, u.Guess.Duration = reason+", and "+sheet.Quote(heading)+" is no duration", 0
		}
	}
	width := 0
	for _, row := range t.Rows {
		if row.Line > t.Rows[0].Line+previewRows || row.Line > 50*previewRows {
			break
		}
		u.Cells = append(u.Cells, make([][]string, max(0, row.Line-len(u.Cells)))...)
		u.Cells[row.Line-1] = row.Cells[:min(len(row.Cells), previewColumns)].Texts()
		width = max(width, len(u.Cells[row.Line-1]))
	}
	for i, cells := range u.Cells {
		u.Cells[i] = append(cells, make([]string, width-len(cells))...)
	}
	return u
}

func isText(cell string) bool {
	return strings.ContainsFunc(cell, unicode.IsLetter) && !decimal.Is(cell)
}

// guess takes what the headings do say, and fills in the usual order of the rest.
func (t Table) guess() Columns {
	sample := t.firstRows(previewRows)
	width := len(sample[len(sample)/2].Cells)
	first := slices.IndexFunc(sample, func(row sheet.Row) bool {
		return len(row.Cells) >= width && row.Cells.Any(sheet.HasDigit)
	})
	var guess Columns
	if first > 0 {
		l := t.place(first - 1)
		guess = Columns{Header: sample[first-1].Line, Job: l.job + 1, Step: l.step + 1, Route: l.route + 1}
		guess.After = l.predecessor + 1
		if len(l.machines) > 0 {
			guess.Machine = l.machines[0] + 1
		}
		if len(l.durations) > 0 {
			guess.Duration = l.durations[0] + 1
		}
	}
	if guess.Route > 0 {
		return guess
	}
	row := sample[max(first, 0)]
	named := []int{guess.Job, guess.Step, guess.Machine, guess.Duration, guess.After}
	var free []int
	for column := 1; column <= min(width, previewColumns); column++ {
		if row.Cell(column-1) != "" && !slices.Contains(named, column) {
			free = append(free, column)
		}
	}
	take := func(field *int, at int) {
		if *field == 0 && at >= 0 && at < len(free) {
			*field = free[at]
			free = slices.Delete(free, at, at+1)
		}
	}
	// Jobs and machines come again, and the operations' own ids do not.
	if guess.Step > 0 {
		take(&guess.Job, slices.IndexFunc(free, func(column int) bool { return repeats(sample, column-1) }))
	}
	take(&guess.Job, 0)
	take(&guess.Machine, slices.IndexFunc(free, func(column int) bool {
		return isText(row.Cell(column-1)) && repeats(sample, column-1)
	}))
	for at := len(free) - 1; at >= 0; at-- {
		if decimal.Is(row.Cell(free[at] - 1)) {
			take(&guess.Duration, at)
		}
	}
	take(&guess.Machine, slices.IndexFunc(free, func(column int) bool { return isText(row.Cell(column - 1)) }))
	take(&guess.Machine, len(free)-1)
	if guess.Machine == 0 {
		guess.Machine, guess.Step = guess.Step, 0
	}
	if len(free) == 1 && slices.Contains([]string{"0", "1", "10"}, row.Cell(free[0]-1)) {
		take(&guess.Step, 0)
	}
	return guess
}
