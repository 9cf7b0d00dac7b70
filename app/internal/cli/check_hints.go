package cli

import (
	"slices"

	"github.com/alecthomas/kong"

	"shoplab/instances"
	"shoplab/solver"
)

// hints name the flags that would say more about the feasible schedules.
func (m *marking) hints(parsed *kong.Context) (hints []string) {
	if !slices.ContainsFunc(m.marks, mark.feasible) {
		return nil
	}
	if other := likelyObjective(m.instance); !isGiven(parsed, "objective") && other != instances.Makespan {
		hints = append(hints, "This judges the makespan. For another objective, add a flag such as --objective "+
			other.String()+".")
	}
	if m.optimum == nil && slices.ContainsFunc(m.marks, m.aboveMereBound) {
		hints = append(hints, "A lower bound may be far below the optimum. Add --prove to measure from the optimum.")
	}
	return hints
}

// likelyObjective is one that uses the shop's due dates and weights. It is the makespan
// without them, and where the file states an objective, which has a note of its own.
func likelyObjective(in *instances.Instance) instances.Objective {
	switch parts := in.Parts(); {
	case in.StatedObjective != instances.Makespan:
	case parts.DueDates && parts.Weights:
		return instances.WeightedTardiness
	case parts.DueDates:
		return instances.Tardiness
	case parts.Weights:
		return instances.WeightedCompletion
	}
	return instances.Makespan
}

func (m *marking) aboveMereBound(one mark) bool {
	if !one.feasible() {
		return false
	}
	reference := solver.ReferenceOf(one.given.Instance, m.objective)
	return reference.Label == "lower bound" && one.report.Values[m.objective] > reference.Value
}
