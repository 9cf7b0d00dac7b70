package commonality

import (
	"context"
	"slices"

	"shoplab/internal/pause"
	"shoplab/solver/internal/general"
	"shoplab/solver/internal/graph"
)

// maxFixed bounds the work of fixing commonalities on a large shop.
const maxFixed = 20_000

// AllMachines lets Fix take commonalities from every machine.
const AllMachines = -1

// Fixed is a set of APCs, SECs, DPCs and MACs that can all hold at once. It never
// changes, so all workers share one. A nil *Fixed fixes nothing.
type Fixed struct {
	shop        *graph.Shop
	whole       *general.Shop
	later       [][]graph.Op // fixed APCs
	next, prev  []graph.Op   // fixed DPCs
	first, last []graph.Op   // fixed SECs, by machine
	// witness is a schedule that keeps them all.
	witness graph.Sequence
	// settled marks the operations that must stay on their home machine.
	settled []bool
}

// Fix takes the commonalities of one machine, or of all, most frequent first.
// It skips any for which it finds no schedule that also keeps those before, and
// the rest if ctx ends.
func Fix(ctx context.Context, elite *Elite, rules Rules, machine int) *Fixed {
	shop, size := elite.shop, len(elite.shop.Duration)
	f := &Fixed{
		shop: shop, whole: elite.whole, witness: elite.best, settled: make([]bool, size),
		later: make([][]graph.Op, size), next: make([]graph.Op, size), prev: make([]graph.Op, size),
		first: make([]graph.Op, len(shop.OnMachine)), last: make([]graph.Op, len(shop.OnMachine)),
	}
	wanted := func(op graph.Op) bool { return machine == AllMachines || int(shop.Machine[op]) == machine }
	candidates := func(yield func(Mined) bool) {
		for _, kind := range []Kind{SEC, DPC, APC} {
			for mined := range elite.Elements(ctx, kind, elite.Quorum(rules.Of[kind].Threshold)) {
				if wanted(max(mined.A, mined.B)) && !yield(mined) {
					return
				}
			}
		}
	}
	witness := general.New(elite.whole, general.Solution{Sequence: f.witness, Machine: f.Machines()})
	for _, mined := range MostFrequent(candidates, maxFixed) {
		if pause.Err(ctx) != nil {
			break
		}
		takeBack, ok := f.add(mined.Element)
		if !ok {
			continue
		}
		if !elite.Has(witness, mined.Element) {
			sequence, ok := f.build(ctx, f.witness)
			if !ok {
				takeBack()
				continue
			}
			f.witness = sequence
			witness.Load(general.Solution{Sequence: sequence, Machine: f.Machines()})
		}
		f.settled[mined.A], f.settled[mined.B] = true, true
	}
	for mined := range elite.Elements(ctx, MAC, elite.Quorum(rules.Of[MAC].Threshold)) {
		f.settled[mined.A] = f.settled[mined.A] || wanted(mined.A)
	}
	return f
}

// chainStart follows the fixed direct pairs back from an operation.
func (f *Fixed) chainStart(op graph.Op) graph.Op {
	for f.prev[op] != graph.None {
		op = f.prev[op]
	}
	return op
}

// add records an element unless its place is taken, or it closes a ring of direct pairs.
func (f *Fixed) add(e Element) (takeBack func(), ok bool) {
	claim := func(slot *graph.Op, op graph.Op) (func(), bool) {
		if *slot != graph.None {
			return nil, false
		}
		*slot = op
		return func() { *slot = graph.None }, true
	}
	switch {
	case e.Kind == APC:
		f.later[e.A] = append(f.later[e.A], e.B)
		return func() { f.later[e.A] = f.later[e.A][:len(f.later[e.A])-1] }, true
	case e.A == graph.None:
		return claim(&f.first[f.shop.Machine[e.B]], e.B)
	case e.B == graph.None:
		return claim(&f.last[f.shop.Machine[e.A]], e.A)
	case f.next[e.A] != graph.None || f.prev[e.B] != graph.None || f.chainStart(e.A) == e.B:
		return nil, false
	}
	f.next[e.A], f.prev[e.B] = e.B, e.A
	return func() { f.next[e.A], f.prev[e.B] = graph.None, graph.None }, true
}

// Breaks reports whether a swap would break a fixed commonality.
func (f *Fixed) Breaks(s graph.Swap) bool { return f.breaksOn(f.shop.Machine[s.First], s) }

// breaksOn is Breaks for operations that may be away from home.
func (f *Fixed) breaksOn(machine int32, s graph.Swap) bool {
	u, v := s.First, s.Second
	inDirectPair := f.prev[u]|f.next[u]|f.prev[v]|f.next[v] != graph.None
	atFixedEnd := f.first[machine] == u || f.last[machine] == v
	return inDirectPair || atFixedEnd || slices.Contains(f.later[u], v)
}

// Settled reports whether an operation must stay on its machine.
func (f *Fixed) Settled(op graph.Op) bool { return f != nil && f.settled[op] }

// Shuts reports whether nothing may come between two neighbours on a machine,
// either of which may be None.
func (f *Fixed) Shuts(machine int32, a, b graph.Op) bool {
	if f == nil {
		return false
	}
	nothingAfterA := a != graph.None && (f.next[a] != graph.None || f.last[machine] == a)
	nothingBeforeB := b != graph.None && f.first[machine] == b
	return nothingAfterA || nothingBeforeB
}

// Machines returns those of the schedules that Around builds.
func (f *Fixed) Machines() []int32 { return f.shop.Machine[:len(f.whole.Machine)] }

// Around returns a schedule that keeps the fixed commonalities and otherwise
// follows wish as far as it can, or not at all if ctx ends.
func (f *Fixed) Around(ctx context.Context, wish graph.Sequence) graph.Sequence {
	if sequence, ok := f.build(ctx, wish); ok {
		return sequence
	}
	return f.witness
}
