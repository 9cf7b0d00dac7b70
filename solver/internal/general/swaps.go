package general

import (
	"slices"

	"shoplab/instances"
	"shoplab/solver/internal/graph"
)

// Swaps appends the seats at which a swap (see [Graph.SwapAt]) may shorten a path
// from CriticalPath, the latest first.
//
// N5 swaps at the ends of blocks, since no other swap shortens the path. That
// fails with set-ups, where the neighbours before a block count too. The front of
// the first block counts where there are release times, and the back of the last
// unless the objective is the makespan.
func (g *Graph) Swaps(firsts []Seat, path []Op, neighbourhood graph.Neighbourhood) []Seat {
	if g.open() {
		firsts = g.openSwaps(firsts, path, neighbourhood)
	} else {
		firsts = g.machineSwaps(firsts, path, neighbourhood)
	}
	if g.Shop.Parts.Setups {
		return g.setupSwaps(firsts, path)
	}
	return firsts
}

func (g *Graph) machineSwaps(firsts, path []Op, neighbourhood graph.Neighbourhood) []Op {
	parts := &g.Shop.Parts
	anywhere := neighbourhood == graph.EveryArc || len(path) == 2 || parts.Setups
	// A path's end that counts as a machine arc drops the outer edge of its block.
	later, dropFront := g.Shop.Objective == instances.Makespan, !parts.Releases && !parts.MachineReleases
	for i := 1; i < len(path); i++ {
		first, second := path[i], path[i-1]
		this, earlier := g.inOneBlock(first, second), dropFront
		if i+1 < len(path) {
			earlier = g.inOneBlock(path[i+1], first)
		}
		if this && (anywhere || !later || !earlier) && g.Shop.Job[first] != g.Shop.Job[second] {
			firsts = append(firsts, first)
		}
		later = this
	}
	return firsts
}

// inOneBlock reports whether neighbours on a critical path are joined by their
// machine, and by no arc between their jobs.
func (g *Graph) inOneBlock(first, second Op) bool {
	return g.nodes[second].machinePred == first && !slices.Contains(g.Shop.OtherPreds(second), first)
}

// setupSwaps gives a block that begins with a set-up another predecessor.
func (g *Graph) setupSwaps(firsts, path []Op) []Op {
	for i, op := range path {
		pred := g.nodes[op].machinePred
		if g.Begin(op) == g.Start(op) || i+1 < len(path) && path[i+1] == pred {
			continue
		}
		candidates := [3]Op{g.nodes[pred].machinePred, pred, op}
		if i > 0 && path[i-1] == g.nodes[op].machineSucc {
			candidates[2] = None // it is listed already
		}
		for _, first := range candidates {
			second := g.nodes[first].machineSucc
			if second != None && !g.Shop.Tied(first, second) || g.twinFollows(first) {
				firsts = append(firsts, first)
			}
		}
	}
	return firsts
}

// At returns the move that puts an operation on another machine, behind all that
// begins there before a time. No cycle closes if the time is between the job's
// arrival and the operation's present end.
func (g *Graph) At(op Op, machine int32, time int64) Move {
	m := Move{Op: op, Machine: machine}
	for other := g.first[machine]; other != None && g.Begin(other) < time; other = g.nodes[other].machineSucc {
		m.After = other
	}
	return m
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
