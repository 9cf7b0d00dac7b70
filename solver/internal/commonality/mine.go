package commonality

import (
	"cmp"
	"iter"
	"slices"

	"shoplab/internal/pause"
	"shoplab/solver/internal/graph"
)

// maxPairs bounds the work on all-pairs commonalities, whose number grows with
// the square of the jobs. 1,400 jobs on 20 machines stay under it.
const maxPairs = 20_000_000

// A Mined element comes with the number of elite schedules that have it.
type Mined struct {
	Element
	Count int
}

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

// Elements visits the elements of a kind that at least quorum schedules have.
func (e *Elite) Elements(kind Kind, quorum int) iter.Seq[Mined] {
	switch kind {
	case APC:
		return e.allPairs(quorum)
	case MAC:
		return e.assignments(quorum)
	}
	return func(yield func(Mined) bool) {
		var seen []Element
		for _, ops := range e.shop.OnMachine {
			pause.IfDue()
			for _, op := range ops {
				seen = e.startingAt(seen[:0], kind, op)
				for _, element := range seen {
					if count := e.Count(element); count >= quorum && !yield(Mined{element, count}) {
						return
					}
				}
			}
		}
	}
}

// startingAt appends the different elements that could begin with op.
func (e *Elite) startingAt(elements []Element, kind Kind, op graph.Op) []Element {
	if kind == SEC {
		return append(elements, Element{Kind: SEC, B: op}, Element{Kind: SEC, A: op})
	}
	for i := range e.size {
		element := Element{Kind: kind, A: op, B: e.succ[int(op)*e.size+i]}
		if kind == Chain {
			element.C = e.succ[int(element.B)*e.size+i]
		}
		whole := isSuccessor(op, element.B) && (kind != Chain || isSuccessor(element.B, element.C))
		if whole && !slices.Contains(elements, element) {
			elements = append(elements, element)
		}
	}
	return elements
}

// isSuccessor reports whether op's entry in Elite.succ names an operation that follows it.
func isSuccessor(op, succ graph.Op) bool { return succ != graph.None && succ != op }

// assignments leaves out operations that have no choice.
func (e *Elite) assignments(quorum int) iter.Seq[Mined] {
	return func(yield func(Mined) bool) {
		for op, choices := range e.choices {
			if len(choices) < 2 {
				continue
			}
			element := Element{Kind: MAC, A: graph.Op(op)}
			if count := e.Count(element); count >= quorum && !yield(Mined{element, count}) {
				return
			}
		}
	}
}

// allPairs leaves out two operations that are of one job or linked: no edge joins them.
func (e *Elite) allPairs(quorum int) iter.Seq[Mined] {
	return func(yield func(Mined) bool) {
		stride := e.Stride(APC)
		for _, ops := range e.shop.OnMachine {
			for i, a := range ops {
				pause.IfDue()
				for j := i + 1 + i%stride; j < len(ops); j += stride {
					b := ops[j]
					if e.shop.Job[a] == e.shop.Job[b] || e.linked(a, b) {
						continue
					}
					count := e.before(a, b)
					if count >= quorum && !yield(Mined{Element{Kind: APC, A: a, B: b}, count}) {
						return
					}
					count = e.size - count
					if e.choices != nil { // some schedules have neither order
						count = e.before(b, a)
					}
					if count >= quorum && !yield(Mined{Element{Kind: APC, A: b, B: a}, count}) {
						return
					}
				}
			}
		}
	}
}

// Tally returns, for each q from 0 to Size, the number of elements of a kind
// that at least q schedules, and at least one, have.
func (e *Elite) Tally(kind Kind) []int {
	tally, stride := make([]int, e.size+1), e.Stride(kind)
	for mined := range e.Elements(kind, 1) {
		tally[mined.Count] += stride
	}
	for q := e.size - 1; q >= 0; q-- {
		tally[q] += tally[q+1]
	}
	return tally
}

// MostFrequent returns at most limit of the elements, the most frequent first
// and otherwise in the order in which they come.
func MostFrequent(elements iter.Seq[Mined], limit int) []Mined {
	var list []Mined
	floor := 0
	trim := func() {
		slices.SortStableFunc(list, func(a, b Mined) int { return cmp.Compare(b.Count, a.Count) })
		if len(list) > limit {
			floor, list = list[limit].Count, list[:limit]
		}
	}
	for mined := range elements {
		if mined.Count > floor {
			list = append(list, mined)
		}
		if len(list) > 2*limit {
			trim()
		}
	}
	trim()
	return list
}
