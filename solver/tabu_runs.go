package solver

import (
	"context"
	"math"
	"math/rand/v2"

	"shoplab/instances"
	"shoplab/internal/pause"
	"shoplab/solver/internal/general"
	"shoplab/solver/internal/tabu"
)

// penaltyFall is what is left of a penalty at the end of a tabu run, at a decay
// of 1: as much as is left of t in the paper's annealing.
const penaltyFall = 0.02

// tabuRuns is a short tabu search as a localSearch.
type tabuRuns struct {
	shop       *general.Shop
	settings   Settings
	lowerBound int64
}

func tabuRunsSeconds(in *instances.Instance, s Settings) float64 {
	return s.rounds() * float64(s.RunLength) * tabu.IterationSeconds(in, s.Objective)
}

func tabuRunsSearch(shop *general.Shop, settings Settings, lowerBound int64) localSearch {
	return tabuRuns{shop, settings, lowerBound}
}

func (m tabuRuns) search(
	ctx context.Context, start general.Solution, source *rand.PCG, guide guidance, advance func(float64),
) Run {
	t, total := tabu.NewWalker(m.shop), m.settings.RunLength
	t.Start(start, tabu.Pace{Tenure: m.settings.Tenure, Length: int64(total)}, rand.New(source))
	t.Guide(guide.penalties)
	interval := (total + traceIntervals - 1) / traceIntervals
	var run Run
	for {
		share := float64(run.Iterations) / float64(total)
		t.ScalePenalties(math.Pow(penaltyFall, m.settings.PenaltyDecay*share))
		run.Trace = append(run.Trace, TracePoint{
			Iteration: run.Iterations, Current: t.Value(), Best: t.Record(), Penalty: t.Penalty(),
		})
		if run.Ending != "" {
			break
		}
		advance(share)
		before := run.Iterations
		m.stepTo(ctx, t, &run, min(before+interval, total))
		if run.Iterations == before {
			break
		}
	}
	best := runOf(m.shop, t.Best())
	best.Iterations, best.Ending, best.Trace = run.Iterations, run.Ending, run.Trace
	return best
}

// stepTo searches up to an iteration, and sets the run's ending if it has come.
func (m tabuRuns) stepTo(ctx context.Context, t tabu.Walker, run *Run, iteration int) {
	for run.Ending == "" {
		switch {
		case t.Record() <= m.lowerBound:
			run.Ending = AtBound
		case run.Iterations == m.settings.RunLength:
			run.Ending = Finished
		case run.Iterations == iteration:
			return
		case pause.Err(ctx) != nil:
			run.Ending = Interrupted
		case !t.Step():
			run.Ending = NoSwap
		default:
			run.Iterations++
		}
	}
}
