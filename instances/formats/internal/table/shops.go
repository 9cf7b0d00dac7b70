package table

import (
	"cmp"
	"slices"

	"shoplab/instances/formats/internal/draft"
	"shoplab/instances/formats/internal/plain"
	"shoplab/instances/formats/internal/words"
	"shoplab/internal/sheet"
)

// A group is the rows of one of a table's shops. The name may be empty.
type group struct {
	name string
	rows []sheet.Row
}

// groups parts the rows by a column that names the instance, or else wherever the
// headings come again and the jobs start afresh. At a page break they go on.
func (l layout) groups(rows []sheet.Row) (all []group) {
	position, name, headed := map[string]int{}, "", false
	for _, row := range rows {
		if isHeader := l.isHeader(row); isHeader || plain.IsRule(row) {
			headed = headed || isHeader
			continue
		}
		if len(row.Cells) > 1 {
			name = cmp.Or(row.Cell(l.instance), name)
		}
		if at, known := position[name]; !known || headed && l.startsAfresh(all[at].rows[0], row) {
			position[name] = len(all)
			all = append(all, group{name: name})
		}
		all[position[name]].rows = append(all[position[name]].rows, row)
		headed = false
	}
	return all
}

func (l layout) isHeader(row sheet.Row) bool {
	return slices.EqualFunc(row.Cells, l.header.Cells, func(a, b sheet.Cell) bool { return a.Text == b.Text })
}

func (l layout) startsAfresh(first, row sheet.Row) bool {
	same := func(column int) bool { return first.Cell(column) == row.Cell(column) }
	sameOperation := same(l.step) && (l.timesByMachine() || same(firstOf(l.machines)))
	return first.Cell(l.job) != "" && same(l.job) && (!l.isLong() || sameOperation)
}

// read reads each of the table's shops.
func (l layout) read(c *draft.Context) (results []draft.Result, err error) {
	l.adoptLists()
	l.findFamilies()
	l.twins = l.findTwins()
	if c.OnlyClassic() {
		l.alternatives = nil
	} else {
		l.placeLots()
	}
	l.checkWaits()
	l.id = l.findID()
	rows, groups := l.Rows, l.groups(l.Rows)
	if len(groups) > draft.MaxInstances {
		return nil, draft.ErrTooManyInstances
	}
	for _, g := range groups {
		l.Rows = g.rows
		result, err := l.readShop(c)
		if err != nil {
			return nil, err
		}
		result.Name = g.name
		results = append(results, result)
	}
	if results == nil {
		return nil, draft.ErrNothing
	}
	l.useHeadings(c, rows)
	if l.skipsNumber(l.machines) && !l.timesByMachine() || l.skipsNumber(l.durations) || l.skipsNumber(l.stepCells) {
		c.Note("The headings (%s) skip a number; only their order is used.", l.header.Place)
	}
	return results, nil
}

// useHeadings marks them wherever they come again. The ledger names an unused cell
// by the heading above it, but a row only by a label that is itself unused.
func (l layout) useHeadings(c *draft.Context, rows []sheet.Row) {
	others := append(l.all(), l.job, l.step, l.family, l.setup, l.count)
	for column, heading := range l.header.Cells {
		if !l.isTurned || !l.isFree(column) || slices.Contains(others, column) || words.IsTotal(heading.Text) {
			c.Use(heading)
		}
	}
	for _, row := range rows {
		if l.isHeader(row) {
			c.Use(row.Cells...)
		}
	}
}
