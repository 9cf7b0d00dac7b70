package solver

import (
	"context"
	"math/rand/v2"

	"shoplab/instances"
	"shoplab/internal/pause"
	"shoplab/solver/internal/anneal"
	"shoplab/solver/internal/general"
	"shoplab/solver/internal/graph"
)

const (
	// traceIntervals puts two points in each of the paper's 77 steps.
	traceIntervals = 154
	// stretchWork, in operations × iterations, is the longest that a run goes without looking
	// at its context: a few milliseconds on the slowest evaluator.
	stretchWork = 1 << 17
)

// annealing is simulated annealing as a localSearch.
type annealing struct {
	shop   *general.Shop
	params anneal.Params
}

func annealingSearch(shop *general.Shop, settings Settings, lowerBound int64) localSearch {
	return newAnnealing(shop, settings, lowerBound)
}

func newAnnealing(shop *general.Shop, settings Settings, lowerBound int64) annealing {
	params := anneal.Params{Cooling: settings.cooling(anneal.MoveSize(shop)), LowerBound: lowerBound}
	if settings.Neighbourhood == "all" {
		params.Neighbourhood = graph.EveryArc
	}
	return annealing{shop, params}
}

func (m annealing) begin(start general.Solution, source *rand.PCG, guide guidance) anneal.Run {
	m.params.Penalties, m.params.Fixed = guide.penalties, guide.fixed
	return anneal.Begin(m.shop, m.params, start, source)
}

func (m annealing) search(
	ctx context.Context, start general.Solution, source *rand.PCG, guide guidance, advance func(float64),
) Run {
	a, total := m.begin(start, source, guide), m.params.Cooling.Iterations()
	interval := (total + traceIntervals - 1) / traceIntervals
	trace := append(make([]TracePoint, 0, traceIntervals+1), m.tracePoint(a, a.Standing(), guide))
	for !a.Ended() && ctx.Err() == nil {
		before := a.Standing()
		m.runTo(ctx, a, before.Iteration+interval)
		if a.Standing().Iteration > before.Iteration {
			trace = append(trace, m.tracePoint(a, before, guide))
		}
		if interval*m.shop.Ops() > stretchWork {
			advance(float64(a.Standing().Iteration) / float64(total))
		}
	}
	run := runOf(m.shop, a.BestSolution())
	run.Iterations, run.Ending, run.Trace = a.Standing().Iteration, m.ending(a), trace
	return run
}

// runTo is a.RunTo, but gives up when ctx ends.
func (m annealing) runTo(ctx context.Context, a anneal.Run, iteration int) {
	stretch := max(stretchWork/m.shop.Ops(), 1)
	for a.Standing().Iteration < iteration && !a.Ended() && pause.Err(ctx) == nil {
		a.RunTo(min(a.Standing().Iteration+stretch, iteration))
	}
}

func (m annealing) tracePoint(a anneal.Run, before anneal.Progress, guide guidance) TracePoint {
	now := a.Standing()
	step := m.params.Cooling.StepOf(now.Iteration)
	return TracePoint{
		Iteration: now.Iteration, Current: a.Value(), Best: now.Best, T: step.T,
		Taken:   float64(now.Taken-before.Taken) / float64(max(now.Iteration-before.Iteration, 1)),
		Penalty: max(guide.penalties.Ticks(now.Penalty), 0) * step.PenaltyScale,
	}
}

func (m annealing) ending(a anneal.Run) Ending {
	switch {
	case a.AtBound():
		return AtBound
	case a.Standing().Iteration == m.params.Cooling.Iterations():
		return Finished
	case a.Stuck():
		return NoSwap
	}
	return Interrupted
}

// annealingSeconds is a rough model of one phase on a desktop processor.
func annealingSeconds(in *instances.Instance, s Settings) float64 {
	iteration := (60 + float64(0.6*float64(in.OperationCount()))) * 1e-9
	if s.Objective != instances.Makespan || !in.Parts().ClassicTimes() {
		iteration *= 3
	}
	return s.rounds() * float64(s.Iterations()) * iteration
}
