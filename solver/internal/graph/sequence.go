package graph

import (
	"slices"

	"shoplab/instances"
)

// A Sequence is a schedule in its shortest form: every operation once, each
// after its predecessors. Machines work in the order of the sequence, so it
// is a topological order of its graph and can hold no cycle. In an open shop, jobs
// too work in its order. Where all machines have one order, it goes job by job.
type Sequence []Op

// Starts returns each operation's earliest start under the sequence, and the
// makespan.
func (s *Shop) Starts(sequence Sequence) (starts []int64, makespan int64) {
	starts = make([]int64, len(s.Duration))
	free := make([]int64, len(s.OnMachine))
	for _, op := range sequence {
		pred := s.JobPred[op]
		start := starts[pred] + s.Duration[pred]
		for _, other := range s.OtherPreds(op) {
			start = max(start, starts[other]+s.Duration[other])
		}
		if s.NeedsMachine(op) {
			start = max(start, free[s.Machine[op]])
			free[s.Machine[op]] = start + s.Duration[op]
		}
		starts[op] = start
		makespan = max(makespan, start+s.Duration[op])
	}
	return starts, makespan
}

// ByStart returns the sequence of a feasible schedule.
func (s *Shop) ByStart(starts []int64) Sequence {
	sequence := s.byNumber()
	// Ties go by number, which keeps zero-length operations in their job's order. In an
	// open shop, those come first.
	if s.Kind == instances.Open {
		sequence = sequence.sortedBy(s.Duration)
	}
	sequence = sequence.sortedBy(starts)
	if s.Kind.OneOrder() {
		return s.JobByJob(s.sharedOrder(sequence))
	}
	return s.Repaired(sequence)
}

// sortedBy is a stable radix sort by a key for each Op, which overwrites its receiver. Mining
// sorts every schedule of the elite, and by comparisons that took most of its time.
func (s Sequence) sortedBy(keys []int64) Sequence {
	lowest, spare := slices.Min(keys), make(Sequence, len(s))
	for shift, width := 0, uint64(slices.Max(keys)-lowest); width>>shift > 0; shift += 8 {
		digit := func(op Op) uint8 { return uint8(uint64(keys[op]-lowest) >> shift) }
		var next [256]int
		for _, op := range s {
			next[digit(op)]++
		}
		place := 0
		for d, count := range next {
			next[d], place = place, place+count
		}
		for _, op := range s {
			d := digit(op)
			spare[next[d]] = op
			next[d]++
		}
		s, spare = spare, s
	}
	return s
}
