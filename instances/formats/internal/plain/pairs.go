package plain

import (
	"slices"

	"shoplab/instances/formats/internal/draft"
	"shoplab/internal/decimal"
	"shoplab/internal/sheet"
)

const machineFirst, durationFirst = "machine-first", "duration-first"

// Pairs reads rows of machine, duration pairs. The number of machines may be 0.
func Pairs(c *draft.Context, m draft.Matrix, machines int) (draft.Result, error) {
	if m.TooLarge(4) {
		return draft.Result{}, draft.ErrTooMany
	}
	m.Rows = slices.Clone(m.Rows)
	var used sheet.Cells
	for j, row := range m.Rows {
		m.Rows[j].Cells = withoutTerminator(row.Cells)
		used = append(used, row.Cells[len(m.Rows[j].Cells):]...)
	}
	note := leadingNumbers(m)
	for j := 0; note != "" && j < len(m.Rows); j++ {
		used = append(used, m.Rows[j].Cells[0])
		m.Rows[j].Cells = m.Rows[j].Cells[1:]
	}
	read := func(machineAt int) (draft.Result, error) {
		shop, err := pairUp(m, machineAt)
		if err != nil {
			return draft.Result{}, err
		}
		shop.MachineCount, shop.Uniform = machines, true
		result, err := c.Build(shop)
		result.Use(used...)
		if note != "" {
			result.Note("%s", note)
		}
		if err == nil && endsShort(result) {
			result.Note("The last job (%s) has fewer operations than the others; check that the file is complete.",
				m.Rows[len(m.Rows)-1].Place)
		}
		return result, err
	}
	return inPairs(c, read, machines > 0, decimal.Is(m.Rows[0].Cell(1)))
}

// A pairReader takes the first or the second of each pair for the machine.
type pairReader func(machineAt int) (draft.Result, error)

// inPairs finds out whether the machine or the duration comes first in a pair.
func inPairs(c *draft.Context, read pairReader, declared, secondIsNumber bool) (draft.Result, error) {
	if c.Wants(durationFirst) {
		return read(1)
	}
	if c.Wants(machineFirst) {
		return read(0)
	}
	if c.DurationFirst() {
		if turned, err := read(1); err == nil && (declared || !draft.NamesMachines(turned.Instance) || !secondIsNumber) {
			turned.Note("In each pair the duration comes first, as %s says; --reading %s overrules that.",
				c.Hints.DurationFirst, machineFirst)
			return turned, nil
		}
	}
	result, err := read(0)
	sound := err == nil && (declared || !draft.NamesMachines(result.Instance))
	if sound && (draft.IsClassic(result.Instance) || c.Hints.Standard) {
		return result, nil
	}
	turned, turnedErr := read(1)
	switch {
	case turnedErr != nil || !isJobShop(turned) || draft.NamesMachines(turned.Instance) && secondIsNumber:
		return result, err
	case sound:
		return c.Settle("the second numbers of the pairs look more like machines than the first",
			given(durationFirst, "Each pair is a duration, then its machine.", turned),
			given(machineFirst, "Each pair is a machine, then its duration.", result))
	}
	turned.Note("In each pair the duration comes first, then the machine.")
	return turned, nil
}

func endsShort(result draft.Result) bool {
	last := len(result.Jobs) - 1
	whole := *result.Instance
	whole.Jobs = whole.Jobs[:last]
	return last > 0 && draft.IsClassic(&whole) && len(result.Jobs[last].Operations) < len(result.Machines)
}

func isTerminator(cell string) bool { return cell == "-1" }

func withoutTerminator(cells sheet.Cells) sheet.Cells {
	ends := func(back int) bool { return len(cells) >= back && isTerminator(cells[len(cells)-back].Text) }
	if len(cells)%2 == 1 && ends(1) && !ends(2) {
		cells = cells[:len(cells)-1]
	}
	for ends(1) && ends(2) {
		cells = cells[:len(cells)-2]
	}
	return cells
}

// leadingNumbers says what the first column is, if it counts the operations or the jobs.
func leadingNumbers(m draft.Matrix) (note string) {
	counts, ids := true, m.Labels == nil
	first, _ := decimal.Whole(m.Rows[0].Cell(0))
	for j, row := range m.Rows {
		number, ok := decimal.Whole(row.Cell(0))
		if !ok || len(row.Cells)%2 == 0 || len(row.Cells) < 3 {
			return ""
		}
		counts = counts && number == len(row.Cells)/2
		ids = ids && first <= 1 && number == first+j && len(m.Rows) > 1
	}
	if !counts && !ids {
		return ""
	}
	if counts {
		return "The first number of each row was taken for its number of operations."
	}
	return "The first number of each row was taken for the job's number."
}

func pairUp(m draft.Matrix, machineAt int) (shop draft.Shop, err error) {
	for j, row := range m.Rows {
		if len(row.Cells)%2 == 1 {
			if i := index(row.Cells, isWord); i >= 0 {
				return shop, draft.Faultf(row.Place, "%s is not a number", sheet.Quote(row.Cells[i].Text))
			}
			return shop, draft.Faultf(row.Place,
				"the job has %d values, which cannot be pairs of a machine and a duration", len(row.Cells))
		}
		job := m.Job(j)
		for pair := range slices.Chunk(row.Cells, 2) {
			if !draft.IsBlank(pair[0].Text) || !draft.IsBlank(pair[1].Text) {
				op := draft.Op{Place: row.Place, Machine: pair[machineAt], Duration: pair[1-machineAt]}
				job.Ops = append(job.Ops, op)
			}
		}
		shop.Jobs = append(shop.Jobs, job)
	}
	return shop, nil
}

// isJobShop reports whether a result is a classic shop of several jobs and machines.
func isJobShop(result draft.Result) bool {
	return len(result.Jobs) >= 2 && len(result.Machines) >= 2 && draft.IsClassic(result.Instance)
}
