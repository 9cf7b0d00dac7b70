package commonality

import (
	"context"
	"math"
	"slices"

	"shoplab/instances"
	"shoplab/internal/pause"
	"shoplab/solver/internal/general"
	"shoplab/solver/internal/graph"
)

// A Kind is a kind of commonality.
type Kind int

// The paper's four kinds, the larger structure that it tried and dropped, and the
// kind for a choice of machines.
const (
	APC   Kind = iota // A is somewhere before B on their machine
	SEC               // B is first (A is None) or A is last (B is None)
	DPC               // B directly follows A
	CPC               // B directly follows A, on a critical path
	Chain             // A, B and C follow each other directly
	MAC               // A is on its home machine
	Kinds
)

// An Element is something that a schedule has or has not. One within a job of an open
// shop has seats for its operations; see jobs.go.
type Element struct {
	Kind    Kind
	A, B, C graph.Op
}

// Orders is a schedule as both evaluators show it.
type Orders interface {
	Before(a, b graph.Op) bool
	MachinePred(op graph.Op) graph.Op
	MachineSucc(op graph.Op) graph.Op
	CriticalArc(a, b graph.Op) bool
}

// In reports whether a schedule has the element, given that its operations are
// on their home machine.
func (e Element) In(g Orders) bool {
	switch {
	case e.Kind == MAC:
		return true
	case e.Kind == APC:
		return g.Before(e.A, e.B)
	case e.A == graph.None:
		return g.MachinePred(e.B) == graph.None
	case g.MachineSucc(e.A) != e.B:
		return false
	case e.Kind == CPC:
		return g.CriticalArc(e.A, e.B)
	}
	return e.Kind != Chain || g.MachineSucc(e.B) == e.C
}

// An Elite remembers where each operation stands in each of its schedules. That
// takes memory in proportion to the shop, where a list of all pairs would not.
//
// An operation's home is the machine on which most of the elite have it. Elements
// are about operations at home, as all that most of the elite share must be.
type Elite struct {
	shop    *graph.Shop // with every operation at home
	whole   *general.Shop
	choices [][]general.Choice // nil unless there is a choice of machines
	size    int
	best    graph.Sequence
	place   []int32    // these three have size entries for each operation
	succ    []graph.Op // the operation itself if either is away from home
	tight   []bool     // the arc to succ is critical
	spans   []span     // by operation
}

// away is the place of an operation that is not at home.
const away = -1

// NewElite mines one or more schedules, the best first. It returns nil if ctx ends.
func NewElite(ctx context.Context, shop *general.Shop, schedules []general.Solution) *Elite {
	e := &Elite{shop: shop.Shop, whole: shop, size: len(schedules), best: schedules[0].Sequence}
	if shop.Parts.Choices {
		e.shop, e.choices = shop.On(homes(shop, schedules)), shop.Choices
	}
	if shop.Kind == instances.Open {
		e.shop = withJobsAsMachines(e.shop)
	}
	cells := len(e.shop.Duration) * len(schedules)
	e.place, e.succ, e.tight = make([]int32, cells), make([]graph.Op, cells), make([]bool, cells)
	g, placed := general.New(shop, schedules[0]), make([]int32, shop.Machines())
	for i, solution := range schedules {
		if pause.Err(ctx) != nil {
			return nil
		}
		g.Load(solution)
		if shop.Kind == instances.Open {
			e.readRoutes(g, i)
		}
		clear(placed)
		for _, op := range solution.Sequence {
			cell, succ, machine := int(op)*e.size+i, g.MachineSucc(op), g.MachineOf(op)
			if machine == general.NoMachine {
				continue
			}
			e.place[cell], e.succ[cell] = placed[machine], succ
			e.tight[cell] = succ != graph.None && g.CriticalArc(op, succ)
			if g.NeedsMachine(op) {
				placed[machine]++
			}
			if !e.atHome(g, op) {
				e.place[cell] = away
			}
			if !e.atHome(g, op) || !e.atHome(g, succ) {
				e.succ[cell] = op
			}
		}
	}
	e.spans = make([]span, len(e.shop.Duration))
	for op := range e.spans {
		places := e.placesOf(graph.Op(op))
		e.spans[op] = span{slices.Min(places), slices.Max(places)}
	}
	return e
}

// homes gives a tie to the machine that the better schedules fill first.
func homes(shop *general.Shop, schedules []general.Solution) []int32 {
	home, votes := slices.Clone(shop.Machine), make([]int, shop.Machines())
	for op := 1; op < len(home); op++ {
		if home[op] == general.NoMachine {
			continue
		}
		for _, solution := range schedules {
			machine := solution.Machine[op]
			votes[machine]++
			if votes[machine] > votes[home[op]] {
				home[op] = machine
			}
		}
		for _, solution := range schedules {
			votes[solution.Machine[op]] = 0
		}
	}
	return home
}

// Homes returns, by Op, the machine on which most of the elite have it.
func (e *Elite) Homes() []int32 { return e.shop.Machine[:len(e.whole.Machine)] }

func (e *Elite) atHome(g *general.Graph, op graph.Op) bool {
	return op == graph.None || g.MachineOf(op) == e.shop.Machine[op]
}

// linked reports whether precedence between their jobs settles the order of two operations.
func (e *Elite) linked(a, b graph.Op) bool {
	return e.shop.Linked() && (slices.Contains(e.shop.OtherPreds(a), b) || slices.Contains(e.shop.OtherPreds(b), a))
}

// Has reports whether a schedule has the element, on its home machine.
func (e *Elite) Has(g *general.Graph, element Element) bool {
	if ops, inJob := element.Seated(e.whole); inJob {
		return ops.InRoutes(g)
	}
	allAtHome := e.atHome(g, element.A) && e.atHome(g, element.B) && e.atHome(g, element.C)
	return allAtHome && element.In(g)
}

// Size returns the number of schedules.
func (e *Elite) Size() int { return e.size }

// Quorum returns how many schedules make up at least a threshold share.
func (e *Elite) Quorum(threshold float64) int { return AtLeast(threshold, e.size) }

// AtLeast returns the fewest of n things, one or more, that make up a share.
func AtLeast(share float64, n int) int {
	// 0.07 × 100 is a shade over 7 in floating point.
	return max(1, int(math.Ceil(float64(share*float64(n))-1e-9)))
}

// Count returns the number of schedules that have the element.
func (e *Elite) Count(element Element) int {
	if element.Kind == APC {
		return e.before(element.A, element.B)
	}
	return e.countAmong(element, 0, e.size)
}

// HeldBy reports whether one of the schedules has the element.
func (e *Elite) HeldBy(element Element, schedule int) bool {
	if element.Kind == APC {
		a, b := e.place[int(element.A)*e.size+schedule], e.place[int(element.B)*e.size+schedule]
		return a != away && a < b
	}
	return e.countAmong(element, schedule, schedule+1) > 0
}

// countAmong is Count for a range of the schedules, and any kind but APC.
func (e *Elite) countAmong(element Element, from, to int) int {
	a, b, count := int(element.A)*e.size, int(element.B)*e.size, 0
	for i := from; i < to; i++ {
		has := e.succ[a+i] == element.B
		switch {
		case element.Kind == MAC:
			has = e.place[a+i] != away
		case element.A == graph.None:
			has = e.place[b+i] == 0
		case element.Kind == CPC:
			has = has && e.tight[a+i]
		case element.Kind == Chain:
			has = has && e.succ[b+i] == element.C
		}
		if has {
			count++
		}
	}
	return count
}
