package shops

import (
	"slices"

	"shoplab/instances"
	"shoplab/solver"
)

// IsWait reports whether an operation has no machine.
func IsWait(in *instances.Instance, op instances.Op) bool {
	return in.Operation(op).Machine == instances.NoMachine
}

// IsLink reports whether an arc is a precedence between two jobs.
func IsLink(in *instances.Instance, arc solver.Arc) bool {
	return slices.Contains(in.After(arc.To), arc.From)
}

// FixedOrder returns the test for a pair whose order is not a machine's to choose, so that no edge joins it.
func FixedOrder(in *instances.Instance) func(solver.Arc) bool {
	return func(arc solver.Arc) bool {
		return WithinJob(arc) || IsLink(in, arc) || IsLink(in, Reversed(arc))
	}
}

// Links lists the precedences between jobs.
func Links(in *instances.Instance) (links []solver.Arc) {
	for j, job := range in.Jobs {
		for step, predecessors := range job.After {
			for _, from := range predecessors {
				links = append(links, solver.Arc{From: from, To: instances.Op{Job: j, Step: step}})
			}
		}
	}
	return links
}

// HeldUpBy lists the predecessors that end just as an operation, or its set-up, begins.
func HeldUpBy(a *solver.Analysis, op instances.Op) []instances.Op {
	t := a.Timing(op)
	endsEarlier := func(other instances.Op) bool { return a.Timing(other).End < t.Start-t.Setup }
	return slices.DeleteFunc(slices.Concat(beforeInJob(a, op), a.Instance.After(op)), endsEarlier)
}

// Depths gives each operation the length of the longest chain of predecessors that leads
// to it. Without precedence between jobs, that is its step.
func Depths(in *instances.Instance) [][]int {
	const unknown = -1
	depths := make([][]int, len(in.Jobs))
	for j, job := range in.Jobs {
		depths[j] = slices.Repeat([]int{unknown}, len(job.Operations))
	}
	var depthOf func(op instances.Op) int
	depthOf = func(op instances.Op) int {
		depth := &depths[op.Job][op.Step]
		if *depth == unknown {
			*depth = 0
			if op.Step > 0 {
				*depth = depthOf(instances.Op{Job: op.Job, Step: op.Step - 1}) + 1
			}
			for _, other := range in.After(op) {
				*depth = max(*depth, depthOf(other)+1)
			}
		}
		return *depth
	}
	for j, job := range in.Jobs {
		depthOf(instances.Op{Job: j, Step: len(job.Operations) - 1})
	}
	return depths
}

// IsExercise reports whether a shop is small enough to be worked by hand.
func IsExercise(in *instances.Instance) bool { return in.OperationCount() <= 30 }
