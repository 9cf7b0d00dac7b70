package tabu

import (
	"math/rand/v2"
	"strings"
	"testing"

	"shoplab/instances"
	"shoplab/internal/shoptest"
	"shoplab/solver/internal/bounds"
	"shoplab/solver/internal/general"
	"shoplab/solver/internal/sequencetest"
)

func TestWalkersInOpenShopsFollowTheTimingRule(t *testing.T) {
	for seed := range uint64(240) {
		in := shoptest.OfKind(seed, 24, instances.Open)
		shop, rng := general.NewShop(in, instances.Objectives()[seed%8]), rand.New(rand.NewPCG(seed, 0))
		w := NewWalker(shop)
		w.Start(newStarts(t.Context(), shop, 1).fresh(t.Context(), rng), Pace{Tenure: DefaultTenure, Length: 60}, rng)
		for step := 0; step < 60 && w.Step(); step++ {
			if want := sequencetest.Value(t, in, shop, w.Best()); w.Record() != want {
				t.Fatalf("seed %d, step %d: record %d, want %d", seed, step, w.Record(), want)
			}
		}
	}
}

func TestFillingGapsInAnOpenShopKeepsEachJobInOnePlace(t *testing.T) {
	for seed := range uint64(200) {
		shop := general.NewShop(shoptest.OfKind(seed, 24, instances.Open), instances.Makespan)
		if shop.Parts.Setups {
			continue
		}
		g := newGaps(shop)
		for _, op := range shop.Interleaved(rand.New(rand.NewPCG(seed, 0))) {
			g.place(op, g.choose(op, 0))
		}
		for op, start := range sequencetest.ByRule(t, shop, g.solution()).Starts {
			if start != g.starts[op] && g.ends[op] > g.starts[op] {
				t.Fatalf("seed %d: operation %d starts at %d, want %d", seed, op, g.starts[op], start)
			}
		}
	}
}

func TestDensifyingShortensAndKnowsItsMakespan(t *testing.T) {
	shortened := 0
	for seed := range uint64(200) {
		shop := general.NewShop(shoptest.OfKind(seed, 24, instances.Open), instances.Makespan)
		if shop.Parts.Setups {
			continue
		}
		rng := rand.New(rand.NewPCG(seed, 0))
		before := shop.Greedy(shop.Interleaved(rng))
		after := densify(t.Context(), shop, before, rng)
		was, is := shop.Time(before).Makespan, sequencetest.Value(t, shop.Instance, shop, after)
		if own := newDense(shop, after.Machine).complete(after.Sequence, shop.Ops(), rng); is > was || own != is {
			t.Fatalf("seed %d: from %d to %d, which it takes for %d", seed, was, is, own)
		}
		if is < was {
			shortened++
		}
	}
	if shortened < 20 {
		t.Errorf("only %d schedules were shortened", shortened)
	}
}

// BenchmarkOpenShops reports how far above the optimum a budget of about half a second
// on one core ends, on every third of some families of outside shops.
func BenchmarkOpenShops(b *testing.B) {
	for _, family := range []string{"gp06", "gp10", "ta7x7", "ta10x10", "ta15x15", "ta20x20"} {
		b.Run(family, func(b *testing.B) {
			var above, shops float64
			for b.Loop() {
				for i, known := range shoptest.OpenOptima(b) {
					if i%3 != 0 || !strings.HasPrefix(known.Name, family) {
						continue
					}
					shop := general.NewShop(shoptest.Open(b, known.Name), instances.Makespan)
					found := Solve(b.Context(), shop, Options{
						Seed: uint64(i), Budget: Budget(shop, 0.5), Bound: bounds.Best(shop),
						Tenure: DefaultTenure, Patience: DefaultPatience, Workers: 1,
					})
					above, shops = above+100*float64(found.Value-known.Best)/float64(known.Best), shops+1
				}
			}
			b.ReportMetric(above/shops, "%-above")
		})
	}
}
