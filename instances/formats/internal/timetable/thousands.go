package timetable

import (
	"cmp"
	"slices"
	"strings"

	"shoplab/instances"
	"shoplab/instances/formats/internal/draft"
	"shoplab/internal/decimal"
	"shoplab/internal/sheet"
	"shoplab/internal/timing"
)

// withThousands settles whether a mark before three digits groups thousands, by which
// reading agrees better with the instance.
func withThousands(c *draft.Context, in *instances.Instance, sheets [][]sheet.Row) (*Timetable, error) {
	whole, example := ungrouped(sheets)
	if example == "" {
		return fromSheets(c, in, sheets)
	}
	other := draft.NewContext("")
	other.Grouping, other.Notes = c.Grouping, slices.Clone(c.Notes)
	asDecimals, decimalsErr := fromSheets(c, in, sheets)
	asThousands, err := fromSheets(other, in, whole)
	// Where both agree as well, decimals that the instance does not have are the less likely.
	margin := 0
	if in.Decimals < 3 && in.Horizon() >= 1000*in.TicksPerUnit() && !hasDecimals(whole, example) {
		margin = 1
	}
	if err != nil || decimalsErr == nil && asThousands.slips() >= asDecimals.slips()+margin {
		return asDecimals, decimalsErr
	}
	c.Notes = other.Notes
	c.Note("The mark in %s was taken to group thousands, which fits the durations.", example)
	return asThousands, nil
}

// ungrouped returns the sheets without such marks, and a number that had one.
func ungrouped(sheets [][]sheet.Row) (whole [][]sheet.Row, example string) {
	for _, rows := range sheets {
		rows = slices.Clone(rows)
		for i, row := range rows {
			rows[i].Cells = slices.Clone(row.Cells)
			for k, cell := range row.Cells {
				number, _ := draft.CutUnit(cell.Text)
				if len(number) >= 5 && draft.MayBeThousands(number) {
					rows[i].Cells[k] = cell.As(number[:len(number)-4] + number[len(number)-3:])
					example = cmp.Or(example, cell.Text)
				}
			}
		}
		whole = append(whole, rows)
	}
	return whole, example
}

// hasDecimals reports whether some number has the example's mark before its decimals.
func hasDecimals(sheets [][]sheet.Row, example string) bool {
	mark := example[strings.IndexAny(example, ".,"):][:1]
	return slices.ContainsFunc(slices.Concat(sheets...), func(row sheet.Row) bool {
		return row.Cells.Any(func(cell string) bool {
			return strings.Count(cell, mark) == 1 && decimal.Is(cell)
		})
	})
}

// slips counts the wrong lengths, the steps that start before a predecessor has
// ended, and the starts later than any sensible schedule has.
func (t *Timetable) slips() int {
	in, count := t.Instance.Assigned(t.Machines), len(t.Misstated)
	if t.Pieces != nil {
		count = t.misfits()
	}
	rule, horizon := timing.NewShop(in), t.Instance.Horizon()
	ends := make([]int64, rule.Ops()+1)
	for j, starts := range t.Starts {
		for step, start := range starts {
			op := instances.Op{Job: j, Step: step}
			ends[rule.Number(op)] = start + in.Operation(op).Duration
		}
	}
	for j, starts := range t.Starts {
		for step, start := range starts {
			predecessors := rule.Predecessors(rule.Number(instances.Op{Job: j, Step: step}))
			tooEarly := slices.ContainsFunc(predecessors, func(op timing.Op) bool { return start < ends[op] })
			if tooEarly || start/2 > horizon {
				count++
			}
		}
	}
	return count
}
