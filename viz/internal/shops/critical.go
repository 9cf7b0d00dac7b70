package shops

import (
	"slices"

	"shoplab/instances"
	"shoplab/solver"
)

// CriticalPart returns the operations and arcs of a critical path to each job that
// matters to the objective, or of all such paths.
func CriticalPart(a *solver.Analysis, all bool) (ops []instances.Op, arcs []solver.Arc) {
	if all {
		return allCritical(a)
	}
	if len(a.Paths) <= 1 {
		return a.Path, Chain(a.Path)
	}
	seen := map[instances.Op]bool{}
	for _, path := range a.Paths {
		for i, op := range slices.Backward(path.Ops) {
			if seen[op] { // from here back, the path is an earlier one
				break
			}
			ops = append(ops, op)
			seen[op] = true
			if i > 0 {
				arcs = append(arcs, solver.Arc{From: path.Ops[i-1], To: op})
			}
		}
	}
	return ops, arcs
}

func allCritical(a *solver.Analysis) (ops []instances.Op, arcs []solver.Arc) {
	for op, operation := range Operations(a.Instance) {
		if !a.Critical(op) {
			continue
		}
		ops = append(ops, op)
		t := a.Timing(op)
		for _, from := range HeldUpBy(a, op) {
			arcs = append(arcs, solver.Arc{From: from, To: op})
		}
		if t.WaitsForMachine {
			arc := solver.Arc{From: a.Machines[operation.Machine][t.Position-1], To: op}
			if !IsLink(a.Instance, arc) {
				arcs = append(arcs, arc)
			}
		}
	}
	return ops, arcs
}

// StartsAtRelease reports whether an operation, with its set-up, begins just as its job is released, or its machine.
func StartsAtRelease(a *solver.Analysis, op instances.Op) (job, machine bool) {
	in, t := a.Instance, a.Timing(op)
	begin := t.Start - t.Setup
	job = begin == in.Jobs[op.Job].Release && len(beforeInJob(a, op)) == 0
	return job, t.Position == 0 && begin > 0 && begin == in.Detail(in.Operation(op).Machine).Release
}
