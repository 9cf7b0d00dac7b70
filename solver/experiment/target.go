package experiment

import (
	"shoplab/instances"
	"shoplab/solver"
)

// A Target is a [solver.Reference] in the file's units.
type Target struct {
	Value float64 `json:"value"`
	// Label is "optimum", "best known" or "lower bound".
	Label string `json:"label"`
	// NoGap is set where a distance in per cent means nothing, as from a
	// tardiness of 0, or from any lateness or count of late jobs.
	NoGap bool `json:"no_gap,omitempty"`
}

func targetOf(in *instances.Instance, objective instances.Objective, reference solver.Reference) Target {
	return Target{
		Value: objective.Units(in, float64(reference.Value)), Label: reference.Label,
		NoGap: objective != instances.Makespan && !reference.HasGap(),
	}
}

// HasGap reports whether [Target.Gap] means anything.
func (t Target) HasGap() bool { return !t.NoGap }

// Gap returns how far a value is above the target, in per cent, or 0 if it has no gap.
func (t Target) Gap(value float64) float64 {
	if t.NoGap || t.Value < 1e-9 { // below any tick: a shop without work
		return 0
	}
	return 100 * (value - t.Value) / t.Value
}

// above is the gap where there is one, and otherwise the difference.
func (t Target) above(value float64) float64 {
	if t.NoGap {
		return value - t.Value
	}
	return t.Gap(value)
}

// distance writes how far a value is above the target.
func (t Target) distance(value float64) Cell {
	if t.NoGap {
		return difference(value, t.Value)
	}
	return percent(t.Gap(value))
}

func (t Target) distanceHeading() string {
	if t.NoGap {
		return "Above the " + t.Label
	}
	return "% above the " + t.Label
}
