package commonality

import (
	"cmp"
	"context"
	"iter"
	"slices"

	"shoplab/internal/pause"
	"shoplab/solver/internal/graph"
)

// A Mined element comes with the number of elite schedules that have it.
type Mined struct {
	Element
	Count int
}

// Elements visits the elements of a kind that at least quorum schedules have. It gives up
// when ctx ends.
func (e *Elite) Elements(ctx context.Context, kind Kind, quorum int) iter.Seq[Mined] {
	switch kind {
	case APC:
		return e.allPairs(ctx, quorum)
	case MAC:
		return e.assignments(quorum)
	}
	return func(yield func(Mined) bool) {
		count := census{Elite: e, latest: make([]int32, len(e.shop.Duration))}
		for _, ops := range e.shop.OnMachine {
			for _, op := range ops {
				if pause.Err(ctx) != nil {
					return
				}
				for _, mined := range count.startingAt(kind, op) {
					if mined.Count >= quorum && !yield(mined) {
						return
					}
				}
			}
		}
	}
}

// A census counts the elements that begin with an operation, in one pass over the elite.
type census struct {
	*Elite
	found []Mined
	// Those found that have the same B are a linked list, of their indices plus 1.
	latest  []int32 // by B; all zero between calls
	earlier []int32 // beside found
}

// startingAt returns them as they first appear. They are valid until the next call.
func (c *census) startingAt(kind Kind, op graph.Op) []Mined {
	c.found, c.earlier = c.found[:0], c.earlier[:0]
	if kind == SEC {
		first, last := Element{Kind: SEC, B: op}, Element{Kind: SEC, A: op}
		c.found = append(c.found, Mined{first, c.Count(first)}, Mined{last, c.Count(last)})
		return c.found
	}
	for i := range c.size {
		cell := int(op)*c.size + i
		element := Element{Kind: kind, A: op, B: c.succ[cell]}
		if kind == Chain {
			element.C = c.succ[int(element.B)*c.size+i]
		}
		if !isSuccessor(op, element.B) || kind == Chain && !isSuccessor(element.B, element.C) {
			continue
		}
		entry := c.entryOf(element)
		if kind != CPC || c.tight[cell] {
			entry.Count++
		}
	}
	for _, mined := range c.found {
		c.latest[mined.B] = 0
	}
	return c.found
}

func (c *census) entryOf(element Element) *Mined {
	for at := c.latest[element.B]; at > 0; at = c.earlier[at-1] {
		if c.found[at-1].C == element.C {
			return &c.found[at-1]
		}
	}
	c.found, c.earlier = append(c.found, Mined{Element: element}), append(c.earlier, c.latest[element.B])
	c.latest[element.B] = int32(len(c.found))
	return &c.found[len(c.found)-1]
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

// Number returns how many elements of a kind at least quorum schedules have. It is
// quicker than Tally, and too low if ctx ends.
func (e *Elite) Number(ctx context.Context, kind Kind, quorum int) (number int) {
	for range e.Elements(ctx, kind, quorum) {
		number++
	}
	return number * e.Stride(kind)
}

// Tally returns, for each q from 0 to Size, the number of elements of a kind
// that at least q schedules, and at least one, have.
func (e *Elite) Tally(kind Kind) []int {
	tally, stride := make([]int, e.size+1), e.Stride(kind)
	for mined := range e.Elements(context.Background(), kind, 1) {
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
