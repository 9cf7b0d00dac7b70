package shops

import (
	"cmp"
	"iter"
	"slices"

	"shoplab/instances"
	"shoplab/solver"
)

// Operations visits all of a shop's, job by job.
func Operations(in *instances.Instance) iter.Seq2[instances.Op, instances.Operation] {
	return func(yield func(instances.Op, instances.Operation) bool) {
		for j, job := range in.Jobs {
			for step, operation := range job.Operations {
				if !yield(instances.Op{Job: j, Step: step}, operation) {
					return
				}
			}
		}
	}
}

// SortByStart puts operations into the order in which a schedule starts them, and returns them.
func SortByStart(ops []instances.Op, starts solver.Schedule) []instances.Op {
	slices.SortFunc(ops, func(a, b instances.Op) int { return cmp.Compare(starts.Start(a), starts.Start(b)) })
	return ops
}

// MostSteps returns the length of the longest route.
func MostSteps(in *instances.Instance) int {
	most := 0
	for _, job := range in.Jobs {
		most = max(most, len(job.Operations))
	}
	return most
}

// Chain returns the arcs from each operation to the next.
func Chain(ops []instances.Op) []solver.Arc {
	var arcs []solver.Arc
	for i := 1; i < len(ops); i++ {
		arcs = append(arcs, solver.Arc{From: ops[i-1], To: ops[i]})
	}
	return arcs
}

// Cycle is Chain with one more arc, from the last operation back to the first.
func Cycle(ops []instances.Op) []solver.Arc {
	if len(ops) < 2 {
		return nil
	}
	return Chain(append(slices.Clone(ops), ops[0]))
}

// Reversed returns an arc the other way round.
func Reversed(arc solver.Arc) solver.Arc { return solver.Arc{From: arc.To, To: arc.From} }

// WithinJob reports whether both ends of an arc belong to one job.
func WithinJob(arc solver.Arc) bool { return arc.From.Job == arc.To.Job }

// OperationsByMachine lists, in the order of the jobs, those that need each machine.
func OperationsByMachine(in *instances.Instance) [][]instances.Op {
	lists := make([][]instances.Op, len(in.Machines))
	for op, operation := range Operations(in) {
		if operation.NeedsMachine() {
			lists[operation.Machine] = append(lists[operation.Machine], op)
		}
	}
	return lists
}

// AssignmentOf returns the machines that an instance's operations stand on.
func AssignmentOf(in *instances.Instance) instances.Assignment {
	machines := make(instances.Assignment, len(in.Jobs))
	for op, operation := range Operations(in) {
		machines[op.Job] = append(machines[op.Job], operation.Machine)
	}
	return machines
}

// Alternatives lists the other machines on which an operation could run.
func Alternatives(in *instances.Instance, op instances.Op) []instances.Choice {
	all := in.Jobs[op.Job].Alternatives
	if all != nil {
		return all[op.Step]
	}
	return nil
}
