package anneal

import (
	"context"
	"math/rand/v2"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"shoplab/instances"
	"shoplab/internal/shoptest"
	"shoplab/solver/internal/commonality"
	"shoplab/solver/internal/general"
	"shoplab/solver/internal/sequencetest"
)

func TestGeneralRunsKeepTheirValueAndPenalty(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		seed := rapid.Uint64().Draw(t, "seed")
		in, source := shoptest.Small(seed, 18, shoptest.AllParts), rand.NewPCG(seed, 0)
		shop := general.NewShop(in, rapid.SampledFrom(instances.Objectives()).Draw(t, "objective"))
		begin := func(params Params) *generalAnnealer {
			params.Cooling, params.LowerBound = paperCooling, general.NoCost
			return newGeneralAnnealer(shop, params, shop.Greedy(shop.Interleaved(rand.New(source))), source)
		}
		var solutions []general.Solution
		for range 5 {
			a := begin(Params{})
			a.RunTo(20)
			solutions = append(solutions, a.Current())
		}
		elite := commonality.NewElite(t.Context(), shop, solutions)
		checkCounts(t, shop, elite, solutions)
		a := begin(Params{Penalties: commonality.NewPenalties(t.Context(), elite, drawRules(t))})
		for a.Iteration < 100 && !a.Ended() {
			a.RunTo(a.Iteration + 1)
			if a.Penalty != a.Penalties.TotalOf(a.Graph) {
				t.Fatalf("the running penalty is %d, want %d", a.Penalty, a.Penalties.TotalOf(a.Graph))
			}
		}
		if sequencetest.Value(t, in, shop, a.Current()) != a.Value() || sequencetest.Value(t, in, shop, a.BestSolution()) != a.Best {
			t.Fatalf("the verifier disagrees with %d or %d", a.Value(), a.Best)
		}
		restore := a.Checkpoint()
		a.RunTo(200)
		want, ends := a.Progress, shop.Time(a.Current()).Ends
		restore()
		a.RunTo(200)
		if a.Progress != want || !slices.Equal(shop.Time(a.Current()).Ends, ends) {
			t.Fatal("the run goes another way from its checkpoint")
		}
	})
}

func checkCounts(t *rapid.T, shop *general.Shop, elite *commonality.Elite, solutions []general.Solution) {
	for kind := range commonality.Kinds {
		for mined := range elite.Elements(context.Background(), kind, 1) {
			count := 0
			for _, solution := range solutions {
				if elite.Has(general.New(shop, solution), mined.Element) {
					count++
				}
			}
			if count != mined.Count {
				t.Fatalf("%+v is in %d schedules", mined, count)
			}
		}
	}
}
