package homework

import (
	"context"
	"slices"

	"shoplab/instances"
	"shoplab/solver"
)

// A difficulty has the measures in which the exercises of a class are alike.
type difficulty [3]int64

const (
	work      = iota // the sum of all durations
	decisions        // see [exercise.decisions]
	gap              // how far the optimum is above the simple lower bounds; 0 for a method's exercise
)

func (e exercise) difficulty() difficulty {
	d := difficulty{work: e.in.TotalTime(), decisions: int64(e.decisions())}
	if !e.followsMethod {
		d[gap] = e.answer.Value - solver.ReferenceOf(e.in, e.answer.Objective).LowerBound
	}
	return d
}

// decisions counts the operations that the answer puts before a rival for their machine. In a
// pre-emptive shop it counts the interruptions, and in a project the activities that have slack.
func (e exercise) decisions() (count int) {
	if e.in.Kind == instances.Preemptive {
		return len(e.result.BestRun().Pieces) - len(e.in.Jobs)
	}
	var ops []instances.Op
	for j, job := range e.in.Jobs {
		for step := range job.Operations {
			ops = append(ops, instances.Op{Job: j, Step: step})
		}
	}
	for _, op := range ops {
		isRival := func(other instances.Op) bool { return e.passesOver(op, other) }
		hasSlack := e.in.IsProject() && !e.answer.Critical(op)
		if hasSlack || slices.ContainsFunc(ops, isRival) {
			count++
		}
	}
	return count
}

// passesOver reports whether the rival could have begun on op's machine before op ended, but comes later.
func (e exercise) passesOver(op, rival instances.Op) bool {
	taken := e.answer.Instance.Operation(op)
	if op.Job == rival.Job || !taken.NeedsMachine() {
		return false
	}
	_, canUse := e.in.DurationOn(rival, taken.Machine)
	times := e.answer.Timing(op)
	return canUse && e.answer.Timing(rival).Start > times.Start && e.readyAt(rival) < times.End
}

// readyAt returns when an operation waits for nothing but a machine.
func (e exercise) readyAt(op instances.Op) int64 {
	ready, start := e.in.Jobs[op.Job].Release, e.answer.Timing(op).Start
	before := slices.Clone(e.in.After(op))
	for step := range e.in.Jobs[op.Job].Operations {
		before = append(before, instances.Op{Job: op.Job, Step: step})
	}
	for _, other := range before {
		if end := e.answer.Timing(other).End; other != op && end <= start {
			ready = max(ready, end)
		}
	}
	return ready
}

// trivial reports whether there is nothing to decide, or first come, first served is right as well.
func (e exercise) trivial(ctx context.Context) bool {
	method, objective := e.result.Settings.Method, e.answer.Objective
	seeksFewestLate := objective.NeedsDueDates() && objective != instances.Lateness &&
		(!e.followsMethod || method == solver.Moore)
	switch {
	case e.decisions() == 0, seeksFewestLate && e.answer.Value == 0:
		return true
	case e.in.IsProject(), e.in.Kind == instances.Preemptive, method == solver.FIFO, method == solver.List:
		return false
	}
	settings := solver.Paper.Settings(solver.FIFO)
	settings.Objective = objective
	firstCome, err := solver.Solve(ctx, e.in, settings, solver.Options{Workers: 1})
	if err != nil {
		return false
	}
	if e.followsMethod {
		return firstCome.BestRun().Schedule.Equal(e.result.BestRun().Schedule)
	}
	return firstCome.BestRun().Value() == e.answer.Value
}
