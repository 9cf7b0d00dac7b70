package shops

import (
	"cmp"
	"slices"

	"shoplab/instances"
)

// Same reports whether two instances differ in no more than their names,
// and the machines that a schedule has chosen.
func Same(a, b *instances.Instance) bool {
	if a == nil || b == nil || a == b {
		return a != nil && a == b
	}
	if len(a.Machines) != len(b.Machines) || len(a.Jobs) != len(b.Jobs) {
		return false
	}
	if a.Kind != b.Kind || !sameUnits(a, b) {
		return false
	}
	for m := range a.Machines {
		x, y := a.Detail(m), b.Detail(m)
		if x.Release != y.Release || x.Family != y.Family || !slices.Equal(x.Setups, y.Setups) {
			return false
		}
	}
	for j := range a.Jobs {
		if !sameTerms(a, b, j) || !sameRoute(a, b, j) {
			return false
		}
	}
	return true
}

func sameUnits(a, b *instances.Instance) bool {
	return a.Decimals == b.Decimals && a.Subdivision == b.Subdivision && a.WeightDecimals == b.WeightDecimals
}

func sameTerms(a, b *instances.Instance, job int) bool {
	x, y := a.Jobs[job], b.Jobs[job]
	return x.Release == y.Release && a.Weight(job) == b.Weight(job) && sameDate(x.Due, y.Due)
}

func sameDate(a, b *int64) bool {
	if a == nil || b == nil {
		return a == b
	}
	return *a == *b
}

func sameSet(a, b []instances.Op) bool {
	inOrder := func(ops []instances.Op) []instances.Op {
		return slices.Compact(slices.SortedFunc(slices.Values(ops), func(x, y instances.Op) int {
			return cmp.Or(cmp.Compare(x.Job, y.Job), cmp.Compare(x.Step, y.Step))
		}))
	}
	return slices.Equal(a, b) || slices.Equal(inOrder(a), inOrder(b))
}

func sameRoute(a, b *instances.Instance, job int) bool {
	if len(a.Jobs[job].Operations) != len(b.Jobs[job].Operations) {
		return false
	}
	for step, own := range a.Jobs[job].Operations {
		op := instances.Op{Job: job, Step: step}
		missing := func(choice instances.Choice) bool {
			duration, ok := b.DurationOn(op, choice.Machine)
			return !ok || duration != choice.Duration
		}
		others := Alternatives(a, op)
		if own.Family != b.Operation(op).Family || len(others) != len(Alternatives(b, op)) {
			return false
		}
		if !sameSet(a.After(op), b.After(op)) {
			return false
		}
		if missing(instances.Choice{Machine: own.Machine, Duration: own.Duration}) ||
			slices.ContainsFunc(others, missing) {
			return false
		}
	}
	return true
}
