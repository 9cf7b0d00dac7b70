package table

import (
	"slices"
	"strings"

	"shoplab/instances/formats/internal/draft"
	"shoplab/instances/formats/internal/plain"
	"shoplab/instances/formats/internal/words"
	"shoplab/internal/decimal"
	"shoplab/internal/sheet"
)

// join puts cells together again as they stood in their line.
func (t Table) join(cells []string) string {
	switch t.Separator {
	case sheet.Spaces, sheet.Gaps:
		return strings.Join(cells, " ")
	case ',':
		return strings.Join(cells, ",")
	}
	return strings.Join(cells, "; ")
}

// routeCells lets a route in the last column run on over the cells after it.
func (l layout) routeCells(row sheet.Row) sheet.Cells {
	switch {
	case l.stepCells != nil:
		return cellsAt(row, l.stepCells...)
	case l.route+1 >= len(l.header.Cells) && l.route < len(row.Cells) && len(l.durations) == 0:
		return row.Cells[l.route:]
	}
	return cellsAt(row, l.route)
}

func (l layout) routeText(row sheet.Row) string {
	texts := l.routeCells(row).Texts()
	if l.stepCells == nil {
		return l.join(texts)
	}
	return strings.Join(slices.DeleteFunc(texts, draft.IsBlank), "; ") + ";"
}

// findStepCells returns the group of columns, headed like "Op 1, Op 2", whose cells
// each hold a machine and a duration.
func (l layout) findStepCells(groups ...[]int) []int {
	for _, columns := range groups {
		if _, _, series := sheet.Series(l.headingsAt(columns)); series && len(columns) > 1 {
			cell := l.Rows[0].Cell(columns[0])
			ops, ok := parseRoute(cell)
			isOneStep := ok && (len(ops) == 1 || choice.MatchString(cell))
			if isOneStep && isText(ops[0].Machine.Text) {
				return columns
			}
		}
	}
	return nil
}

// routedColumns returns the columns that hold the times of the machines in the routes.
func (l layout) routedColumns() (columns []int) {
	for _, row := range l.firstRows(previewRows) {
		for _, machine := range parseList(sheet.Brief(row.Cell(l.route), 1000)) {
			if column := l.columnOf(machine); !slices.Contains(columns, column) {
				columns = append(columns, column)
			}
		}
	}
	return columns
}

// holdsRoutes tells a column of routes from one of step numbers under a heading such as "Sequence".
func (l layout) holdsRoutes(column int) bool {
	l.route = column
	return slices.ContainsFunc(l.firstRows(5), func(row sheet.Row) bool {
		text := l.routeText(row)
		ops, ok := parseRoute(text)
		ok = ok && (len(ops) > 1 || words.Of(l.header.Cell(column))[words.Route] == words.Sure)
		if !ok {
			return l.holdsList(row)
		}
		namesMachines := isText(row.Cell(column)) && isText(ops[0].Machine.Text) && len(ops) > 1
		rest := sheet.Row{Cells: row.Cells[min(column, len(row.Cells)):]}
		return namesMachines || !plain.IsNumbers(rest) || len(rest.Cells) <= 1 || l.holdsList(row)
	})
}

// holdsList reports whether the row's route is machines alone, with their times elsewhere.
func (l layout) holdsList(row sheet.Row) bool {
	machines := parseList(row.Cell(l.route))
	if len(l.durations) == 1 && (len(machines) == 0 || l.columnOf(machines[0]) == none) {
		return len(machines) > 1 && len(parseList(row.Cell(l.durations[0]))) == len(machines)
	}
	return len(machines) > 1 && (len(l.durations) > 1 || l.columnOf(machines[0]) != none)
}

func (l layout) columnOf(machine string) int {
	if len(l.header.Cells) > previewColumns {
		return none
	}
	return slices.IndexFunc(l.header.Cells.Texts(), func(heading string) bool {
		stem, _, _ := sheet.Numbered(heading)
		word, endsAlike := strings.CutSuffix(heading, machine)
		hasItsNumber := endsAlike && decimal.Is(machine) && !sheet.HasDigit(word)
		return strings.EqualFold(heading, machine) || hasItsNumber && words.Of(stem).Has(words.Machine)
	})
}

// adoptLists recognises a row for each job with a list of machines and a list of times.
func (l *layout) adoptLists() {
	if l.route != none || l.step != none || l.form != usual || len(l.machines) != 1 {
		return
	}
	lists := *l
	lists.route, lists.machines = l.machines[0], nil
	sample := l.firstRows(5)
	isChoice := strings.Contains(sample[0].Cell(lists.route), "|")
	if !repeats(sample, l.job) && !isChoice && slices.ContainsFunc(sample, lists.holdsList) {
		*l = lists
	}
}

func (g *shopRows) routeOf(row sheet.Row) ([]draft.Op, error) {
	if g.stepCells != nil {
		return g.stepsOf(row)
	}
	machines := parseList(row.Cell(g.route))
	var times sheet.Cells
	for _, cell := range cellsAt(row, g.durations...) {
		switch {
		case draft.IsBlank(cell.Text):
		case len(machines) > 1:
			for _, time := range parseList(cell.Text) {
				times = append(times, cell.As(time))
			}
		default:
			times = append(times, cell)
		}
	}
	if len(machines) > 0 && g.columnOf(machines[0]) != none {
		times = nil
		for _, machine := range machines {
			times = append(times, row.At(g.columnOf(machine)))
		}
	}
	text := g.routeText(row)
	steps, ok := parseRoute(text)
	hasOwnTimes := ok && isText(steps[0].Machine.Text) && strings.ContainsAny(text, " [(:")
	if len(times) == 0 || len(times) == 1 && hasOwnTimes {
		g.used = append(g.used, g.routeCells(row)...)
		return readRoute(row.Place, text)
	}
	if len(times) != len(machines) {
		return nil, draft.Faultf(row.Place, "the route has %d machines, but there are %d durations",
			len(machines), len(times))
	}
	ops := make([]draft.Op, len(times))
	for i := range ops {
		ops[i] = draft.Op{Place: row.Place, Machine: row.At(g.route).As(machines[i]), Duration: times[i]}
	}
	return ops, nil
}

func (g *shopRows) stepsOf(row sheet.Row) ([]draft.Op, error) {
	if err := g.checkWidth(row); err != nil {
		return nil, err
	}
	g.used = append(g.used, g.routeCells(row)...)
	return readRoute(row.Place, g.routeText(row))
}

func readRoute(place sheet.Place, text string) ([]draft.Op, error) {
	if isFlexibleRoute(text) {
		return readFlexibleRoute(place, text)
	}
	ops, _ := parseRoute(text)
	if len(ops) == 0 {
		return nil, draft.Faultf(place,
			`the route %s does not give a machine and a duration for each step, as "saw 3, drill 2" does`,
			sheet.Quote(text))
	}
	for i := range ops {
		ops[i].Place = place
	}
	return ops, nil
}
