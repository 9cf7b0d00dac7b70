package solver

import (
	"context"

	"shoplab/instances"
	"shoplab/solver/internal/ig"
	"shoplab/solver/internal/igjobs"
)

// IG is iterated greedy, the strongest method for a permutation or a no-wait shop,
// and for a job shop of up to about a hundred jobs under an objective that is a sum.
const IG Method = "ig"

const igGroup = "Iterated greedy"

var igSettings = []Setting{
	{
		Name: "removals", Label: "Removals", Group: igGroup, Min: 1, Max: 50, CanBeOff: true, Whole: true,
		Help:  "Fixes the number of jobs that each iteration takes out and puts back; when off, it suits the shop.",
		needs: reinserts, added: true, field: intField(func(s *Settings) *int { return &s.Removals }),
	},
	{
		Name: "temperature", Label: "Temperature", Group: igGroup, Min: 0.01, Max: 100, Paper: ig.DefaultTemperature,
		Logarithmic: true,
		Help:        "How readily a worse schedule is accepted; for the makespan, in tenths of the mean duration.",
		needs:       reinserts, added: true, field: floatField(func(s *Settings) *float64 { return &s.Temperature }),
	},
}

func igRow() methodRow {
	return methodRow{
		name: IG, title: "Iterated greedy", group: searchGroup, seconds: igSeconds, unit: "step",
		help:   "Takes a few jobs out and puts each back where it costs least: for flow shops, and for sums in job shops.",
		remark: permutationRemark,
		traits: reinserts | timed | forKinds | forSums | added,
		knows:  oneOrderKnows,
		suits:  needsOneRouteOrSum, solve: solveByIG,
	}
}

// hasOneRoute tells the shops in which IG seeks one order of the jobs from those in which each machine has its own.
func hasOneRoute(in *instances.Instance) bool {
	_, err := in.As(instances.Permutation)
	return err == nil
}

func needsOneRouteOrSum(in *instances.Instance, objective instances.Objective) string {
	if hasOneRoute(in) {
		return ""
	}
	if refusal := igjobs.Knows.Refusal(in.Parts()); refusal != "" {
		return refusal + " in a job shop"
	}
	if !objective.Sum() {
		return "needs a flow shop, or an objective that is a sum over the jobs"
	}
	return ""
}

func igSeconds(in *instances.Instance, s Settings) float64 {
	if !hasOneRoute(in) {
		return float64(s.Budget) * igjobs.StepSeconds(in, s.Removals)
	}
	return float64(s.Budget) * ig.StepSeconds(in, s.Objective)
}

func solveByIG(ctx context.Context, s *search) {
	options := ig.Options{
		Seed: mix(s.settings.Seed), Budget: int64(s.settings.Budget), Bound: s.result.LowerBound,
		Removals: s.settings.Removals, Temperature: s.settings.Temperature, Workers: s.options.Workers,
	}
	solve := igjobs.Solve
	if hasOneRoute(s.shop.Instance) {
		solve = ig.Solve
	}
	runTimed(ctx, s, s.igRun, func(ctx context.Context, progress func(ig.Result)) ig.Result {
		options.Progress = progress
		return solve(ctx, s.shop, options)
	})
}

func (s *search) igRun(found ig.Result) Run {
	run := s.runOf(found.Solution, int(found.Steps), Finished)
	run.Trace = staircase(found.Records, run.Iterations)
	return run
}
