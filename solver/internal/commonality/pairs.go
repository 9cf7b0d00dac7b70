package commonality

import (
	"context"
	"iter"

	"shoplab/internal/pause"
	"shoplab/solver/internal/graph"
)

const (
	// maxPairs bounds the work on all-pairs commonalities, whose number grows with
	// the square of the jobs. 1,400 jobs on 20 machines stay under it.
	maxPairs = 20_000_000
	// batch is how many schedules are asked about a pair before it may be given up.
	batch = 16
)

// Stride is 1 when Elements visits every pair. On a larger shop it visits one
// APC in Stride, so totals are to be multiplied by it, and are estimates.
func (e *Elite) Stride(kind Kind) int {
	if kind != APC {
		return 1
	}
	var pairs int64
	for _, ops := range e.shop.OnMachine {
		pairs += int64(len(ops)) * int64(len(ops)-1) / 2
	}
	return int(pairs/maxPairs) + 1
}

// partners visits each operation with those that it is paired with: every Stride-th of the
// later ones in its machine's list. It gives up when ctx ends.
func (e *Elite) partners(ctx context.Context) iter.Seq2[graph.Op, []graph.Op] {
	return func(yield func(graph.Op, []graph.Op) bool) {
		stride := e.Stride(APC)
		for _, ops := range e.shop.OnMachine {
			dealt := make([][]graph.Op, stride)
			for i, op := range ops {
				dealt[i%stride] = append(dealt[i%stride], op)
			}
			for i, op := range ops {
				first := i + 1 + i%stride
				if first >= len(ops) {
					continue
				}
				if pause.Err(ctx) != nil || !yield(op, dealt[first%stride][first/stride:]) {
					return
				}
			}
		}
	}
}

func (e *Elite) allPairs(ctx context.Context, quorum int) iter.Seq[Mined] {
	return func(yield func(Mined) bool) {
		for a, others := range e.partners(ctx) {
			for _, b := range others {
				ahead, behind := e.orders(a, b, quorum)
				if ahead >= quorum && !yield(Mined{Element{Kind: APC, A: a, B: b}, ahead}) {
					return
				}
				if behind >= quorum && !yield(Mined{Element{Kind: APC, A: b, B: a}, behind}) {
					return
				}
			}
		}
	}
}

// orders counts the schedules that have a ahead of b, and behind it. Both counts are 0 if neither
// can reach the quorum, or if the two are of one job or linked, so that no edge joins them.
func (e *Elite) orders(a, b graph.Op, quorum int) (ahead, behind int) {
	switch {
	case e.shop.Job[a] == e.shop.Job[b] || e.linked(a, b):
		return 0, 0
	case e.spans[a].precedes(e.spans[b]):
		return e.size, 0
	case e.spans[b].precedes(e.spans[a]):
		return 0, e.size
	}
	placesOfA, placesOfB := e.placesOf(a), e.placesOf(b)
	for from := 0; from < e.size; from += batch {
		to := min(from+batch, e.size)
		ahead += countAhead(placesOfA[from:to], placesOfB[from:to])
		if e.choices == nil {
			behind = to - ahead
		} else { // some schedules have neither order
			behind += countAhead(placesOfB[from:to], placesOfA[from:to])
		}
		if max(ahead, behind)+e.size-to < quorum {
			return 0, 0
		}
	}
	return ahead, behind
}

// before counts the schedules that have a ahead of b.
func (e *Elite) before(a, b graph.Op) int {
	switch {
	case e.spans[a].precedes(e.spans[b]):
		return e.size
	case e.spans[b].precedes(e.spans[a]):
		return 0
	}
	return countAhead(e.placesOf(a), e.placesOf(b))
}

func (e *Elite) placesOf(op graph.Op) []int32 { return e.place[int(op)*e.size:][:e.size] }

// countAhead counts the places that are at home and lower than the other's, by their sign bits.
func countAhead(places, others []int32) int {
	others = others[:len(places)]
	var count uint32
	for i, place := range places {
		count += uint32((place-others[i])&^place) >> 31
	}
	return int(count)
}

// A span holds an operation's lowest and highest place in the elite. On a long machine
// most pairs are so far apart that their spans settle them.
type span struct{ lowest, highest int32 }

func (s span) precedes(other span) bool { return s.lowest != away && s.highest < other.lowest }
