package table

import (
	"slices"

	"shoplab/instances/formats/internal/draft"
	"shoplab/instances/formats/internal/words"
	"shoplab/internal/decimal"
	"shoplab/internal/sheet"
)

// placeQuantity finds a time per piece, and the column that counts the pieces.
func (l *layout) placeQuantity(meanings []words.Meaning) {
	for column, heading := range l.header.Cells[:min(len(l.header.Cells), previewColumns)] {
		if !draft.IsNumber(l.Rows[0].Cell(column)) || !words.IsPerPiece(heading.Text) {
			continue
		}
		if !headings(meanings).has(words.Duration) {
			meanings[column] = words.Meaning{words.Duration: words.Hinted}
		}
		if quantity := quantityColumn(l.header, l.Rows[0], column, l.count); quantity != none {
			l.quantity, meanings[quantity] = quantity, words.Meaning{}
		}
		return
	}
}

// quantityColumn returns the only column that counts pieces, if there is one besides those that are taken.
func quantityColumn(header, first sheet.Row, taken ...int) int {
	found := none
	for column, heading := range header.Cells {
		if slices.Contains(taken, column) || !decimal.Is(first.Cell(column)) || !words.IsQuantity(heading.Text) {
			continue
		}
		if found != none {
			return none
		}
		found = column
	}
	return found
}

// placeLots settles what belongs to the duration of each row. A set-up does unless it
// may depend on the operation before, is in another unit, or is that of a schedule.
func (l *layout) placeLots() {
	if l.route != none || len(l.durations) != 1 {
		return
	}
	heading, meanings := l.header.Cell(l.durations[0]), meaningsOf(l.header)
	l.perPiece = words.IsPerPiece(heading)
	setup := slices.IndexFunc(meanings, func(meaning words.Meaning) bool { return meaning[words.Setup] == words.Sure })
	dependsOnOrder := l.hasSetups() || l.family != none || meanings.has(words.End)
	if setup == none || setup == l.durations[0] || dependsOnOrder {
		return
	}
	unit := words.UnitIn(l.header.Cell(setup))
	isOdd := func(row sheet.Row) bool {
		_, isTime := amount(row.Cell(setup))
		return !isTime && !draft.IsBlank(row.Cell(setup))
	}
	if (unit == "" || words.SameUnit(unit, words.UnitIn(heading))) && !slices.ContainsFunc(l.Rows, isOdd) {
		l.setup = setup
	}
}

// lotOf lets a quantity hold for the job's rows below it.
func (l layout) lotOf(row sheet.Row, job draft.Job) *draft.Lot {
	if !l.perPiece && l.setup == none {
		return nil
	}
	lot := &draft.Lot{Setup: row.At(l.setup), PerPiece: l.perPiece}
	if l.perPiece {
		lot.Quantity = row.At(l.quantity)
	}
	if lot.Quantity.Text == "" && len(job.Ops) > 0 {
		lot.Quantity = job.Ops[len(job.Ops)-1].Lot.Quantity
	}
	return lot
}
