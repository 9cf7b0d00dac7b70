package tabu

import (
	"context"
	"math/rand/v2"
	"testing"

	"github.com/google/go-cmp/cmp"

	"shoplab/instances"
	"shoplab/internal/shoptest"
	"shoplab/solver/internal/commonality"
	"shoplab/solver/internal/general"
	"shoplab/solver/internal/sequencetest"
)

// reachOptima holds a method against enumeration, and returns the most iterations
// that it needed. The optimum serves as the bound, only to end each search early.
func reachOptima(tb testing.TB, solve solveFunc, shops uint64, operations int) (most int64) {
	for seed := range shops {
		in := shoptest.Small(seed, operations, shoptest.AllParts)
		for objective, optimum := range shoptest.Optima(in) {
			shop := general.NewShop(in, objective)
			result := solve(tb.Context(), shop, Options{Seed: seed, Budget: Budget(shop, 2), Bound: optimum, Tenure: DefaultTenure, Patience: DefaultPatience})
			if value := sequencetest.Value(tb, in, shop, result.Solution); value != result.Value || value != optimum {
				tb.Errorf("%s, %s: value %d, reported as %d, want %d", in.Name, objective, value, result.Value, optimum)
			}
			most = max(most, result.Iterations)
		}
	}
	return most
}

type solveFunc func(context.Context, *general.Shop, Options) Result

var methods = map[string]solveFunc{"tabu": Solve, "gts": Breed}

func TestSmallShopsReachTheirOptima(t *testing.T) {
	for name, solve := range methods {
		t.Run(name, func(t *testing.T) { reachOptima(t, solve, 150, 7) })
	}
}

func BenchmarkTabu(b *testing.B) {
	b.Run("small", func(b *testing.B) {
		for b.Loop() {
			b.ReportMetric(float64(reachOptima(b, Solve, 3000, 9)), "iterations-at-most")
		}
	})
}

func TestWalkersKeepTheirValuesTrue(t *testing.T) {
	for seed := range uint64(60) {
		in := shoptest.Small(seed, 40, shoptest.AllParts)
		for _, objective := range in.Objectives() {
			shop, rng := general.NewShop(in, objective), rand.New(rand.NewPCG(seed, 0))
			w := NewWalker(shop)
			w.Start(shop.Greedy(shop.Interleaved(rng)), Pace{Tenure: DefaultTenure, Length: 100}, rng)
			for step := 0; step < 100 && w.Step(); step++ {
				if w.Value() < w.Record() {
					t.Fatalf("%s, %s: value %d is below the record %d", in.Name, objective, w.Value(), w.Record())
				}
			}
			if value := sequencetest.Value(t, in, shop, w.Best()); value != w.Record() {
				t.Fatalf("%s, %s: record %d, but its schedule has %d", in.Name, objective, w.Record(), value)
			}
		}
	}
}

func TestThePenaltyFollowsMovesInShopsWithAllParts(t *testing.T) {
	rules := commonality.Rules{Unit: 1}
	for _, kind := range []commonality.Kind{commonality.APC, commonality.SEC, commonality.DPC, commonality.Chain, commonality.MAC} {
		rules.Of[kind] = commonality.Rule{Threshold: 0.5, Penalty: 1 + float64(kind)}
	}
	for seed := range uint64(200) {
		for _, objective := range []instances.Objective{instances.Lateness, instances.Completion} {
			shop, rng := general.NewShop(shoptest.Small(seed, 20, shoptest.AllParts), objective), rand.New(rand.NewPCG(seed, 0))
			draw := func() general.Solution { return shop.Greedy(shop.Interleaved(rng)) }
			penalties := commonality.NewPenalties(t.Context(), commonality.NewElite(t.Context(), shop, []general.Solution{draw(), draw(), draw()}), rules)
			w := NewWalker(shop)
			w.Start(draw(), Pace{Tenure: DefaultTenure, Length: 30}, rng)
			w.Guide(penalties)
			for step := 0; step < 30 && w.Step(); step++ {
				kept := w.Penalty()
				w.Guide(penalties)
				if kept != w.Penalty() {
					t.Fatalf("seed %d, %s, step %d: penalty %v, want %v", seed, objective, step, kept, w.Penalty())
				}
			}
		}
	}
}

func TestWorkersDoNotChangeAResultWithChoicesSetupsOrDueDates(t *testing.T) {
	for _, shop := range []*general.Shop{
		general.NewShop(shoptest.Flexible(t, "mk06"), instances.Makespan),
		general.NewShop(shoptest.Flexible(t, "mk06"), instances.Completion),
		general.NewShop(shoptest.Mould{Jobs: 12, Machines: 4, Steps: 4, Choices: 2, Families: 4, MaxSetup: 50}.Cast(1), instances.Makespan),
		general.NewShop(shoptest.Branching(1, 4, 6), instances.Completion),
		general.NewShop(shoptest.Dated(t, "la21"), instances.WeightedLateJobs),
	} {
		for name, solve := range methods {
			if diff := cmp.Diff(solve(t.Context(), shop, brief(2500, 1)), solve(t.Context(), shop, brief(2500, 5))); diff != "" {
				t.Errorf("%s, %s: %s", name, shop.Objective, diff)
			}
		}
	}
}

func TestALargeShopImprovesOnItsStart(t *testing.T) {
	in := shoptest.Mould{Jobs: 100, Machines: 20, Steps: 20, Choices: 3, Spread: 30}.Cast(1)
	for _, objective := range []instances.Objective{instances.Makespan, instances.Completion} {
		result := Solve(t.Context(), general.NewShop(in, objective), Options{Budget: 2000, Tenure: DefaultTenure, Patience: DefaultPatience})
		if start := result.Records[0].Value; result.Value > start-start/500 {
			t.Errorf("%s: from %d only to %d", objective, start, result.Value)
		}
	}
}

func TestAPopulationThatStandsStillIsFoundedAnew(t *testing.T) {
	shop := benchmark(t, "ta21")
	b := newBreeding(newStarts(t.Context(), shop, 1), Options{Tenure: DefaultTenure, Patience: DefaultPatience})
	size := len(b.population)
	for i := range size*(1+stagnantGenerations) + 1 {
		if child := b.next().pace.StayNearStart; child != (i >= size) {
			t.Fatalf("task %d of a population of %d: a child is %v", i, size, child)
		}
		b.accept(newMember(shop, b.starts.first, int64(1000+i)), 0)
	}
	if best := b.population[len(b.population)-1]; len(b.population) != 2*size || best.value != 1000 || b.next().pace.StayNearStart {
		t.Errorf("after %d members there are %d, and the one kept has %d", size, len(b.population), best.value)
	}
}
