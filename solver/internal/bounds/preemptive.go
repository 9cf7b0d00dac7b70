package bounds

import (
	"slices"

	"shoplab/solver/internal/general"
	"shoplab/solver/internal/minheap"
)

// noTurn is the Turn of an entry whose job counts elsewhere.
const noTurn = -1

// A Schedule is the pre-emptive schedule behind a bound, for people to look at. Jackson
// and Turns are the fast kernels, which keep no pieces.
type Schedule struct {
	// Machines are taken for one that is so many times as fast.
	Machines []int32
	Entries  []Entry
	// Value is the highest Cost or, under a sum, Rest and all the Costs.
	Value, Rest int64
	// Sorted says that the turns went by urgency, at the lowest weight, and not by an assignment problem.
	Sorted bool
	// Taken is what the bound in use takes from these machines. Where that is not Value, By names its rule.
	Taken int64
	By    string
}

// An Entry is a task in a Schedule. Under a maximum, a due date shortens its Tail.
type Entry struct {
	Task
	Op     general.Op
	JobEnd int64 // if the job were alone; only a sum needs it
	// Pieces are starts and ends, in ticks times the number of machines.
	Pieces [][2]int64
	// Turn is when the bound takes the task to end, and Cost what its job then costs.
	Turn, Cost int64
}

// run always works on the ready entry with the lowest key, and interrupts none for an equal.
// Each entry's Turn becomes its own end.
func (s *Schedule) run(key func(e Entry, left int64) int64) {
	const idle = -1
	var future, ready minheap.Heap
	speed, left := int64(len(s.Machines)), make([]int64, len(s.Entries))
	for i, e := range s.Entries {
		future.Push(speed*e.Head, int32(i))
		left[i] = e.Duration
	}
	keyOf := func(i int32) int64 { return key(s.Entries[i], left[i]) }
	now, running := int64(0), int32(idle)
	for running != idle || len(future)+len(ready) > 0 {
		if running == idle && len(ready) == 0 {
			now = max(now, future[0].Key)
		}
		for len(future) > 0 && future[0].Key <= now {
			i := future.Pop().Item
			ready.Push(keyOf(i), i)
		}
		if running != idle && len(ready) > 0 && ready[0].Key < keyOf(running) {
			ready.Push(keyOf(running), running)
			running = idle
		}
		if running == idle {
			running = ready.Pop().Item
			s.Entries[running].Pieces = append(s.Entries[running].Pieces, [2]int64{now, now})
		}
		e, work := &s.Entries[running], left[running]
		if len(future) > 0 {
			work = min(work, future[0].Key-now)
		}
		now += work
		left[running] -= work
		e.Pieces[len(e.Pieces)-1][1] = now
		if left[running] == 0 {
			e.Turn, running = divideUp(now, speed), idle
		}
	}
}

// LongestTailFirst schedules the entries by Jackson's rule, which bounds a maximum.
func (s *Schedule) LongestTailFirst() {
	s.run(func(e Entry, _ int64) int64 { return -e.Tail })
	s.Value = general.NoCost
	for i := range s.Entries {
		e := &s.Entries[i]
		e.Cost = e.Turn + e.Tail
		s.Value = max(s.Value, e.Cost)
	}
}

// ShortestLeftFirst schedules the entries by the shortest remaining time, and returns their ends in order.
func (s *Schedule) ShortestLeftFirst() (turns []int64) {
	s.run(func(_ Entry, left int64) int64 { return left })
	for _, e := range s.Entries {
		turns = append(turns, e.Turn)
	}
	slices.Sort(turns)
	return turns
}

// Assign gives each turn to one of the takers, which index the entries, at the least cost.
// alone is the value with every job alone.
func (s *Schedule) Assign(shop *general.Shop, alone int64, takers []int, turns []int64) {
	cost := func(e Entry, turn int64) int64 { return shop.Cost(int(shop.Job[e.Op]), max(e.JobEnd, turn+e.Tail)) }
	extra := func(e Entry, turn int64) int64 { return cost(e, turn) - shop.Cost(int(shop.Job[e.Op]), e.JobEnd) }
	var matcher Matcher
	least := matcher.Cheapest(len(turns), len(takers), func(turn, i int) int64 {
		return extra(s.Entries[takers[i]], turns[turn])
	})
	given := slices.Repeat([]int64{noTurn}, len(s.Entries))
	for i, taker := range takers {
		if row := matcher.rowOf[i]; row > 0 {
			given[taker] = turns[row-1]
		}
	}
	s.Value = alone + least
	s.give(given, cost)
}

// give hands the turns out, unless the entries' own ends cost the same and so are easier to follow.
func (s *Schedule) give(turns []int64, cost func(e Entry, turn int64) int64) {
	var own, given int64
	for i, e := range s.Entries {
		own += cost(e, e.Turn)
		if turns[i] != noTurn {
			given += cost(e, turns[i])
		}
	}
	keepOwn := own == given && !slices.Contains(turns, noTurn)
	for i := range s.Entries {
		e := &s.Entries[i]
		if !keepOwn {
			e.Turn = turns[i]
		}
		if e.Turn != noTurn {
			e.Cost = cost(*e, e.Turn)
		}
	}
	s.Rest = s.Value - given
}
