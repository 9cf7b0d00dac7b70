package timing

import "slices"

// An Arc says that From ends before To begins.
type Arc struct{ From, To Op }

// With returns the shop with more predecessors, which come last in their lists.
func (s *Shop) With(arcs []Arc) *Shop {
	with := *s
	with.nodes = slices.Clone(s.nodes)
	for _, arc := range arcs {
		node := &with.nodes[arc.To]
		node.predecessors = append(slices.Clip(node.predecessors), arc.From)
	}
	return &with
}

// Successors returns, by Op, the operations that have it as a predecessor.
func (s *Shop) Successors() [][]Op {
	successors := make([][]Op, len(s.nodes))
	for op, node := range s.nodes {
		for _, predecessor := range node.predecessors {
			successors[predecessor] = append(successors[predecessor], Op(op))
		}
	}
	return successors
}

// Sort returns a topological order: each operation comes after its predecessors,
// and after those that the arcs put before it. If there is none it returns a cycle,
// in which each operation is before the next, and the last before the first.
func (s *Shop) Sort(arcs []Arc) (sequence, cycle []Op) {
	successors := s.Successors()
	for _, arc := range arcs {
		successors[arc.From] = append(successors[arc.From], arc.To)
	}
	waiting := make([]int, len(successors)) // by Op: its predecessors not yet in the sequence
	for _, list := range successors {
		for _, successor := range list {
			waiting[successor]++
		}
	}
	for op := 1; op < len(waiting); op++ {
		if waiting[op] == 0 {
			sequence = append(sequence, Op(op))
		}
	}
	for i := 0; i < len(sequence); i++ {
		for _, successor := range successors[sequence[i]] {
			waiting[successor]--
			if waiting[successor] == 0 {
				sequence = append(sequence, successor)
			}
		}
	}
	if len(sequence) < s.Ops() {
		return nil, findCycle(successors, waiting)
	}
	return sequence, nil
}

// findCycle walks backwards through the operations that still wait. Each waits
// for another of them, so the walk must come round.
func findCycle(successors [][]Op, waiting []int) []Op {
	waitsFor, op := make([]Op, len(successors)), None
	for predecessor, list := range successors {
		for _, successor := range list {
			if waiting[predecessor] > 0 {
				waitsFor[successor], op = Op(predecessor), successor
			}
		}
	}
	for range successors {
		op = waitsFor[op]
	}
	cycle := []Op{op}
	for earlier := waitsFor[op]; earlier != op; earlier = waitsFor[earlier] {
		cycle = append(cycle, earlier)
	}
	slices.Reverse(cycle)
	return cycle
}
