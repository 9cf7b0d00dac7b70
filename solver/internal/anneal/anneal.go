package anneal

import (
	"math/rand/v2"
	"slices"

	"shoplab/solver/internal/commonality"
	"shoplab/solver/internal/flow"
	"shoplab/solver/internal/general"
	"shoplab/solver/internal/graph"
)

// Params is what the runs of a phase have in common.
type Params struct {
	Cooling       Cooling
	Neighbourhood graph.Neighbourhood
	Penalties     *commonality.Penalties // nil in phase 1
	Fixed         *commonality.Fixed     // nil unless commonalities are fixed
	// LowerBound ends a run that reaches it, since nothing better exists.
	LowerBound int64
}

// Progress is where a run stands.
type Progress struct {
	Iteration int // moves proposed
	Taken     int // moves taken
	Best      int64
	Penalty   commonality.Weight // of the current schedule
	Proposed  graph.Swap         // in the last iteration
	Transfer  general.Move       // or leap, or swap within a job, proposed instead unless its Op is None
	Shift     flow.Shift         // proposed instead where all machines have one order
}

// An annealer is one run on the classic makespan. It can be advanced in stretches of any
// length, with the same outcome.
type annealer struct {
	Params
	Progress
	Graph *graph.Graph
	// bestSequence has the lowest makespan seen, penalties ignored.
	bestSequence graph.Sequence

	source *rand.PCG
	rng    *rand.Rand
	path   []graph.Op
	swaps  []graph.Swap
}

// newAnnealer begins a run, which draws all its random numbers from source.
func newAnnealer(shop *graph.Shop, params Params, start graph.Sequence, source *rand.PCG) *annealer {
	a := &annealer{
		Params: params, Graph: graph.New(shop, start), bestSequence: slices.Clone(start),
		source: source, rng: rand.New(source),
		path: make([]graph.Op, 0, shop.Ops()), swaps: make([]graph.Swap, 0, shop.Ops()),
	}
	a.Best, a.Penalty = a.Graph.Makespan(), params.Penalties.Total(a.Graph)
	a.listSwaps()
	return a
}

func (a *annealer) RunTo(iteration int) {
	for a.Iteration < iteration && !a.Ended() {
		step := a.Cooling.StepOf(a.Iteration + 1)
		leftInStep := a.Cooling.StepLength - a.Iteration%a.Cooling.StepLength
		for range min(leftInStep, iteration-a.Iteration) {
			swap := a.swaps[a.rng.IntN(len(a.swaps))]
			a.Iteration, a.Proposed = a.Iteration+1, swap

			change := a.Penalties.Change(a.Graph, swap)
			penalty := float64(a.Penalties.Ticks(change) * step.PenaltyScale)
			if !a.Graph.TrySwap(swap, step.tolerance(a.rng)-penalty) {
				continue
			}
			a.Taken, a.Penalty = a.Taken+1, a.Penalty+change
			a.offerAsBest()
			a.listSwaps()
			if a.Stuck() || a.AtBound() {
				return
			}
		}
	}
}

func (a *annealer) offerAsBest() {
	if makespan := a.Graph.Makespan(); makespan < a.Best {
		a.Best = makespan
		copy(a.bestSequence, a.Graph.Sequence())
	}
}

// listSwaps draws one critical path and lists its swaps.
func (a *annealer) listSwaps() {
	a.path = a.Graph.CriticalPath(a.path, a.source.Uint64())
	a.swaps = a.Graph.Swaps(a.swaps, a.path, a.Neighbourhood)
	if a.Fixed != nil {
		a.swaps = slices.DeleteFunc(a.swaps, a.Fixed.Breaks)
	}
}

// Path returns the critical path that supplies the next swap, last operation
// first. It is valid until the run advances.
func (a *annealer) Path() []graph.Op { return a.path }

func (a *annealer) Stuck() bool { return len(a.swaps) == 0 }

func (a *annealer) AtBound() bool { return a.Best <= a.LowerBound }

func (a *annealer) Ended() bool {
	return a.Iteration >= a.Cooling.Iterations() || a.Stuck() || a.AtBound()
}
