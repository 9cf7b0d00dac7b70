package solver

import (
	"context"

	"shoplab/instances"
	"shoplab/solver/internal/bottleneck"
	"shoplab/solver/internal/general"
)

var bottleneckSettings = []Setting{{
	Name: "reoptimise", Label: "Re-optimisation", Group: "Shifting bottleneck",
	Min: 1, Max: 10, Paper: 3, CanBeOff: true, Whole: true,
	Help:  "After each new machine, those that have an order are given a fresh one this many times over.",
	needs: shiftsBottlenecks, field: intField(func(s *Settings) *int { return &s.Reoptimise }),
}}

func bottleneckSeconds(in *instances.Instance, _ Settings) float64 {
	ops := float64(in.OperationCount())
	return ops * ops * 2e-7
}

// bottleneckAim is the shop under the objective that the procedure works on.
func bottleneckAim(shop *general.Shop) *general.Shop {
	if shop.Objective.Sum() {
		return shop.For(instances.Makespan)
	}
	return shop
}

func solveByBottleneck(ctx context.Context, s *search) {
	s.beginPhase(1)
	sequenced := 0
	found := bottleneck.Solve(ctx, bottleneckAim(s.shop), s.settings.Reoptimise, func(step bottleneck.Step) bool {
		if step.Candidates != nil {
			sequenced++
			s.advance(0, float64(sequenced)/float64(sequenced+len(step.Candidates)))
		}
		return true
	})
	ending := Finished
	switch {
	case found.Shortened && ctx.Err() != nil:
		ending = Interrupted
	case found.Shortened:
		ending = WorkLimit
	}
	s.record(s.runOf(s.shop.Greedy(found.Sequence), int(found.Subproblems), ending))
}
