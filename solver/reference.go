package solver

import (
	"fmt"
	"math"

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

// A Reference is what a value is held against. It may come from published
// figures, so it is for display only: no search sees it.
type Reference struct {
	// Value is the best known value or, without one, the lower bound.
	Value int64
	// Label is "optimum" (only when proved), "best known" or "lower bound".
	Label string
	// LowerBound is the published bound, or else the computed one.
	LowerBound int64
	// Published is set when Value is a published one, as of Date.
	Published bool
	Date      string

	instance  *instances.Instance
	objective instances.Objective
}

// ReferenceFor looks the makespan of a valid instance up by its fingerprint.
func ReferenceFor(in *instances.Instance) Reference { return ReferenceOf(in, instances.Makespan) }

// ReferenceOf is [ReferenceFor] for any objective that applies.
func ReferenceOf(in *instances.Instance, objective instances.Objective) Reference {
	return referenceWith(in, objective, bounds.Best(general.NewShop(in, objective)))
}

// Reference is [ReferenceOf] with the result's own lower bound, which it need not compute again.
func (r *Result) Reference() Reference {
	return referenceWith(r.Instance, r.Settings.Objective, r.LowerBound)
}

func referenceWith(in *instances.Instance, objective instances.Objective, computed int64) Reference {
	r := Reference{Value: computed, Label: "lower bound", LowerBound: computed, instance: in, objective: objective}
	record, ok := instances.KnownFor(in, objective)
	if !ok {
		return r
	}
	unit := int64(math.Pow10(objective.Decimals(in)))
	r.Value, r.Label, r.Published, r.Date = record.BestKnown*unit, "best known", true, record.Date
	return r.WithBound(record.LowerBound * unit)
}

// WithBound returns the reference once a lower bound has been proved.
func (r Reference) WithBound(bound int64) Reference {
	r.LowerBound = max(r.LowerBound, bound)
	switch {
	case !r.Published:
		r.Value = r.LowerBound
	case r.Value == r.LowerBound:
		r.Label = "optimum"
	}
	return r
}

// WithOptimum returns the reference once a value has been proved optimal.
func (r Reference) WithOptimum(value int64) Reference {
	r.Published = r.Published && r.Value == value
	r.Value, r.LowerBound, r.Label = value, value, "optimum"
	return r
}

// HasGap reports whether a distance in per cent means something. It does not from
// 0, nor for a lateness, which has no natural zero, nor for a count of late jobs.
func (r Reference) HasGap() bool {
	return r.Value > 0 && r.objective != instances.Lateness && r.objective.Term() != instances.LateTerm
}

// Gap returns how far a value, or a mean, is above Value, in per cent; 0 unless
// HasGap.
func (r Reference) Gap(value float64) float64 {
	if !r.HasGap() {
		return 0
	}
	return 100 * (value - float64(r.Value)) / float64(r.Value)
}

// prefersDifference reports whether a difference says more than a gap in per cent.
func (r Reference) prefersDifference(gap float64) bool {
	inHundreds := gap >= 100 && r.objective != instances.Makespan
	provedHere := r.Label == "optimum" && !r.Published
	return !r.HasGap() || inHundreds || provedHere
}

// Describe returns "optimal", or words such as "1.7 % above the optimum 1231". Where
// per cent mean nothing, or would run into the hundreds, it gives the difference.
func (r Reference) Describe(value int64) string {
	target := "the " + r.Label + " " + phrase.WithMinus(r.objective.Format(r.instance, r.Value))
	switch gap := r.Gap(float64(value)); {
	case value == r.LowerBound:
		return "optimal"
	case value == r.Value:
		return "equal to " + target
	case value < r.Value:
		return "below " + target
	case r.prefersDifference(gap):
		return r.objective.Format(r.instance, value-r.Value) + " above " + target
	case gap < 0.05:
		return "less than 0.1 % above " + target
	default:
		return fmt.Sprintf("%.1f %% above %s", gap, target)
	}
}
