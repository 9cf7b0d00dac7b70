package exact

import (
	"context"
	"sync"

	"shoplab/instances"
	"shoplab/internal/pause"
	"shoplab/solver/internal/general"
	"shoplab/solver/internal/lcg"
)

const (
	// stepsPerUnit converts a solver's steps to the units of the budget.
	stepsPerUnit = 250
	// A round is the work between two exchanges. It grows until it is long beside
	// waking a core, and stays short beside the wait for a Stop button.
	firstRound, longestRound = 125, 4000
	// boundEvery is how many rounds there are to each with the lower-bound search.
	boundEvery = 4
)

// A portfolio is two provers, which aim just below the best value, and a search for a
// higher lower bound. Two of them work in each round. They learn of each other only
// between rounds, so that it does not matter whether they work at once or in turn.
type portfolio struct {
	provers    [2]*worker
	lowerBound lowerBoundSearch
	rounds     int
	length     int64 // of the next round
}

// newPortfolio returns nil if ctx ends between its models.
func newPortfolio(ctx context.Context, shop *general.Shop, options Options) *portfolio {
	seed, p := options.Seed, &portfolio{length: firstRound}
	// Not-first and not-last save failures, but in a prover they cost more than that.
	p.provers[0] = newWorker(shop, lcg.Style{Seed: seed, FailFirst: true}, addPredecessors, addEdgeFinder)
	if pause.Err(ctx) != nil {
		return nil
	}
	second := []func(*machine){addPredecessors, addEdgeFinder}
	if shop.Kind == instances.Open {
		second = nil // windows stay so wide there that the arcs alone often get further
	}
	p.provers[1] = newWorker(shop, lcg.Style{Seed: seed + 1}, second...)
	if pause.Err(ctx) != nil {
		return nil
	}
	p.lowerBound.worker = newWorker(shop, lcg.Style{Seed: seed + 2, FailFirst: true},
		addPredecessors, addEdgeFinder, addNotLast)
	return p
}

func (p *portfolio) runRound(r *run) {
	workers := p.provers
	if p.rounds%boundEvery == 1 && r.Bound < r.Value-1 {
		p.lowerBound.prepare(p.provers[0], r.Bound, r.Value)
		workers[1] = p.lowerBound.worker
	}
	p.rounds++
	work := min(p.length, r.options.Budget-r.Work)
	p.length = min(2*p.length, longestRound)
	steps, best := work*stepsPerUnit/2, r.Result
	var group sync.WaitGroup
	if r.options.Workers > 1 {
		group.Go(func() { workers[1].improve(best, steps) })
	} else {
		workers[1].improve(best, steps)
	}
	workers[0].improve(best, steps)
	group.Wait()

	r.Work += work
	r.Failures = p.provers[0].Failures + p.provers[1].Failures + p.lowerBound.Failures
	for _, w := range workers {
		if w.found.Sequence != nil {
			r.offer(w.found)
		}
	}
	for _, w := range workers {
		if w.refuted {
			r.refute(w.target)
		}
	}
	// What holds under a target holds under every lower one, and each worker aims
	// below the best value before it reads the clauses that it is sent.
	p.provers[0].Share(p.provers[1].Solver, p.lowerBound.Solver)
	p.provers[1].Share(p.provers[0].Solver, p.lowerBound.Solver)
}
