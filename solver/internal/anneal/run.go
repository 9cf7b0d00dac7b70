package anneal

import (
	"math/rand/v2"

	"shoplab/solver/internal/general"
	"shoplab/solver/internal/graph"
)

// A Run is an annealer on any of the three evaluators.
type Run interface {
	// RunTo anneals until the given iteration is done or the run has ended.
	RunTo(iteration int)
	Standing() Progress
	Value() int64
	// Current, BestSolution and Path are valid until the run advances. The best ignores penalties.
	Current() general.Solution
	BestSolution() general.Solution
	Path() []graph.Op
	// A run has Ended if it is Stuck without a move, AtBound, or through all its iterations.
	Stuck() bool
	AtBound() bool
	Ended() bool
	// Checkpoint returns a function that brings the run back to where it stands now.
	Checkpoint() (restore func())
}

// Begin starts a run on the fastest evaluator that suits the shop.
func Begin(shop *general.Shop, params Params, start general.Solution, source *rand.PCG) Run {
	if shop.Classic() {
		return newAnnealer(shop.Shop, params, start.Sequence, source)
	}
	if shop.Kind.OneOrder() {
		return newFlowAnnealer(shop, params, start.Sequence, source)
	}
	return newGeneralAnnealer(shop, params, start, source)
}

// Standing returns the progress itself, for the annealers that embed it.
func (p *Progress) Standing() Progress { return *p }

func (a *annealer) Value() int64 { return a.Graph.Makespan() }

func (a *annealer) Current() general.Solution {
	return general.Solution{Sequence: a.Graph.Sequence(), Machine: a.Graph.Machine}
}

func (a *annealer) BestSolution() general.Solution {
	return general.Solution{Sequence: a.bestSequence, Machine: a.Graph.Machine}
}
