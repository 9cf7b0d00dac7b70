package anneal

import (
	"math/rand/v2"
	"slices"

	"shoplab/instances"
	"shoplab/solver/internal/commonality"
	"shoplab/solver/internal/general"
	"shoplab/solver/internal/graph"
)

// generalAnnealer is the same annealing for any shop and objective. It draws a job that
// costs, and then a move on that job's critical path: a swap, or a transfer of an
// operation to another of its machines. Under precedence a swap may grow into a leap.
// In an open shop it may be within a job.
type generalAnnealer struct {
	Params
	Progress
	Graph *general.Graph

	best general.Solution
	near float64 // two mean durations; see nearness
	// keepsPath saves drawing another after a refusal, as on the paper's own model.
	keepsPath bool
	refused   []trial // on the path that is kept

	source *rand.PCG
	rng    *rand.Rand
	jobs   []weighedJob
	path   []graph.Op
	offers []graph.Op // the seat of a swap, or the negative of an operation to transfer
}

// newGeneralAnnealer begins a run, which draws all its random numbers from source.
func newGeneralAnnealer(shop *general.Shop, params Params, start general.Solution, source *rand.PCG) *generalAnnealer {
	a := &generalAnnealer{
		Params: params, Graph: general.New(shop, start), best: start.Clone(), source: source, rng: rand.New(source),
		near: 2 * max(shop.MeanDuration(), 1), keepsPath: shop.Kind == instances.Open && !shop.Objective.Sum(),
	}
	a.Best, a.Penalty = a.Graph.Value(), params.Penalties.TotalOf(a.Graph)
	a.weighJobs()
	a.listMoves()
	return a
}

func (a *generalAnnealer) RunTo(iteration int) {
	for a.Iteration < iteration && !a.Ended() {
		step := a.Cooling.StepOf(a.Iteration + 1)
		leftInStep := a.Cooling.StepLength - a.Iteration%a.Cooling.StepLength
		for range min(leftInStep, iteration-a.Iteration) {
			a.Iteration++
			if move, ok := a.propose(); ok && a.try(move, &step) {
				a.Taken++
				a.offerAsBest()
				a.weighJobs()
			} else if a.keepsPath {
				continue
			}
			a.listMoves()
			if a.Stuck() || a.AtBound() {
				return
			}
		}
	}
}

// A trial is what a move does to the value, and to the penalty.
type trial struct {
	move    general.Move
	worse   int64
	penalty commonality.Weight
}

// try makes the move, and takes it back if it is worse than the step tolerates. A
// move that was refused on this schedule before is judged without making it.
func (a *generalAnnealer) try(move general.Move, step *Step) bool {
	if at := slices.IndexFunc(a.refused, func(t trial) bool { return t.move == move }); at >= 0 {
		known := a.refused[at]
		if !a.tolerates(known, step) {
			return false
		}
		a.Graph.Apply(move)
		a.Penalty, a.refused = a.Penalty+known.penalty, a.refused[:0]
		return true
	}
	before := a.Graph.Value()
	change, ok := a.Penalties.Apply(a.Graph, move)
	if !ok {
		return false
	}
	if made := (trial{move, a.Graph.Value() - before, change}); !a.tolerates(made, step) {
		a.Graph.Undo()
		if a.keepsPath && len(a.refused) < len(a.offers) {
			a.refused = append(a.refused, made)
		}
		return false
	}
	a.Penalty, a.refused = a.Penalty+change, a.refused[:0]
	return true
}

func (a *generalAnnealer) tolerates(t trial, step *Step) bool {
	penalty := float64(a.Penalties.Ticks(t.penalty) * step.PenaltyScale)
	return float64(t.worse) <= step.tolerance(a.rng)-penalty
}

func (a *generalAnnealer) offerAsBest() {
	if value := a.Graph.Value(); value < a.Best {
		a.Best = value
		copy(a.best.Sequence, a.Graph.Solution().Sequence)
		copy(a.best.Machine, a.Graph.Solution().Machine)
	}
}

func (a *generalAnnealer) Value() int64 { return a.Graph.Value() }

func (a *generalAnnealer) Current() general.Solution { return a.Graph.Solution() }

func (a *generalAnnealer) BestSolution() general.Solution { return a.best }

// Path returns the critical path that supplies the next move, last operation first.
func (a *generalAnnealer) Path() []graph.Op { return a.path }

func (a *generalAnnealer) Stuck() bool { return len(a.offers) == 0 }

func (a *generalAnnealer) AtBound() bool { return a.Best <= a.LowerBound }

func (a *generalAnnealer) Ended() bool {
	return a.Iteration >= a.Cooling.Iterations() || a.Stuck() || a.AtBound()
}
