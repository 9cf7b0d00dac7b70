package bottleneck

import (
	"context"
	"iter"
	"slices"

	"shoplab/solver/internal/general"
	"shoplab/solver/internal/graph"
)

// A Board lets the caller make the procedure's choices. Orders go by machine, and are
// nil for an open one.
type Board struct{ p procedure }

// NewBoard returns one on which every machine is open.
func NewBoard(ctx context.Context, shop *general.Shop) *Board {
	return &Board{procedure{partial: newPartial(shop), ctx: ctx}}
}

// Set gives the machines orders that Fix has returned, and returns their value.
func (b *Board) Set(orders [][]graph.Op) int64 {
	p := b.p.partial
	clear(p.machPred)
	clear(p.machSucc)
	copy(p.orders, orders)
	for _, order := range orders {
		p.link(order)
	}
	p.sort(nil)
	p.measure()
	return p.makespan - p.offset
}

// Subproblem solves an open machine's one-machine problem under the orders that are set.
func (b *Board) Subproblem(machine int) Subproblem { return b.p.solveMachine(machine) }

// Fix returns the order that an open machine gets when one is wanted: the same, unless it closes a cycle.
func (b *Board) Fix(wanted []graph.Op) []graph.Op { return b.p.sort(wanted) }

// ValueOf returns what an order of its machine is worth in a subproblem.
func (b *Board) ValueOf(s Subproblem, order []graph.Op) int64 {
	var end, value int64
	for _, op := range order {
		task := s.Tasks[slices.Index(b.p.shop.OnMachine[s.Machine], op)]
		end = max(end, task.Head) + task.Duration
		value = max(value, end+task.Tail)
	}
	return value - b.p.offset
}

// BestOrders yields a subproblem's best orders, the nearest to a wanted one first. Each is
// valid until the next. It stops as soon as goOn, which it asks at every branch, says so.
func (b *Board) BestOrders(s Subproblem, wanted []graph.Op, goOn func() bool) iter.Seq[[]graph.Op] {
	return func(yield func([]graph.Op) bool) {
		order := slices.Clone(wanted)
		var extend func(fixed int) bool
		extend = func(fixed int) bool {
			if fixed == len(order) {
				return yield(order)
			}
			for i := fixed; i < len(order); i++ {
				order[fixed], order[i] = order[i], order[fixed]
				if !goOn() || b.ValueOf(s, order[:fixed+1]) <= s.Value && !extend(fixed+1) {
					return false
				}
				order[fixed], order[i] = order[i], order[fixed]
			}
			return true
		}
		extend(0)
	}
}
