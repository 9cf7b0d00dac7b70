package solver

import (
	"fmt"
	"math"

	"shoplab/instances"
	"shoplab/solver/internal/bounds"
	"shoplab/solver/internal/general"
	"shoplab/solver/internal/phrase"
)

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
