package timetable

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"shoplab/instances"
	"shoplab/instances/formats/internal/draft"
	"shoplab/internal/decimal"
	"shoplab/internal/misfit"
	"shoplab/internal/sheet"
)

// match returns the entries in the order of the instance's operations.
func match(c *draft.Context, in *instances.Instance, entries []entry) ([][]entry, error) {
	if len(entries) == 0 {
		return nil, errNoSchedule
	}
	if len(entries) > 2*instances.MaxOperations {
		return nil, draft.ErrTooMany
	}
	jobs, err := jobReadings(in, entries)
	if err != nil {
		return nil, err
	}
	machines := [][]int{nil}
	if slices.ContainsFunc(entries, func(e entry) bool { return e.machine != "" }) {
		machines, err = machineReadings(in, entries)
		if err != nil {
			return nil, err
		}
	} else if entries[0].step == "" && in.Kind != instances.Preemptive {
		c.Note("Assumed: each job's rows are in the order of its route.")
	}
	var firstErr error
	for _, machine := range machines {
		matched, err := assign(in, entries, jobs[0], machine)
		if err == nil {
			return matched, nil
		}
		firstErr = cmp.Or(firstErr, err)
	}
	return nil, asMisfit(firstErr)
}

// asMisfit marks the cause of a fault, which is all that is kept of it beside its place.
func asMisfit(err error) error {
	if fault, placed := errors.AsType[*draft.Fault](err); placed {
		return &draft.Fault{Place: fault.Place, Cause: misfit.Mark(fault.Cause)}
	}
	return misfit.Mark(err)
}

// A placed entry knows its machine, if the schedule names machines.
type placed struct {
	entry
	machineIndex int
	named        bool
}

func assign(in *instances.Instance, entries []entry, jobs, machines []int) ([][]entry, error) {
	byJob := make([][]placed, len(in.Jobs))
	for i, e := range entries {
		p := placed{entry: e, named: machines != nil}
		if machines != nil {
			p.machineIndex, p.on = machines[i], machines[i]+1
		}
		byJob[jobs[i]] = append(byJob[jobs[i]], p)
	}
	matched := make([][]entry, len(in.Jobs))
	for j, own := range byJob {
		var err error
		matched[j], err = assignJob(in, j, own)
		if in.Kind == instances.Open && err != nil && machines != nil {
			// The steps may count the operations in the order in which they run.
			matched[j], err = assignByMachine(in, j, own)
		}
		if err != nil && len(own) > 1 {
			return nil, orPreemptive(in, err)
		}
		if err != nil {
			return nil, err
		}
		if step := slices.Index(matched[j], impliedWait); step >= 0 && in.Kind == instances.Open {
			return nil, fmt.Errorf("the schedule has no row for %s", in.OpName(instances.Op{Job: j, Step: step}))
		}
	}
	return matched, nil
}

// assignJob goes by the steps' order, so they may count from 0, from 1 or in
// tens. Without steps it goes by machine, and by time among visits to one.
func assignJob(in *instances.Instance, j int, own []placed) ([]entry, error) {
	if in.Kind == instances.Preemptive {
		return assignPieces(in, j, own)
	}
	ops := in.Jobs[j].Operations
	steps := make([]string, len(own))
	for i, p := range own {
		steps[i] = p.step
	}
	order, numbered := draft.StepOrder(steps)
	hasMachines := len(own) > 0 && own[0].named
	if hasMachines && (!numbered || len(own) != len(ops)) {
		return assignByMachine(in, j, own)
	}
	skipsWaits := len(own) == machineSteps(in.Jobs[j]) && len(in.Machines) > 0
	if len(own) != len(ops) && !skipsWaits {
		return nil, draft.Faultf(sheet.Place{}, "%s has %d operations, but the schedule has %d rows for it",
			in.JobName(j), len(ops), len(own))
	}
	matched := make([]entry, len(ops))
	listed := 0
	for step := range ops {
		isWait := ops[step].Machine == instances.NoMachine
		if isWait && skipsWaits {
			matched[step] = impliedWait
			continue
		}
		p := own[listed]
		if numbered {
			p = own[order[listed]]
		}
		listed++
		if isWait && draft.IsNone(p.machine) { // also where a machine has that name
			p.named, p.on = false, 0
		}
		if numbered && step > 0 && p.step == matched[step-1].step {
			return nil, draft.Faultf(p.Place, "%s has step %s twice; the other is at %s",
				in.JobName(j), p.step, matched[step-1].Place)
		}
		op := instances.Op{Job: j, Step: step}
		if _, runs := in.DurationOn(op, p.machineIndex); p.named && !runs {
			return nil, draft.Faultf(p.Place, "step %d of %s needs %s, not %s",
				step+1, in.JobName(j), choicesOf(in, op), in.MachineName(p.machineIndex))
		}
		matched[step] = p.entry
	}
	return matched, nil
}

func assignByMachine(in *instances.Instance, j int, own []placed) ([]entry, error) {
	ops := in.Jobs[j].Operations
	visits := map[int][]int{}
	for step := range ops {
		for _, choice := range in.Choices(instances.Op{Job: j, Step: step}) {
			visits[choice.Machine] = append(visits[choice.Machine], step)
		}
	}
	slices.SortStableFunc(own, func(a, b placed) int {
		return cmp.Or(compareTimes(a.start, b.start), compareTimes(a.end, b.end))
	})
	matched := make([]entry, len(ops))
	for _, p := range own {
		left, visited := visits[p.machineIndex]
		if !visited {
			return nil, draft.Faultf(p.Place, "%s does not visit %s", in.JobName(j), in.MachineName(p.machineIndex))
		}
		for len(left) > 0 && matched[left[0]] != (entry{}) {
			left = left[1:]
		}
		if len(left) == 0 {
			return nil, draft.Faultf(p.Place, "%s is on %s once too often",
				in.JobName(j), in.MachineName(p.machineIndex))
		}
		matched[left[0]], visits[p.machineIndex] = p.entry, left[1:]
	}
	for step, op := range ops {
		if op.Machine == instances.NoMachine && matched[step] == (entry{}) {
			matched[step] = impliedWait
		}
	}
	if step := slices.Index(matched, entry{}); step >= 0 {
		return nil, draft.Faultf(sheet.Place{}, "the schedule has no row for %s",
			in.OpName(instances.Op{Job: j, Step: step}))
	}
	return matched, nil
}

func compareTimes(a, b string) int { return cmp.Compare(decimal.Value(a), decimal.Value(b)) }
