package display

import "shoplab/solver/experiment"

// A Table has figures to show and to export. It may also be sorted or picked from.
type Table interface {
	// Rows begins with the headings, and is nil if there is nothing to show.
	Rows() experiment.Rows
}

// A SortedTable follows clicks on its headings.
type SortedTable interface {
	SortBy(column int)
	// Order has a column of -1 while the rows are as they came.
	Order() (column int, descending bool)
}

// A PickedTable follows clicks on its rows, which count from 0 under the headings.
type PickedTable interface {
	Pick(row int)
	Picked() int
}

// A LinkedTable has a row for what is chosen in the charts, and a click on a row chooses that.
type LinkedTable interface {
	Pick(row int)
	// Linked returns that row, or -1.
	Linked() int
}

// A StressedTable has cells that stand out.
type StressedTable interface {
	StandsOut(row, column int) bool
}

// RowsFunc is a Table that only has rows.
type RowsFunc func() experiment.Rows

// Rows calls the function.
func (f RowsFunc) Rows() experiment.Rows { return f() }

// An Order is how a SortedTable is sorted.
type Order struct {
	Column     int
	Descending bool
}

// By sorts by a column, or turns the order round if it is that one already.
func (o Order) By(column int) Order { return Order{column, o.Column == column && !o.Descending} }
