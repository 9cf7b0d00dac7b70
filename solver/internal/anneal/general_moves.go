package anneal

import (
	"slices"

	"shoplab/instances"
	"shoplab/solver/internal/general"
	"shoplab/solver/internal/graph"
)

// A weighedJob comes with the weights of all jobs up to it.
type weighedJob struct {
	job  int
	upTo float64
}

// weighJobs lists the jobs that cost. Heavier ones are drawn more often.
func (a *generalAnnealer) weighJobs() {
	a.jobs = a.jobs[:0]
	var upTo float64
	countsLate := a.Graph.Shop.Objective.Term() == instances.LateTerm
	for job, weight := range a.Graph.Shop.Weight {
		if a.Graph.Matters(job) {
			if countsLate {
				upTo += float64(float64(weight) * a.nearness(job))
			} else {
				upTo += float64(weight)
			}
			a.jobs = append(a.jobs, weighedJob{job, upTo})
		}
	}
}

// nearness favours the late jobs that are nearly on time: in a count, the others gain
// nothing from a step forward.
func (a *generalAnnealer) nearness(job int) float64 {
	share := a.near / (float64(a.Graph.JobEnd(job)-a.Graph.Shop.Due[job]) + a.near)
	return share * share
}

// listMoves draws a job's critical path and lists its moves. A job that has none
// passes the turn on.
func (a *generalAnnealer) listMoves() {
	g := a.Graph
	a.offers = a.offers[:0]
	if len(a.jobs) == 0 {
		return
	}
	drawn, at := a.rng.Float64()*a.jobs[len(a.jobs)-1].upTo, 0
	for a.jobs[at].upTo < drawn {
		at++
	}
	ties := a.source.Uint64()
	for range a.jobs {
		a.path = g.CriticalPath(a.path, a.jobs[at].job, ties)
		a.offers = g.Swaps(a.offers, a.path, a.Neighbourhood)
		if a.Fixed != nil {
			forbidden := func(seat general.Seat) bool { return a.Fixed.Forbids(g, g.SwapAt(seat)) }
			a.offers = slices.DeleteFunc(a.offers, forbidden)
		}
		if g.Shop.Parts.Choices {
			a.listTransfers()
		}
		if len(a.offers) > 0 {
			return
		}
		at = (at + 1) % len(a.jobs)
	}
}

func (a *generalAnnealer) listTransfers() {
	for _, op := range a.path {
		if len(a.Graph.Shop.Choices[op]) > 1 && !a.Fixed.Settled(op) {
			a.offers = append(a.offers, -op)
		}
	}
}

// leap sometimes stretches a swap, so that one of the two passes a whole string of
// neighbours that precedence ties together. Swap by swap it would have to stop inside
// the string, which can cost much more than either end.
func (a *generalAnnealer) leap(first graph.Op) (general.Move, bool) {
	g, shop := a.Graph, a.Graph.Shop
	if !shop.Linked() || a.Fixed != nil {
		return general.Move{}, false
	}
	second := g.MachineSucc(first)
	switch a.rng.IntN(3) {
	case 0:
		end := second
		for shop.Tied(end, g.MachineSucc(end)) {
			end = g.MachineSucc(end)
		}
		return general.Move{Op: first, Machine: g.MachineOf(first), After: end}, end != second
	case 1:
		front := first
		for shop.Tied(g.MachinePred(front), front) {
			front = g.MachinePred(front)
		}
		return general.Move{Op: second, Machine: g.MachineOf(first), After: g.MachinePred(front)}, front != first
	}
	return general.Move{}, false
}

// propose draws a move. It fails if that would part a fixed commonality.
func (a *generalAnnealer) propose() (general.Move, bool) {
	g, op := a.Graph, a.offers[a.rng.IntN(len(a.offers))]
	if op > 0 {
		swap := g.SwapAt(op)
		a.Proposed, a.Transfer = graph.Swap{First: swap.Op, Second: swap.After}, general.Move{}
		if swap.ChangesRoute() {
			a.Transfer = swap
		}
		if leap, ok := a.leap(op); ok {
			a.Transfer = leap
			return leap, true
		}
		return swap, true
	}
	op = -op
	choices := g.Shop.Choices[op]
	choice := choices[a.rng.IntN(len(choices)-1)]
	if choice.Machine == g.MachineOf(op) {
		choice = choices[len(choices)-1]
	}
	arrival := g.Arrival(op)
	a.Transfer = g.At(op, choice.Machine, arrival+a.rng.Int64N(g.End(op)-arrival+1))
	next := g.FirstOn(choice.Machine)
	if a.Transfer.After != graph.None {
		next = g.MachineSucc(a.Transfer.After)
	}
	return a.Transfer, !a.Fixed.Shuts(choice.Machine, a.Transfer.After, next)
}
