package general

import (
	"slices"

	"shoplab/internal/timing"
	"shoplab/solver/internal/graph"
)

// A Solution is a schedule in its shortest form. Any sequence with any choice of
// machines is feasible.
type Solution struct {
	Sequence graph.Sequence
	// Machine goes by Op. Without choices it may be the shop's own slice, so clone
	// it before a change.
	Machine []int32
}

// Clone returns a copy that shares nothing.
func (s Solution) Clone() Solution {
	return Solution{slices.Clone(s.Sequence), slices.Clone(s.Machine)}
}

// A Record is a new best value of a search.
type Record struct{ Iteration, Value int64 }

// A Timetable is a solution with everything as early as it can be.
type Timetable struct {
	// Starts and Ends go by Op. A start is that of the work, after any set-up.
	Starts, Ends    []int64
	Makespan, Value int64
}

// Time works a solution out in one pass.
func (s *Shop) Time(solution Solution) Timetable {
	floor := s.NewFloor()
	t := Timetable{Starts: make([]int64, len(s.Duration)), Ends: floor.Ends}
	for _, op := range solution.Sequence {
		t.Starts[op] = floor.Place(op, s.ChoiceOn(op, solution.Machine[op]))
		t.Makespan = max(t.Makespan, t.Ends[op])
	}
	t.Value = s.Value(t.Ends)
	return t
}

// Greedy completes a sequence: each operation in turn takes the machine on which
// it ends first.
func (s *Shop) Greedy(sequence graph.Sequence) Solution {
	if !s.Parts.Choices {
		return Solution{sequence, s.Machine}
	}
	floor, machines := s.NewFloor(), slices.Clone(s.Machine)
	for _, op := range sequence {
		choice := floor.Quickest(op)
		floor.Place(op, choice)
		machines[op] = choice.Machine
	}
	return Solution{sequence, machines}
}

// A Floor is the shop floor while a schedule is built from the front: the timing
// rule's builder, which here can also choose a machine.
type Floor struct {
	timing.Builder
	choices [][]Choice
}

// NewFloor returns the shop before any work.
func (s *Shop) NewFloor() *Floor { return &Floor{*s.Timing.NewBuilder(), s.Choices} }

// Quickest returns the first of the choices on which the operation would end first.
func (f *Floor) Quickest(op Op) (best Choice) {
	var earliest int64
	for i, choice := range f.choices[op] {
		end := f.Start(op, choice) + choice.Duration
		if i == 0 || end < earliest {
			best, earliest = choice, end
		}
	}
	return best
}
