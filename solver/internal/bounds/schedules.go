package bounds

import (
	"cmp"
	"math"
	"slices"

	"shoplab/instances"
	"shoplab/solver/internal/general"
)

// Schedules returns the one behind the bound of each machine, or group of machines, that Best tries.
func Schedules(shop *general.Shop) (all []Schedule) {
	switch {
	case Refusal(shop) != "":
		return nil
	case AreClassic(shop):
		return classicSchedules(shop)
	}
	r := relax(shop)
	alone := shop.Value(r.ends)
	for _, g := range groups(shop) {
		s := Schedule{Machines: g.machines}
		if shop.Objective.Sum() {
			r.scheduleSum(&s, g, alone)
		} else {
			r.scheduleLargest(&s, g)
		}
		if len(s.Entries) > 0 {
			all = append(all, s)
		}
	}
	return all
}

func classicSchedules(shop *general.Shop) (all []Schedule) {
	heads, tails := JobHeadsAndTails(shop.Shop)
	for machine, ops := range shop.OnMachine {
		s := Schedule{Machines: []int32{int32(machine)}}
		for _, op := range ops {
			s.Entries = append(s.Entries, Entry{Task: Task{heads[op], shop.Duration[op], tails[op]}, Op: op})
		}
		if len(ops) > 0 {
			s.LongestTailFirst()
			s.Taken = s.Value
			all = append(all, s)
		}
	}
	return all
}

func (r *relaxation) scheduleLargest(s *Schedule, g group) {
	s.Taken = r.largestOn(g)
	if s.Taken == general.NoCost {
		return
	}
	for _, op := range g.ops {
		if r.exits[op] > general.NoCost/2 {
			s.Entries = append(s.Entries, Entry{Task: Task{r.heads[op], r.lengths[op], r.exits[op]}, Op: op})
		}
	}
	s.LongestTailFirst()
}

func (r *relaxation) scheduleSum(s *Schedule, g group, alone int64) {
	visits, rest := r.visitsTo(g, alone)
	if len(visits) == 0 {
		return
	}
	takers := make([]int, len(visits))
	for i, v := range visits {
		s.Entries, takers[i] = append(s.Entries, Entry{Task: v.Task, Op: v.op, JobEnd: v.end}), i
	}
	workBefore := r.work
	s.Taken, s.By = r.sumOn(g, alone), "Smith's rule, with all jobs arriving with the first,"
	turns := s.ShortestLeftFirst()
	if r.work > workBefore { // the bound could afford an assignment problem
		s.Assign(r.shop, alone, takers, turns)
		return
	}
	s.Value, s.Sorted = rest+r.inTurn(visits, turns), true
	s.giveByUrgency(r.shop, takers, turns)
}

// giveByUrgency hands the turns out as inTurn counts them.
func (s *Schedule) giveByUrgency(shop *general.Shop, takers []int, turns []int64) {
	due := func(e Entry) int64 { return shop.Due[shop.Job[e.Op]] - e.Tail }
	counting, weight := shop.Objective.Term() == instances.LateTerm, int64(math.MaxInt64)
	slices.SortStableFunc(takers, func(a, b int) int { return cmp.Compare(due(s.Entries[a]), due(s.Entries[b])) })
	given := make([]int64, len(takers))
	for _, i := range takers {
		weight = min(weight, shop.Weight[shop.Job[s.Entries[i].Op]])
		if counting && turns[0] > due(s.Entries[i]) { // late anyway, so it may as well be last
			given[i], turns = turns[len(turns)-1], turns[:len(turns)-1]
		} else {
			given[i], turns = turns[0], turns[1:]
		}
	}
	s.give(given, func(e Entry, turn int64) int64 {
		if counting {
			return weight * min(max(turn-due(e), 0), 1)
		}
		return weight * max(turn-due(e), 0)
	})
}
