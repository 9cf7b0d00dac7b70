package plain

import (
	"math"
	"slices"

	"shoplab/instances/formats/internal/draft"
	"shoplab/internal/decimal"
	"shoplab/internal/sheet"
)

// flexible recognises the layout of Brandimarte's files: for each job its number
// of operations, and for each of those its number of machines and their pairs.
func (b block) flexible() (result draft.Result, found bool, err error) {
	shop, counts, err := b.flexibleRows()
	if err != nil {
		if result, found, err := b.flexibleWithTail(); found {
			return result, true, err
		}
		// The jobs may wrap, or else most of them show what the broken one should be.
		if wrapped, counted, ok := b.flexibleStream(); ok {
			shop, counts = wrapped, counted
		} else {
			mostlySound := len(b.Rows) == b.jobs && 2*len(shop.Jobs) >= b.jobs
			return result, mostlySound && slices.ContainsFunc(shop.Jobs, hasChoice), err
		}
	}
	if len(shop.Jobs) != b.jobs {
		return result, slices.ContainsFunc(shop.Jobs, hasChoice), draft.Faultf(b.sizeLine,
			"the header says %d jobs and the file has %d", b.jobs, len(shop.Jobs))
	}
	result, err = b.Build(shop)
	result.Use(counts...)
	if !slices.ContainsFunc(shop.Jobs, hasChoice) {
		result.Note("The layout is that of a flexible job shop, but every operation has just one machine.")
	}
	return result, true, err
}

// flexibleWithTail reads sound jobs and the numbers below them. Those are set-ups if they
// make a matrix for each machine, between operations or between jobs.
func (b block) flexibleWithTail() (result draft.Result, found bool, err error) {
	if len(b.Rows) <= b.jobs {
		return result, false, nil
	}
	var tail section
	for _, row := range b.Rows[b.jobs:] {
		tail.add(row, row.Cells)
	}
	b.Rows = b.Rows[:b.jobs]
	shop, counts, err := b.flexibleRows()
	if err != nil || !slices.ContainsFunc(shop.Jobs, hasChoice) {
		return result, false, nil
	}
	operations := 0
	for _, job := range shop.Jobs {
		operations += len(job.Ops)
	}
	isMatrices := func(size int) bool {
		return len(tail.rows) == b.machines*size && (draft.Matrix{Rows: tail.rows}).Width() == size
	}
	between := ""
	if isMatrices(b.jobs) {
		between = "job"
		shop.SetupsBetweenJobs(tail.values)
	} else if isMatrices(operations) {
		between = "operation"
		shop.SetupsBetweenOperations(tail.values, operations)
	}
	result, err = b.Build(shop)
	result.Use(counts...)
	if between != "" {
		result.Note("Assumed: The numbers below the jobs (%s) are set-ups: "+
			"a matrix for each machine, from the row's %s to the column's.", draft.Places(tail.rows), between)
	}
	return result, true, err
}

func hasChoice(job draft.Job) bool {
	return slices.ContainsFunc(job.Ops, func(op draft.Op) bool { return len(op.Others) > 0 })
}

// flexibleRows returns the jobs of the sound rows, and the first fault.
func (b block) flexibleRows() (shop draft.Shop, counts sheet.Cells, fault error) {
	shop = draft.Shop{MachineCount: b.machines, Base: 1}
	for j := range b.Rows {
		s := numberStream{rows: b.Rows[j : j+1]}
		job, err := s.flexibleJob(b.Job(j), j, b.machines)
		if extra, more := s.next(); err == nil && more {
			err = draft.Faultf(extra.Place, "job %d goes on after its %d operations, with %s",
				j+1, len(job.Ops), sheet.Quote(extra.Text))
		}
		if err == nil {
			shop.Jobs = append(shop.Jobs, job)
			counts = append(counts, s.counts...)
		} else if fault == nil {
			fault = err
		}
	}
	return shop, counts, fault
}

func (b block) flexibleStream() (shop draft.Shop, counts sheet.Cells, ok bool) {
	shop = draft.Shop{MachineCount: b.machines, Base: 1}
	s := numberStream{rows: b.Rows}
	for j := 0; j < b.jobs && len(b.Rows) != b.jobs; j++ {
		job, err := s.flexibleJob(draft.Job{}, j, b.machines)
		if err != nil {
			return shop, nil, false
		}
		job.Place = job.Ops[0].Place
		shop.Jobs = append(shop.Jobs, job)
	}
	_, more := s.next()
	return shop, s.counts, !more && slices.ContainsFunc(shop.Jobs, hasChoice)
}

// A numberStream hands out the cells of rows, and keeps those that were counts.
type numberStream struct {
	rows   []sheet.Row
	column int
	place  sheet.Place
	counts sheet.Cells
}

func (s *numberStream) next() (value draft.Value, ok bool) {
	for len(s.rows) > 0 && s.column == len(s.rows[0].Cells) {
		s.rows, s.column = s.rows[1:], 0
	}
	if len(s.rows) == 0 {
		return draft.Value{Place: s.place}, false
	}
	s.column, s.place = s.column+1, s.rows[0].Place
	return draft.Value{Cell: s.rows[0].Cells[s.column-1], Place: s.place}, true
}

func (s *numberStream) count() (text string, count int) {
	value, _ := s.next()
	s.counts = append(s.counts, value.Cell)
	if count, whole := decimal.Whole(value.Text); whole {
		return value.Text, count
	}
	return value.Text, -1
}

func (s *numberStream) flexibleJob(job draft.Job, j, machines int) (draft.Job, error) {
	text, steps := s.count()
	if steps < 1 {
		return job, draft.Faultf(s.place, "job %d cannot have %s operations", j+1, sheet.Quote(text))
	}
	for step := 1; step <= steps; step++ {
		text, choices := s.count()
		switch {
		case text == "":
			return job, draft.Faultf(s.place, "job %d ends after %d of its %d operations", j+1, step-1, steps)
		case choices == 0:
			return job, draft.Faultf(s.place, "job %d step %d has no machine", j+1, step)
		case choices < 0 || choices > machines:
			return job, draft.Faultf(s.place, "job %d step %d cannot have a choice of %s machines: the file has %d",
				j+1, step, sheet.Quote(text), machines)
		}
		var ops []draft.Op
		for range choices {
			machine, _ := s.next()
			time, ok := s.next()
			if !ok {
				return job, draft.Faultf(s.place,
					"job %d ends within step %d, which should have %d machines with their durations", j+1, step, choices)
			}
			ops = append(ops, draft.Op{Place: time.Place, Machine: machine.Cell, Duration: time.Cell})
		}
		job.Ops = append(job.Ops, draft.Either(ops))
	}
	return job, nil
}

// useMeanChoices marks the third number of the size line, which the format keeps for
// the mean number of machines for an operation. Published files round it freely.
func useMeanChoices(result *draft.Result, stated sheet.Cell) {
	if result.Instance == nil {
		return
	}
	result.Use(stated)
	choices := 0
	for _, job := range result.Shop.Jobs {
		for _, op := range job.Ops {
			choices += 1 + len(op.Others)
		}
	}
	mean := float64(choices) / float64(result.OperationCount())
	if math.Abs(valueOf(stated.Text)-mean) > 0.5 && !draft.IsPublished(result.Instance) {
		result.Note("The header gives %s for the mean number of choices, which is %.2f.",
			sheet.Quote(stated.Text), mean)
	}
}
