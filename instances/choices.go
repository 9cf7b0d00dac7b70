package instances

import (
	"cmp"
	"slices"
)

// A Choice is a machine on which an operation may run, with its duration there.
type Choice struct {
	Machine  int   `json:"machine"`
	Duration int64 `json:"duration"`
}

// An Assignment holds each operation's machine, with a row for each job. Nil
// leaves every operation on its [Operation.Machine].
type Assignment [][]int

// Equal reports whether two assignments are the same.
func (a Assignment) Equal(other Assignment) bool { return slices.EqualFunc(a, other, slices.Equal) }

// Choices lists all machines on which an operation may run, by number.
func (in *Instance) Choices(op Op) []Choice { return in.appendChoices(nil, op) }

func (in *Instance) appendChoices(empty []Choice, op Op) []Choice {
	own := in.Operation(op)
	choices := append(append(empty, Choice{own.Machine, own.Duration}), in.Jobs[op.Job].alternatives(op.Step)...)
	slices.SortFunc(choices, func(a, b Choice) int { return cmp.Compare(a.Machine, b.Machine) })
	return choices
}

func (job Job) alternatives(step int) []Choice {
	if job.Alternatives == nil {
		return nil
	}
	return job.Alternatives[step]
}

// shortest returns a step's duration on its quickest machine.
func (job Job) shortest(step int) int64 {
	duration := job.Operations[step].Duration
	for _, choice := range job.alternatives(step) {
		duration = min(duration, choice.Duration)
	}
	return duration
}

// DurationOn returns an operation's duration on a machine, if it may run there.
func (in *Instance) DurationOn(op Op, machine int) (int64, bool) {
	if own := in.Operation(op); own.Machine == machine {
		return own.Duration, true
	}
	for _, choice := range in.Jobs[op.Job].alternatives(op.Step) {
		if choice.Machine == machine {
			return choice.Duration, true
		}
	}
	return 0, false
}

// Assigned returns the same shop, in which each [Operation] has the machine that
// a schedule gave it and its duration there; its other machines are its
// alternatives. An operation whose machine is no choice of it stays as it is.
func (in *Instance) Assigned(machines Assignment) *Instance {
	if machines == nil {
		return in
	}
	assigned := *in
	assigned.Jobs = slices.Clone(in.Jobs)
	for j, row := range machines[:min(len(machines), len(in.Jobs))] {
		job := &assigned.Jobs[j]
		job.Operations, job.Alternatives = slices.Clone(job.Operations), slices.Clone(job.Alternatives)
		for step, machine := range row[:min(len(row), len(job.Alternatives))] {
			others, op := job.Alternatives[step], &job.Operations[step]
			if i := slices.IndexFunc(others, func(c Choice) bool { return c.Machine == machine }); i >= 0 {
				job.Alternatives[step] = slices.Clone(others)
				job.Alternatives[step][i] = Choice{op.Machine, op.Duration}
				op.Machine, op.Duration = machine, others[i].Duration
			}
		}
	}
	return &assigned
}
