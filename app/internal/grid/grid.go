// Package grid is the instance editor's model: sheets of text for the operations,
// the machines and the set-ups. Edits return a new grid, so undo is a stack of grids.
package grid

import (
	"cmp"
	"slices"

	"shoplab/instances"
	"shoplab/internal/sheet"
)

// A Sheet is one of a grid's tables.
type Sheet int

// The sheets.
const (
	// Operations has a row for each. A job's operations are in the order of their
	// rows, a row without a job belongs to the job above, and an empty row is passed over.
	Operations Sheet = iota
	// Machines has a row for any machine or workcentre of which there is more to say.
	Machines
	// Setups has a row for each change of family; one without a machine holds for all.
	Setups
	sheets
)

// The columns of Operations. Release, Due and Weight belong to the job.
const (
	Job = iota
	Machine
	Duration
	Release
	Due
	Weight
	Family
	After
	columns
)

// The columns of Machines.
const (
	machineName = iota
	machineCount
	machineRelease
	machineFamily
	machineWorkcentre
)

// The columns of Setups.
const (
	setupMachine = iota
	setupFrom
	setupTo
	setupTime
)

var headings = [sheets][]string{
	{"Job", "Machine", "Duration", "Release", "Due", "Weight", "Family", "After"},
	{"Machine", "How many", "Free from", "First family", "Workcentre"},
	{"Machine", "From family", "To family", "Time"},
}

// Sheets lists them in order.
func Sheets() []Sheet { return []Sheet{Operations, Machines, Setups} }

func (s Sheet) String() string { return [sheets]string{"Operations", "Machines", "Set-ups"}[s] }

// Heading returns a column's title.
func (s Sheet) Heading(column int) string { return headings[s][column] }

// A Row has a text for each column.
type Row [columns]string

func (r Row) cleaned() Row {
	for i, cell := range r {
		r[i] = sheet.Clean(cell)
	}
	return r
}

// A Grid is a shop as it is typed. Edits go to the sheet that is open.
type Grid struct {
	open Sheet
	rows [sheets][]Row
	// terms, families and links say that those columns of Operations are shown.
	terms, families, links bool
	relinked               string
	// machines keeps the machines of the instance that was opened in their order.
	machines []string
	// openedFamilies are those that its set-ups name, which need no operation.
	openedFamilies []string
	// These go from the instance that was opened to the one that is made.
	leftOut, ignored []string
	stated           instances.Objective
	kind             instances.Kind
}

// Sheet returns the one that is open.
func (g Grid) Sheet() Sheet { return g.open }

// Rows returns those of the open sheet.
func (g Grid) Rows() []Row { return g.rows[g.open] }

// Size returns the number of rows in all sheets.
func (g Grid) Size() int {
	return len(g.rows[Operations]) + len(g.rows[Machines]) + len(g.rows[Setups])
}

// Columns lists those of the open sheet that are shown.
func (g Grid) Columns() (shown []int) {
	for column := range headings[g.open] {
		if g.open != Operations || g.shows(column) {
			shown = append(shown, column)
		}
	}
	return shown
}

func (g Grid) shows(column int) bool {
	switch column {
	case Release, Due, Weight:
		return g.terms
	case Family:
		return g.families
	case After:
		return g.links
	}
	return true
}

// Open turns to a sheet. That of the machines gets a row for each one in use, and
// that of the set-ups brings out the operations' families.
func (g Grid) Open(s Sheet) Grid {
	g.open, g.families = s, g.families || s == Setups
	if s == Machines {
		g.rows[Machines] = g.listMachines()
	}
	return g
}

// HasTerms reports whether the release times, due dates and weights are shown.
func (g Grid) HasTerms() bool { return g.terms }

// WithTerms shows the release times, due dates and weights, or takes them away.
func (g Grid) WithTerms(shown bool) Grid {
	g.open, g.terms = Operations, shown
	if !shown {
		return g.emptied(Release, Weight)
	}
	return g
}

// emptied returns a copy with nothing in the columns from first to last.
func (g Grid) emptied(first, last int) Grid {
	g = g.grown(0)
	for i := range g.Rows() {
		clear(g.Rows()[i][first : last+1])
	}
	return g
}

// Cleared returns a grid without rows, which shows the same columns and is of the same kind.
func (g Grid) Cleared() Grid {
	return Grid{terms: g.terms, families: g.families, links: g.links, kind: g.kind}
}

// Kind returns the kind of shop that the grid is to make.
func (g Grid) Kind() instances.Kind { return g.kind }

// WithKind chooses another.
func (g Grid) WithKind(kind instances.Kind) Grid {
	g.kind = kind
	return g
}

// grown returns a copy with at least so many rows.
func (g Grid) grown(rows int) Grid {
	copied := make([]Row, max(rows, len(g.Rows())))
	copy(copied, g.Rows())
	g.rows[g.open], g.relinked = copied, ""
	return g
}

func (g Grid) inside(row, column int) bool {
	hasRow := 0 <= row && row <= max(instances.MaxOperations, len(g.Rows()))
	return hasRow && 0 <= column && column < len(headings[g.open])
}

// Set changes one cell, and adds rows if it lies below the last.
func (g Grid) Set(row, column int, text string) Grid {
	if !g.inside(row, column) {
		return g
	}
	changed := g.grown(row + 1)
	cells := &changed.Rows()[row]
	wasEmpty := cells.cleaned() == Row{}
	cells[column] = text
	if column == Job || wasEmpty || cells.cleaned() == (Row{}) {
		return changed.relink(g, unmoved)
	}
	return changed
}

// Insert adds an empty row, which gets that index.
func (g Grid) Insert(row int) Grid {
	g.rows[g.open] = slices.Insert(slices.Clone(g.Rows()), min(max(row, 0), len(g.Rows())), Row{})
	return g
}

// Delete removes a row. The job's next row keeps what it took from that one.
func (g Grid) Delete(row int) Grid {
	if row < 0 || row >= len(g.Rows()) {
		return g
	}
	old, rows := g, slices.Delete(slices.Clone(g.Rows()), row, row+1)
	g.rows[g.open], g.relinked = rows, ""
	if g.open == Operations {
		passToNextRow(old.Rows()[row], rows[row:])
	}
	return g.relink(old, func(oldRow int) int {
		switch {
		case oldRow == row:
			return gone
		case oldRow > row:
			return oldRow - 1
		}
		return oldRow
	})
}

// passToNextRow gives a deleted row's job and terms to the next row, if that is of the same job.
func passToNextRow(deleted Row, below []Row) {
	at := slices.IndexFunc(below, func(cells Row) bool { return cells != Row{} })
	if at < 0 {
		return
	}
	if next := &below[at]; next[Job] == "" || sheet.Key(next[Job]) == sheet.Key(deleted[Job]) {
		for _, column := range []int{Job, Release, Due, Weight} {
			next[column] = cmp.Or(next[column], deleted[column])
		}
	}
}
