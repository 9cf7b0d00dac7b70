package phrase

import (
	"slices"

	"shoplab/instances"
)

var kindWords = map[instances.Kind]struct{ title, meaning string }{
	instances.Plain:       {"Plain", "Each job follows its route, and may wait and overtake."},
	instances.Open:        {"Open", "A job's operations run in any order, one at a time."},
	instances.Permutation: {"Permutation", "Every machine takes the jobs in the same order."},
	instances.NoWait:      {"No-wait", "A job goes from each machine straight to the next."},
	instances.Preemptive:  {"Pre-emptive", "A job may be interrupted, and go on later, also on another machine."},
}

// KindTitle names a kind of shop in a menu.
func KindTitle(kind instances.Kind) string { return kindWords[kind].title }

// KindTitleAmong is KindTitle among the kinds that one shop may be, which tell what it is when plain.
func KindTitleAmong(kind instances.Kind, kinds []instances.Kind) string {
	switch {
	case kind == instances.Open:
		return "Open shop"
	case kind != instances.Plain:
		return KindTitle(kind)
	case slices.Contains(kinds, instances.Preemptive):
		return "Whole jobs"
	case slices.Contains(kinds, instances.Permutation):
		return "Flow shop"
	}
	return "Job shop"
}

// KindMeaning says in a sentence what its rule is.
func KindMeaning(kind instances.Kind) string { return kindWords[kind].meaning }
