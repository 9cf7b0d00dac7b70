package tabu

import (
	"context"
	"math"
	"math/rand/v2"
	"slices"
	"sync"

	"golang.org/x/sync/errgroup"

	"shoplab/instances"
	"shoplab/internal/pause"
	"shoplab/solver/internal/dispatch"
	"shoplab/solver/internal/general"
	"shoplab/solver/internal/graph"
)

// ruleWork is how many looks at waiting operations a dispatch rule may take for a start.
const ruleWork = 30_000_000

// starts makes the schedules at which searches begin. Workers share it.
type starts struct {
	shop  *general.Shop
	ranks []int64 // by job, highest for the one that should go first
	// rules suit the objective. A classic shop has none, nor has one with very long queues.
	rules           []dispatch.Rule
	durationWeights []int64 // worth trying in pack

	// first is the best of a few dispatched schedules.
	first general.Solution
	value int64
	// cut says that the context ended while they were built, so that no budget repeats first.
	cut bool
}

// newStarts tries at least one schedule, and on a large shop no more once ctx has ended.
func newStarts(ctx context.Context, shop *general.Shop, workers int) *starts {
	s := &starts{shop: shop, ranks: jobRanks(shop), rules: rulesFor(shop), durationWeights: []int64{0}}
	if shop.Parts.Choices {
		s.durationWeights = []int64{0, 3, 15}
	}
	ctx = shop.FinishIfSmall(ctx)
	candidates := s.candidates(ctx)
	solutions := make([]general.Solution, len(candidates))
	values := slices.Repeat([]int64{math.MaxInt64}, len(candidates))
	var group errgroup.Group
	group.SetLimit(max(workers, 1))
	for i, build := range candidates {
		group.Go(func() error {
			if i == 0 || pause.Err(ctx) == nil {
				solutions[i] = build()
				values[i] = shop.Time(solutions[i]).Value
			}
			return nil
		})
	}
	_ = group.Wait() // no worker fails
	s.value, s.cut = slices.Min(values), ctx.Err() != nil
	s.first = solutions[slices.Index(values, s.value)]
	return s
}

// candidates lists the ways to build the first schedule, in the order that settles ties.
func (s *starts) candidates(ctx context.Context) (list []func() general.Solution) {
	shop, add := s.shop, func(build func() general.Solution) { list = append(list, build) }
	byWork := sync.OnceValue(func() graph.Sequence { return dispatch.Build(shop.Shop, dispatch.MWKR, false, nil) })
	byRank := sync.OnceValue(func() graph.Sequence { return dispatch.ByPriority(shop.Shop, s.ranks) })
	add(func() general.Solution { return shop.Greedy(byWork()) })
	add(func() general.Solution { return shop.Greedy(byRank()) })
	if shop.Classic() {
		return list
	}
	for _, rule := range s.rules {
		policy := dispatch.Policy{Rule: rule, LookAhead: 2, SetupScale: 0.5}
		add(func() general.Solution { return policy.Solve(ctx, shop, nil) })
	}
	for _, durationWeight := range s.durationWeights {
		add(func() general.Solution { return pack(shop, byRank(), durationWeight) })
		if shop.Objective == instances.Makespan {
			add(func() general.Solution { return pack(shop, byWork(), durationWeight) })
		} else {
			add(func() general.Solution { return packJobs(shop, s.ranks, durationWeight) })
		}
	}
	return list
}

func rulesFor(shop *general.Shop) []dispatch.Rule {
	choices := meanChoices(shop.Instance)
	work := float64(shop.Ops()) * float64(shop.Jobs()) / float64(max(shop.Machines(), 1)) * choices * choices
	switch {
	case shop.Classic(), work > ruleWork:
		return nil
	case shop.Objective == instances.Makespan:
		return []dispatch.Rule{dispatch.MWKR, dispatch.MOR, dispatch.ATC}
	case shop.Objective.NeedsDueDates():
		return []dispatch.Rule{dispatch.ATC, dispatch.EDD, dispatch.MS, dispatch.WSPT}
	}
	return []dispatch.Rule{dispatch.ATC, dispatch.WSPT, dispatch.SPT}
}

// fresh dispatches the jobs by their ranks, each blurred by up to a quarter of
// their number. That is blind to choices and set-ups, so shops with those get a
// rule in half the cases.
func (s *starts) fresh(ctx context.Context, rng *rand.Rand) general.Solution {
	shop := s.shop
	if s.rules != nil && (shop.Parts.Choices || shop.Parts.Setups) && rng.IntN(2) == 0 {
		policy := dispatch.Policy{Rule: dispatch.Random}
		if shop.Parts.Setups {
			policy.Rule = dispatch.ATC
			policy.LookAhead = 0.5 + float64(4*rng.Float64())
			policy.SetupScale = 0.05 + float64(rng.Float64())
		}
		return policy.Solve(ctx, shop, rng)
	}
	priority, blur := make([]int64, len(s.ranks)), int64(len(s.ranks)+8)
	for job, rank := range s.ranks {
		priority[job] = 4*rank + rng.Int64N(blur) - rng.Int64N(blur)
	}
	switch {
	case shop.Objective.Sum() && rng.IntN(2) == 0:
		return packJobs(shop, priority, s.drawDurationWeight(rng))
	case shop.Kind == instances.Open:
		return densify(ctx, shop, pack(shop, shop.InRounds(rng), s.drawDurationWeight(rng)), rng)
	case shop.Parts.Choices:
		return pack(shop, dispatch.ByPriority(shop.Shop, priority), s.drawDurationWeight(rng))
	}
	return shop.Greedy(dispatch.ByPriority(shop.Shop, priority))
}

func (s *starts) drawDurationWeight(rng *rand.Rand) int64 {
	return s.durationWeights[rng.IntN(len(s.durationWeights))]
}

// between makes a child of two schedules.
func (s *starts) between(ctx context.Context, a, b *member, rng *rand.Rand) general.Solution {
	shop := s.shop
	if shop.Classic() {
		return relink(a.Solution, b.Solution, rng)
	}
	var child general.Solution
	if shop.Objective.Sum() && rng.IntN(5) < 3 {
		child = mixJobs(shop, a.Solution, b.Solution, rng)
	} else {
		child = relink(a.Solution, b.Solution, rng)
	}
	if (shop.Objective.Sum() || shop.Kind == instances.Open) && !shop.Parts.Setups {
		child = densify(ctx, shop, compact(shop, child), rng)
	}
	for rng.IntN(2) == 0 {
		kick(shop, child, rng)
	}
	return child
}
