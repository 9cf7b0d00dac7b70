package branch

import (
	"context"
	"slices"

	"shoplab/instances"
	"shoplab/solver/internal/bottleneck"
	"shoplab/solver/internal/bounds"
	"shoplab/solver/internal/general"
)

// A relaxation solves one station as if the others could do any number of things
// at once.
type relaxation struct {
	shop     *general.Shop
	jackson  bounds.Jackson
	carlier  bottleneck.OneMachine
	shortest bounds.Turns
	matcher  bounds.Matcher
	orders   orders

	plain         []bounds.Task
	counted       []task
	turns, sorted []int64
}

// relax bounds the value by one station. alone is the value with every job alone,
// and a bound that is not above known need not be the best there is.
func (r *relaxation) relax(ctx context.Context, s *station, free []int64, alone, known int64, whole bool) int64 {
	single := len(s.machines) == 1
	if single && !r.shop.Objective.Sum() {
		return r.latest(ctx, s.tasks, whole)
	}
	if single {
		r.shortestFirst(s.tasks)
	} else {
		r.sharedOut(s, free)
	}
	if !r.shop.Objective.Sum() {
		return r.latestOfTurns(s.tasks)
	}
	bound := alone + r.matchTurns(s.tasks)
	if whole && single {
		bound = max(bound, alone+r.orders.leastExtra(r, s.tasks, max(bound, known)-alone))
	}
	return bound
}

// latest is the textbook's 1|r|Lmax: a due date is a tail that counts backwards.
func (r *relaxation) latest(ctx context.Context, tasks []task, whole bool) int64 {
	const lift = instances.MaxTotalTime // keeps the tails from being negative
	r.plain = r.plain[:0]
	for _, t := range tasks {
		t.Tail += lift - r.shop.Due[t.job]
		r.plain = append(r.plain, t.Task)
	}
	if whole {
		return r.carlier.Bound(ctx, r.plain) - lift
	}
	return r.jackson.Preemptive(r.plain) - lift
}

// shortestFirst finds the turns of one machine: the earliest time by which one
// task can be done, two tasks, and so on.
func (r *relaxation) shortestFirst(tasks []task) {
	r.plain = r.plain[:0]
	for _, t := range tasks {
		r.plain = append(r.plain, t.Task)
	}
	r.turns = r.shortest.Ends(r.turns, r.plain, 1)
}

// sharedOut finds the turns of several machines, which share the shortest tasks
// as if work were water.
func (r *relaxation) sharedOut(s *station, free []int64) {
	earliest := int64(Unreachable)
	r.turns, r.sorted = r.turns[:0], r.sorted[:0]
	for _, t := range s.tasks {
		earliest, r.turns = min(earliest, t.Head), append(r.turns, t.Duration)
	}
	for _, machine := range s.machines {
		r.sorted = append(r.sorted, max(free[machine], earliest))
	}
	slices.Sort(r.turns)
	slices.Sort(r.sorted)
	level, wet, above := r.sorted[0], int64(1), int64(0)
	for i, work := range r.turns {
		above += work
		for ; int(wet) < len(r.sorted) && above/wet >= r.sorted[wet]-level; wet++ {
			above, level = above-(r.sorted[wet]-level)*wet, r.sorted[wet]
		}
		r.turns[i] = level + (above+wet-1)/wet
	}
}

// latestOfTurns gives the earliest turns to the most urgent tasks.
func (r *relaxation) latestOfTurns(tasks []task) int64 {
	r.sorted = r.sorted[:0]
	for _, t := range tasks {
		r.sorted = append(r.sorted, r.shop.Due[t.job]-t.Tail)
	}
	slices.Sort(r.sorted)
	latest := int64(general.NoCost)
	for i, due := range r.sorted {
		latest = max(latest, r.turns[i]-due)
	}
	return latest
}

// mostTurns is how many turns are matched: the latest, which cost most.
const mostTurns = 20

// matchTurns returns the least extra cost of giving each job a turn of its own.
func (r *relaxation) matchTurns(tasks []task) int64 {
	r.counted = slices.DeleteFunc(append(r.counted[:0], tasks...), func(t task) bool { return !t.last })
	turns := r.turns[max(len(r.counted)-mostTurns, 0):len(r.counted)]
	cost := func(turn, i int) int64 { return r.extra(r.counted[i], turns[turn]) }
	return r.matcher.Cheapest(len(turns), len(r.counted), cost)
}

// extra returns how much more a job costs than alone, if its task ends at a time.
func (r *relaxation) extra(t task, end int64) int64 {
	if !t.last || end+t.Tail <= t.jobEnd {
		return 0
	}
	return r.shop.Cost(t.job, end+t.Tail) - r.shop.Cost(t.job, t.jobEnd)
}
