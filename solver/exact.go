package solver

import (
	"context"
	"runtime"

	"shoplab/instances"
	"shoplab/internal/parts"
	"shoplab/solver/internal/exact"
)

// Exact finds a best schedule and proves that it is one, by constraint propagation
// that learns from its failures.
const Exact Method = "exact"

func exactRow() methodRow {
	return methodRow{
		name: Exact, title: "Exact search", group: searchGroup, seconds: exactSeconds, unit: "step",
		help:   "Finds the optimum and proves it, given the time: it rules out better schedules, and learns from each dead end.",
		traits: timed | proves | added, solve: solveExactly,
		knows: parts.JobTerms | parts.Choices | parts.Setups | parts.MachineReleases | parts.Network | parts.Kinds,
	}
}

// exactSeconds is the most that a budget takes: a proof may come sooner.
func exactSeconds(_ *instances.Instance, s Settings) float64 {
	return float64(s.Budget) / exact.UnitsPerSecond / float64(min(runtime.NumCPU(), 2))
}

// ProofOptions say how [Prove] goes about its work. The zero value searches until
// it has a proof or the context ends, for at most a day.
type ProofOptions struct {
	// From, unless nil, is a known schedule, and the result is no worse.
	// FromMachines goes with it where there is a choice of machines.
	From         Schedule
	FromMachines instances.Assignment
	// Budget, unless 0, is a fixed amount of work, which gives the same result on
	// any computer. A unit takes about a microsecond of one core.
	Budget int
	// Time, unless 0, is the most seconds to search without a budget.
	Time float64
	// Workers and Progress are as in [Options].
	Workers  int
	Progress func(*Result)
}

// Prove runs the method [Exact]. If the result is not [Result.Optimal], the
// optimum lies between its LowerBound and its best run's value. No search takes a
// pre-emptive shop, so there the result is that of the best rule.
func Prove(ctx context.Context, in *instances.Instance, objective instances.Objective, options ProofOptions) (*Result, error) {
	if in.Kind == instances.Preemptive {
		return bestInPieces(ctx, in, objective)
	}
	settings := Paper.Settings(Exact)
	settings.Objective, settings.Budget = objective, options.Budget
	if options.Time != 0 {
		settings.Time = options.Time
	} else if options.Budget == 0 {
		settings.Time = maxTime
	}
	return Solve(ctx, in, settings, Options{
		From: options.From, FromMachines: options.FromMachines, Workers: options.Workers, Progress: options.Progress,
	})
}

func solveExactly(ctx context.Context, s *search) {
	options := exact.Options{
		Seed: mix(s.settings.Seed), Budget: int64(s.settings.Budget), Bound: s.result.LowerBound, Workers: s.options.Workers,
	}
	if s.options.From != nil {
		options.From = s.options.From.solution(s.shop, s.options.FromMachines)
	}
	runTimed(ctx, s, s.exactRun, func(ctx context.Context, progress func(exact.Result)) exact.Result {
		options.Progress = progress
		return exact.Solve(ctx, s.shop, options)
	})
}

func (s *search) exactRun(found exact.Result) Run {
	s.prove(found.Bound)
	var course gapTrace
	for _, record := range found.Records {
		course.note(int(record.Work), record.Value, record.Bound)
	}
	run := s.runOf(found.Solution, int(found.Work), Finished)
	run.Trace = course.trace(run.Iterations, found.Value, found.Bound)
	return run
}
