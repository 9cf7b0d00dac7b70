package mip

import (
	"cmp"
	"math"
	"slices"

	"shoplab/instances"
	"shoplab/internal/timing"
)

// findHeadsAndTails gives every operation its quickest machine, and no set-up.
func (s *shop) findHeadsAndTails() {
	ends := make([]int64, len(s.ops)+1)
	for _, op := range s.sequence {
		arrival := s.Arrival(op.number, ends)
		op.head, ends[op.number] = math.MaxInt64, math.MaxInt64
		for _, choice := range op.choices {
			begin := timing.BeginOn(timing.ChoiceOf(choice), arrival, s.Opens)
			op.head, ends[op.number] = min(op.head, begin), min(ends[op.number], begin+choice.Duration)
		}
	}
	for _, op := range slices.Backward(s.sequence) {
		for _, number := range s.Predecessors(op.number) {
			before := s.numbered(number)
			before.tail = max(before.tail, op.shortest+op.tail)
		}
	}
}

// horizon returns a time by which some optimal schedule has ended. Only for the
// makespan may a good schedule set it: under another objective, the best may be longer.
func (s *shop) horizon(objective instances.Objective) int64 {
	horizon := s.in.Horizon()
	if objective == instances.Makespan {
		for _, list := range s.lists() {
			horizon = min(horizon, s.makespanOf(list))
		}
	}
	return horizon
}

// lists returns some orders in which the operations can be placed.
func (s *shop) lists() [][]*operation {
	by := func(key func(*operation) int64) []*operation {
		list := slices.Clone(s.sequence)
		slices.SortStableFunc(list, func(a, b *operation) int { return cmp.Compare(key(a), key(b)) })
		return list
	}
	switch {
	case s.in.Kind.OneOrder():
		return [][]*operation{s.ops}
	case s.in.Kind == instances.Open: // each job begins at another step
		return [][]*operation{by(func(op *operation) int64 { return int64((op.Job + op.Step) % len(s.byJob[op.Job])) })}
	}
	earliestFirst := by(func(op *operation) int64 { return op.head })
	mostWorkFirst := by(func(op *operation) int64 { return -op.shortest - op.tail })
	return [][]*operation{earliestFirst, mostWorkFirst}
}

// makespanOf places each operation of a list on the machine where it ends first.
func (s *shop) makespanOf(list []*operation) int64 {
	builder := s.NewBuilder()
	for _, op := range list {
		end := func(c instances.Choice) int64 { return builder.Start(op.number, timing.ChoiceOf(c)) + c.Duration }
		best := slices.MinFunc(op.choices, func(a, b instances.Choice) int { return cmp.Compare(end(a), end(b)) })
		builder.Place(op.number, timing.ChoiceOf(best))
	}
	return slices.Max(builder.Ends)
}

func (m *Model) latestEnd(op *operation) int64 { return m.Horizon - op.tail }

// explainBigM says how the model's big Ms were found, or nothing if it has none.
func (m *Model) explainBigM() string {
	if !slices.ContainsFunc(m.Groups, func(g *Group) bool { return g.Constraints[0].If != nil }) {
		return ""
	}
	why := "the time for all work in a row, after the last release"
	if m.Objective == instances.Makespan {
		why = "the makespan of a quick schedule, which an optimal one cannot exceed"
	}
	return "Each big M is the most by which its constraint could fail: the latest end of the first operation " +
		"(the horizon, less the work that must follow it) less the earliest start of the second, or less the due date. " +
		"The horizon is " + m.Instance.FormatTime(m.Horizon) + ", " + why + "."
}
