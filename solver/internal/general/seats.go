package general

import (
	"shoplab/instances"
	"shoplab/solver/internal/graph"
)

// A Seat is an operation as a member of one order. Its seat on its machine has its own
// number. In an open shop it has a second one, in its job, numbered after all operations.
type Seat = Op

// JobSeat returns an operation's seat in its job, and None for None.
func (s *Shop) JobSeat(op Op) Seat {
	if op == None {
		return None
	}
	return op + Op(s.Ops())
}

// Seated returns the operation that has a seat, and whether that is the one in its job.
func (s *Shop) Seated(seat Seat) (op Op, inJob bool) {
	if ops := Op(s.Ops()); seat > ops {
		return seat - ops, true
	}
	return seat, false
}

// SwapAt returns the move that takes the operation in a seat behind its successor there.
func (g *Graph) SwapAt(seat Seat) Move {
	op, inJob := g.Shop.Seated(seat)
	switch {
	case g.twinFollows(op):
		return Move{op, InBoth, g.nodes[op].jobSucc}
	case inJob:
		return g.swapInJob(op)
	}
	return g.Swap(op)
}

// twinFollows reports whether, in an open shop, one operation is next after op both
// in its job and on its machine.
func (g *Graph) twinFollows(op Op) bool {
	n := &g.nodes[op]
	return n.jobSucc == n.machineSucc && n.jobSucc != None && g.open()
}

// The orders that join two neighbours on a path, as bits.
const byMachine, byJob = 1, 2

func (g *Graph) joining(first, second Op) (orders int) {
	if g.nodes[first].machineSucc == second {
		orders = byMachine
	}
	if g.nodes[first].jobSucc == second {
		orders |= byJob
	}
	return orders
}

// openSwaps is Swaps where every arc of the path is in a block, on a machine or within a job.
func (g *Graph) openSwaps(firsts []Seat, path []Op, neighbourhood graph.Neighbourhood) []Seat {
	if len(path) < 2 {
		return firsts
	}
	shop, parts := g.Shop, &g.Shop.Parts
	anywhere := neighbourhood == graph.EveryArc || len(path) == 2 || parts.Setups
	// A path's end that counts as part of its block drops the outer edge of that block.
	later, this := 0, g.joining(path[1], path[0])
	if shop.Objective == instances.Makespan {
		later = this
	}
	for i := 1; i < len(path); i++ {
		first, earlier := path[i], 0
		if i+1 < len(path) {
			earlier = g.joining(path[i+1], first)
		} else if !parts.Releases && !parts.MachineReleases {
			earlier = this
		}
		switch {
		case !anywhere && later == this && earlier == this:
		case this != byMachine:
			firsts = append(firsts, shop.JobSeat(first))
		case shop.Job[first] != shop.Job[path[i-1]]:
			firsts = append(firsts, first)
		}
		later, this = this, earlier
	}
	return firsts
}
