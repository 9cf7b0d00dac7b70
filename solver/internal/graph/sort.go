package graph

import "slices"

// Sort orders the operations so that each is ahead of those in after[op]. If
// that cannot be done it returns a cycle instead.
func Sort(after [][]Op) (sequence Sequence, cycle []Op) {
	waiting := make([]int, len(after))
	for _, succs := range after {
		for _, succ := range succs {
			waiting[succ]++
		}
	}
	for op := 1; op < len(after); op++ {
		if waiting[op] == 0 {
			sequence = append(sequence, Op(op))
		}
	}
	for i := 0; i < len(sequence); i++ {
		for _, succ := range after[sequence[i]] {
			waiting[succ]--
			if waiting[succ] == 0 {
				sequence = append(sequence, succ)
			}
		}
	}
	if len(sequence) == len(after)-1 {
		return sequence, nil
	}
	return nil, cycleAmong(after, waiting)
}

// cycleAmong walks backwards through the operations that still wait. Each waits
// for another of them, so the walk must come round.
func cycleAmong(after [][]Op, waiting []int) []Op {
	waitsFor, op := make([]Op, len(after)), None
	for pred, succs := range after {
		for _, succ := range succs {
			if waiting[pred] > 0 {
				waitsFor[succ], op = Op(pred), succ
			}
		}
	}
	for range after {
		op = waitsFor[op]
	}
	cycle := []Op{op}
	for pred := waitsFor[op]; pred != op; pred = waitsFor[pred] {
		cycle = append(cycle, pred)
	}
	slices.Reverse(cycle)
	return cycle
}
