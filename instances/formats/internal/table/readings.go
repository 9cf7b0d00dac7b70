package table

import (
	"slices"
	"strconv"

	"shoplab/instances/formats/internal/draft"
	"shoplab/instances/formats/internal/words"
	"shoplab/internal/sheet"
)

// readShop settles what the rows of one shop leave open.
func (l layout) readShop(c *draft.Context) (draft.Result, error) {
	option := func(name, description string, as layout) draft.Option {
		read := func() (draft.Result, error) { return as.gather(c) }
		return draft.Option{Name: name, Description: description, Read: read}
	}
	switch {
	case c.OnlyClassic():
	case l.hasMergedSteps():
		return c.Settle("some rows have a machine, but neither a job nor a step",
			option("blank-steps-are-choices", "Such a row is another machine for the step above it.", l.withStepsFilled()),
			option("blank-steps-are-steps", "Such a row is the job's next step.", l))
	case l.jobsMayBeSteps():
		labelled := l
		labelled.step = l.job
		return c.Choose(draft.First,
			option("labels-are-steps", sheet.Quote(l.Rows[0].Cell(l.job))+" is a job and its step.", labelled),
			option("labels-are-jobs", "Each row is a job of its own.", l))
	}
	return l.gather(c)
}

// withStepsFilled numbers the steps, and gives a row with neither a job nor a step the number above.
func (l layout) withStepsFilled() layout {
	l.Rows = slices.Clone(l.Rows)
	step := 0
	for i, row := range l.Rows {
		if row.Cell(l.job) != "" || row.Cell(l.step) != "" {
			step++
		}
		if len(row.Cells) > l.step {
			l.Rows[i].Cells = slices.Clone(row.Cells)
			l.Rows[i].Cells[l.step].Text = strconv.Itoa(step)
		}
	}
	return l
}

// hasMergedSteps reports whether a row with neither a job nor a step, as merged cells
// leave it, follows steps that have names, not numbers.
func (l layout) hasMergedSteps() bool {
	if min(l.job, l.step) == none || len(l.machines) != 1 || len(l.durations) != 1 {
		return false
	}
	_, _, numbered := sheet.Numbered(l.Rows[0].Cell(l.step))
	return !numbered && l.Rows[0].Cell(l.step) != "" && slices.ContainsFunc(l.Rows, func(row sheet.Row) bool {
		machine := row.Cell(l.machines[0])
		continuesAbove := row.Cell(l.job) == "" && row.Cell(l.step) == ""
		isOperation := machine != "" && !words.IsTotal(machine)
		return continuesAbove && isOperation && draft.IsNumber(row.Cell(l.durations[0]))
	})
}
