package logbook

import (
	"cmp"
	"slices"
	"strings"

	"shoplab/app/internal/lab/display"
	"shoplab/app/internal/lab/task"
	"shoplab/instances"
	"shoplab/solver/experiment"
)

const onScreenName = "On screen, not kept"

// logTable is the log book as it is shown. The verifier measures its lines off the
// UI thread.
type logTable struct {
	slot     task.Slot
	asked    bool // the user wants it, whatever the shop
	measured []experiment.Entry
	book     *experiment.LogBook // of those, in order
	order    display.Order
	picked   experiment.Entry
}

func newLogTable() logTable { return logTable{order: display.Order{Column: -1}} }

// identical is quicker than sameSchedule, and tells namesakes apart.
func identical(a, b experiment.Entry) bool {
	if len(a.Schedule) == 0 || len(b.Schedule) == 0 {
		return false
	}
	return a.Name == b.Name && &a.Schedule[0] == &b.Schedule[0]
}

func (b *LogBook) entries() []experiment.Entry {
	entries := b.needs.Entries()
	shown, ok := b.needs.Stage.Entry()
	if ok && !slices.ContainsFunc(entries, func(entry experiment.Entry) bool { return sameSchedule(entry, shown) }) {
		shown.Name = onScreenName
		return append(slices.Clip(entries), shown)
	}
	return entries
}

// Rows returns those at hand, and has them brought up to date.
func (b *LogBook) Rows() experiment.Rows {
	in, entries := b.core.Instance(), b.entries()
	if !b.slot.Busy() && !slices.EqualFunc(entries, b.measured, identical) {
		b.core.Tasks.Start(&b.slot, func(*task.Task) func() {
			book, err := experiment.NewLogBook(in, entries)
			return func() {
				b.measured, b.book = entries, book
				if err != nil {
					b.core.Fail("The log book cannot be shown", err)
				}
				b.sort()
			}
		})
	}
	if b.book == nil || len(b.book.Lines) == 0 {
		return nil
	}
	rows := b.book.Rows()
	for i, line := range b.book.Lines {
		shortenWins(&rows[i+1][len(rows[0])-1], b.book.Objectives, line.Best)
	}
	return rows
}

// shortenWins names the columns that a line does not win, if the others would not fit.
func shortenWins(cell *experiment.Cell, objectives []instances.Objective, best []bool) {
	const room = 5
	var lost []string
	for column, objective := range objectives {
		if !best[column] {
			lost = append(lost, objective.Symbol())
		}
	}
	if len(best)-len(lost) > room {
		cell.Text = strings.TrimSuffix("All but "+strings.Join(lost, " "), " but ")
	}
}

// SortBy is part of [display.SortedTable].
func (b *LogBook) SortBy(column int) {
	b.order = b.order.By(column)
	b.sort()
	b.core.Changed()
}

// Order is part of [display.SortedTable].
func (t *logTable) Order() (column int, descending bool) { return t.order.Column, t.order.Descending }

func (t *logTable) sort() {
	if t.book == nil || t.order.Column < 0 {
		return
	}
	wins := func(line experiment.LogLine) int {
		return len(slices.DeleteFunc(slices.Clone(line.Best), func(best bool) bool { return !best }))
	}
	slices.SortStableFunc(t.book.Lines, func(a, b experiment.LogLine) int {
		if t.order.Descending {
			a, b = b, a
		}
		switch column := t.order.Column - 1; {
		case column < 0:
			return strings.Compare(strings.ToLower(a.Name), strings.ToLower(b.Name))
		case column < len(a.Values):
			return cmp.Compare(a.Values[column], b.Values[column])
		}
		return cmp.Compare(wins(b), wins(a))
	})
}

// Pick is part of [display.PickedTable].
func (b *LogBook) Pick(row int) {
	if b.book != nil && row < len(b.book.Lines) {
		b.picked = b.book.Lines[row].Entry
		b.core.Changed()
	}
}

// Picked is -1 until the user has clicked a line that is still there.
func (t *logTable) Picked() int {
	if t.book == nil {
		return -1
	}
	return slices.IndexFunc(t.book.Lines, func(line experiment.LogLine) bool { return identical(line.Entry, t.picked) })
}

// StandsOut is part of [display.StressedTable]: the best of each column stands out.
func (t *logTable) StandsOut(row, column int) bool {
	if t.book == nil || row >= len(t.book.Lines) || len(t.book.Lines) < 2 {
		return false
	}
	best := t.book.Lines[row].Best
	return column >= 1 && column <= len(best) && best[column-1]
}
