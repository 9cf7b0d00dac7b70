package commonality

import (
	"context"
	"slices"

	"shoplab/internal/pause"
	"shoplab/solver/internal/general"
	"shoplab/solver/internal/graph"
)

// fewHeld operations are tried again in less time than is worth a look at the context.
const fewHeld = 32

// build lists operations in the order of wish, holding back each until the
// fixed commonalities allow it. A fixed direct pair reserves its machine, and
// reservations can deadlock. Then the operation that was shut out is sent ahead
// of the one that made the reservation, and the listing starts again. It fails if ctx ends.
func (f *Fixed) build(ctx context.Context, wish graph.Sequence) (graph.Sequence, bool) {
	later := slices.Clone(f.later)
	for range 4 * len(f.shop.Duration) {
		l := newListing(f, later)
		l.follow(ctx, wish)
		if len(l.sequence) == len(wish) {
			return l.sequence, true
		}
		shutOut, reserver, ok := l.deadlock()
		if !ok || pause.Err(ctx) != nil {
			break
		}
		later[shutOut] = append(slices.Clip(later[shutOut]), reserver)
	}
	return nil, false
}

type listing struct {
	*Fixed
	later    [][]graph.Op
	sequence graph.Sequence
	waitsFor []int32    // predecessors not yet listed
	reserved []graph.Op // by machine: the only operation that may come next
	left     []int      // by machine: operations not yet listed
	held     []graph.Op
}

func newListing(f *Fixed, later [][]graph.Op) *listing {
	l := &listing{Fixed: f, later: later, waitsFor: make([]int32, len(later)), reserved: slices.Clone(f.first)}
	for op := range later {
		l.waitsFor[f.shop.JobSucc[op]]++
		l.waitsFor[f.next[op]]++
		l.waitsFor[op] += int32(len(f.shop.OtherPreds(graph.Op(op))))
		for _, succ := range later[op] {
			l.waitsFor[succ]++
		}
	}
	for _, ops := range f.shop.OnMachine {
		l.left = append(l.left, len(ops))
	}
	return l
}

func (l *listing) follow(ctx context.Context, wish graph.Sequence) {
	for _, op := range wish {
		if !l.take(op) {
			l.held = append(l.held, op)
			continue
		}
		for before := -1; before != len(l.held); {
			if len(l.held) > fewHeld && pause.Err(ctx) != nil {
				return
			}
			before = len(l.held)
			l.held = slices.DeleteFunc(l.held, l.take)
		}
	}
}

// take lists op if its turn has come in all its seats.
func (l *listing) take(op graph.Op) bool {
	seats := l.seats(op)
	if !l.ready(op) || !l.ready(seats[1]) {
		return false
	}
	l.sequence = append(l.sequence, op)
	l.fill(op)
	if seats[1] != graph.None {
		l.fill(seats[1])
	}
	return true
}

func (l *listing) ready(seat general.Seat) bool {
	if l.waits(seat) {
		return false
	}
	if !l.shop.NeedsMachine(seat) {
		return true
	}
	machine := l.shop.Machine[seat]
	reservedForAnother := l.reserved[machine] != graph.None && l.reserved[machine] != seat
	mustComeLater := l.last[machine] == seat && l.left[machine] > 1
	return !reservedForAnother && !mustComeLater
}

func (l *listing) waits(seat general.Seat) bool { return seat != graph.None && l.waitsFor[seat] > 0 }

func (l *listing) fill(seat general.Seat) {
	if machine := l.shop.Machine[seat]; l.shop.NeedsMachine(seat) {
		l.reserved[machine] = l.next[seat]
		l.left[machine]--
	}
	l.waitsFor[l.shop.JobSucc[seat]]--
	l.waitsFor[l.next[seat]]--
	for _, succ := range l.later[seat] {
		l.waitsFor[succ]--
	}
	for _, succ := range l.shop.OtherSuccs(seat) {
		l.waitsFor[succ]--
	}
}

// deadlock finds a seat that only a reservation holds back, and the first of the
// chain that holds the reservation.
func (l *listing) deadlock() (shutOut, reserver general.Seat, ok bool) {
	for _, op := range l.held {
		seats := l.seats(op)
		if l.waits(op) || l.waits(seats[1]) {
			continue
		}
		for _, seat := range seats {
			if reserver := l.shutOutBy(seat); reserver != graph.None {
				return seat, reserver, true
			}
		}
	}
	return graph.None, graph.None, false
}

// shutOutBy returns the first of a chain that holds a seat back and could follow it, or None.
func (l *listing) shutOutBy(seat general.Seat) general.Seat {
	if !l.shop.NeedsMachine(seat) {
		return graph.None
	}
	machine := l.shop.Machine[seat]
	reserver := l.reserved[machine]
	shutOutByPair := reserver != seat && l.prev[reserver] != graph.None
	if l.last[machine] == seat || !shutOutByPair {
		return graph.None
	}
	reserver = l.chainStart(reserver)
	if l.first[machine] == reserver {
		return graph.None
	}
	return reserver
}
