package phrase

import "shoplab/instances"

var kindWords = map[instances.Kind]struct{ title, meaning string }{
	instances.Plain:       {"Plain", "Each job follows its route, and may wait and overtake."},
	instances.Open:        {"Open", "A job's operations run in any order, one at a time."},
	instances.Permutation: {"Permutation", "Every machine takes the jobs in the same order."},
	instances.NoWait:      {"No-wait", "A job goes from each machine straight to the next."},
	instances.Preemptive:  {"Pre-emptive", "A job may be interrupted, and go on later, also on another machine."},
}

// KindTitle names a kind of shop in a menu.
func KindTitle(kind instances.Kind) string { return kindWords[kind].title }

// KindMeaning says in a sentence what its rule is.
func KindMeaning(kind instances.Kind) string { return kindWords[kind].meaning }
