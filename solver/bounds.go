package solver

import (
	"fmt"

	"shoplab/instances"
	"shoplab/solver/internal/bounds"
	"shoplab/solver/internal/general"
	"shoplab/solver/internal/phrase"
)

// A Bound is a value that no schedule can beat, and the reason.
type Bound struct {
	Name        string
	Value       int64
	Explanation string
}

// Bounds computes the lower bounds on the makespan of a valid instance, the
// strongest last.
func Bounds(in *instances.Instance) []Bound { return BoundsOf(in, instances.Makespan) }

// BoundsOf is [Bounds] for any objective that applies.
func BoundsOf(in *instances.Instance, objective instances.Objective) []Bound {
	shop := general.NewShop(in, objective)
	if reason := bounds.Refusal(shop); reason != "" {
		return []Bound{{"No time at all", bounds.Best(shop), "Every stronger bound " + reason + "."}}
	}
	if !bounds.AreClassic(shop) {
		return generalBounds(in, bounds.ComputeGeneral(shop))
	}
	b := bounds.Compute(shop.Shop)
	return []Bound{
		{"Longest job", b.LongestJob, fmt.Sprintf(
			"%s takes this long even if it never waits.", in.JobName(b.LongestJobAt))},
		{"Busiest machine", b.BusiestMachine, fmt.Sprintf(
			"%s has this much work even if it is never idle.", in.MachineName(b.BusiestMachineAt))},
		{"One machine with heads and tails", b.OneMachine, fmt.Sprintf(
			"%s cannot begin until its jobs reach it, and they must finish afterwards, even if no other machine holds them up.",
			in.MachineName(b.OneMachineAt))},
	}
}

func generalBounds(in *instances.Instance, b bounds.General) []Bound {
	list := []Bound{{"Each job alone", b.Alone, "The jobs give this value even if none ever waits for another."}}
	if in.Parts().Precedence {
		list[0] = Bound{"Precedence alone", b.Alone,
			"The jobs give this value even if they wait for their predecessors, but never take turns on a machine."}
	}
	if in.Kind == instances.Open {
		list[0].Explanation = "A job does one operation at a time, in whatever order, " +
			"so the jobs give this value even if none ever waits for another."
	}
	if b.Machines == nil {
		return list
	}
	names := phrase.FirstFew(len(b.Machines), func(i int) string { return in.MachineName(int(b.Machines[i])) })
	return append(list, Bound{"Taking turns", b.Shared, fmt.Sprintf(
		"The jobs must take turns on %s, even if they may be interrupted there and nothing else holds them up.", names)})
}
