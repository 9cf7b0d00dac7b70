package solver

import (
	"context"
	"runtime"

	"shoplab/instances"
	"shoplab/solver/internal/general"
	"shoplab/solver/internal/tabu"
)

const tabuGroup = "Tabu search"

var tabuSettings = []Setting{
	{
		Name: "time", Label: "Time (s)", Group: tabuGroup, Min: 0.01, Max: maxTime, Paper: searchSeconds,
		Logarithmic: true,
		Help:        "How many seconds to search, unless there is a budget. A program gets 60 unless this is set.",
		needs:       timed | runsProgram, field: floatField(func(s *Settings) *float64 { return &s.Time }),
	},
	{
		Name: "budget", Label: "Budget", Group: tabuGroup, Min: 1, Max: 1e13, CanBeOff: true, Logarithmic: true, Whole: true,
		Help:  "Search for this many iterations instead of by the clock, so that the seed determines the result.",
		needs: timed, field: intField(func(s *Settings) *int { return &s.Budget }),
	},
	{
		Name: "run-length", Label: "Run length", Group: tabuGroup, Min: 10, Max: 10_000_000, Paper: 5000,
		Logarithmic: true, Whole: true,
		Help:  "The number of moves in each run of tabu search.",
		needs: makesTabuRuns, field: intField(func(s *Settings) *int { return &s.RunLength }),
	},
	{
		Name: "tenure", Label: "Tenure", Group: tabuGroup, Min: 1, Max: 200, Paper: tabu.DefaultTenure,
		Logarithmic: true, Whole: true,
		Help:  "A move may not be undone for between this many iterations and twice as many.",
		needs: relinks | makesTabuRuns, field: intField(func(s *Settings) *int { return &s.Tenure }),
	},
	{
		Name: "patience", Label: "Patience", Group: tabuGroup, Min: 1, Max: 2000, Paper: tabu.DefaultPatience,
		Logarithmic: true, Whole: true,
		Help:  "A search makes way for the next after this many iterations per operation without a gain.",
		needs: relinks, field: intField(func(s *Settings) *int { return &s.Patience }),
	},
	{
		Name: "population", Label: "Population", Group: tabuGroup, Min: 2, Max: tabu.MaxElite, CanBeOff: true, Whole: true,
		Help:  "Fixes the number of good schedules kept as parents; when off, it suits the size of the shop.",
		needs: relinks, field: intField(func(s *Settings) *int { return &s.Population }),
	},
}

func tabuSeconds(in *instances.Instance, s Settings) float64 {
	return float64(s.Budget) * tabu.IterationSeconds(in, s.Objective) / float64(runtime.NumCPU())
}

func solveByTabu(ctx context.Context, s *search) { s.runTabu(ctx, tabu.Solve) }

func (s *search) runTabu(ctx context.Context, solve func(context.Context, *general.Shop, tabu.Options) tabu.Result) {
	options := tabu.Options{
		Seed: mix(s.settings.Seed), Budget: int64(s.settings.Budget), Bound: s.result.LowerBound, Workers: s.options.Workers,
		Tenure: s.settings.Tenure, Patience: s.settings.Patience, Elite: s.settings.Population,
	}
	runTimed(ctx, s, s.tabuRun, func(ctx context.Context, progress func(tabu.Result)) tabu.Result {
		options.Progress = progress
		return solve(ctx, s.shop, options)
	})
}

func (s *search) tabuRun(found tabu.Result) Run {
	run := s.runOf(found.Solution, int(found.Iterations), Finished)
	run.Trace = staircase(found.Records, run.Iterations)
	return run
}
