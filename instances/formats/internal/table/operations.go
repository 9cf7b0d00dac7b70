package table

import (
	"cmp"
	"strings"

	"shoplab/instances"
	"shoplab/instances/formats/internal/draft"
	"shoplab/internal/decimal"
	"shoplab/internal/sheet"
)

func (g *shopRows) operationsOf(c *draft.Context, row sheet.Row) (ops []draft.Op, err error) {
	if g.route != none {
		return g.routeOf(row)
	}
	if err := g.checkWidth(row); err != nil {
		return nil, err
	}
	_, step := g.jobAndStep(row)
	switch g.form {
	case textbook:
		machine := sheet.Made(draft.TheMachine)
		return []draft.Op{{Place: row.Place, Machine: machine, Implied: true, Duration: row.At(g.durations[0])}}, nil
	case phases:
		return []draft.Op{{Place: row.Place, Step: step, NoMachine: true, Duration: row.At(g.durations[0])}}, nil
	case inline:
		op, err := readInline(row.Place, row.Cell(g.machines[0]))
		op.Step = step
		g.used = append(g.used, row.At(g.machines[0]))
		return []draft.Op{op}, err
	case usual, wideChoices:
	}
	for i, column := range g.machines {
		op := draft.Op{Place: row.Place, Machine: g.header.At(column), Duration: row.At(column)}
		if !g.timesByMachine() {
			op.Machine, op.Duration = row.At(column), row.At(g.durations[i])
			op.Several = g.plural
			g.keepFirstMachine(&op)
			g.addAlternatives(&op, row)
		}
		if g.isLong() {
			op.Step = step
		}
		namesMachine := !draft.IsBlank(op.Machine.Text) && !g.timesByMachine()
		if len(g.machines) == 1 || !draft.IsBlank(op.Duration.Text) || namesMachine {
			ops = append(ops, op)
		}
	}
	if g.timesByMachine() {
		ops = c.Runnable(ops)
	}
	if len(ops) == 0 {
		return nil, draft.Faultf(row.Place, "the row has no duration")
	}
	return ops, nil
}

// keepFirstMachine leaves an operation one of the machines that it needs at once. A list
// that only may mean that stays a choice.
func (g *shopRows) keepFirstMachine(op *draft.Op) {
	end := strings.IndexAny(op.Machine.Text, ",;")
	if end < 0 || !g.mayBeAtOnce {
		return
	}
	g.crowded = cmp.Or(g.crowded, op.Place)
	if g.atOnce {
		op.Machine.Text = strings.TrimSpace(op.Machine.Text[:end])
	}
}

// checkWidth catches a separator inside a cell, such as an unquoted decimal comma.
func (g *shopRows) checkWidth(row sheet.Row) error {
	width := len(g.header.Cells)
	if width == 0 || len(row.Cells) <= width {
		return nil
	}
	if mayBeDecimals := g.Separator == ',' && decimal.Is(row.Cell(width)); !mayBeDecimals && !g.isSpaced() {
		return nil
	}
	return draft.Faultf(row.Place, "the row has %d cells and the header has %d; put quotation marks around "+
		"a value that contains the separator, such as a decimal comma", len(row.Cells), width)
}

// numberMachines restores the machines' order from the column that Shoplab
// writes for it, unless the names were edited and no longer agree with it.
func (g *shopRows) numberMachines() {
	if g.machineNumber == none || len(g.entries) < len(g.Rows) {
		return
	}
	numbers, names := map[string]string{}, map[int]string{}
	count := 0
	for _, row := range g.Rows {
		name, text := row.Cell(g.machines[0]), row.Cell(g.machineNumber)
		if text == "" && draft.IsNone(name) {
			continue
		}
		number, ok := decimal.Whole(text)
		inRange := ok && 1 <= number && number <= instances.MaxMachines
		agrees := name != "" && cmp.Or(numbers[name], text) == text && cmp.Or(names[number], name) == name
		if !inRange || !agrees {
			g.note(`The column "machine number" does not agree with the machines' names, and was ignored.`)
			return
		}
		numbers[name], names[number], count = text, name, max(count, number)
	}
	g.MachineCount, g.MachineNames, g.Base = count, make(sheet.Cells, count), 1
	for number, name := range names {
		g.MachineNames[number-1] = sheet.Made(name)
	}
	for _, e := range g.entries {
		op := &g.Jobs[e.job].Ops[e.from]
		op.NoMachine = e.Cell(g.machineNumber) == ""
		if !op.NoMachine {
			op.Machine.Text = numbers[op.Machine.Text]
		}
	}
}
