package exact

import (
	"context"
	"math/rand/v2"
	"runtime"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"shoplab/instances"
	"shoplab/internal/shoptest"
	"shoplab/solver/internal/bounds"
	"shoplab/solver/internal/general"
	"shoplab/solver/internal/lcg"
	"shoplab/solver/internal/sequencetest"
)

// solve checks the schedule with the verifier, and that the records close in.
func solve(ctx context.Context, tb testing.TB, in *instances.Instance, objective instances.Objective, options Options) Result {
	tb.Helper()
	shop := general.NewShop(in, objective)
	options.Bound = bounds.Best(shop)
	r := Solve(ctx, shop, options)
	if value := sequencetest.Value(tb, in, shop, r.Solution); value != r.Value || r.Bound > value {
		tb.Fatalf("%s, %v: a schedule of %d is given as %d, with the bound %d", in.Name, objective, value, r.Value, r.Bound)
	}
	for i, next := range append(r.Records[1:len(r.Records):len(r.Records)], Record{r.Work, r.Value, r.Bound}) {
		if before := r.Records[i]; next.Work < before.Work || next.Value > before.Value || next.Bound < before.Bound {
			tb.Fatalf("%s, %v: %+v follows %+v", in.Name, objective, next, before)
		}
	}
	return r
}

func generate(tb testing.TB, recipe instances.Recipe) *instances.Instance {
	tb.Helper()
	recipe.MinDuration, recipe.MaxDuration = 1, max(recipe.MaxDuration, 99)
	in, err := instances.Generate(recipe)
	if err == nil {
		in, err = in.WithDueDates(1.3)
	}
	if err != nil {
		tb.Fatal(err)
	}
	return in
}

func TestSolveAgreesWithEnumeration(t *testing.T) {
	t.Parallel()
	all := shoptest.Degenerate()
	for seed := range shopCount() / 20 {
		all = append(all, shoptest.Small(1<<32+seed, 8, shoptest.AllParts), linkedSingles(t, 1<<32+seed))
	}
	for _, in := range all {
		solveAgainstEnumeration(t, in)
	}
}

func solveAgainstEnumeration(t *testing.T, in *instances.Instance) {
	t.Helper()
	for objective, want := range shoptest.Optima(in) {
		if r := solve(t.Context(), t, in, objective, Options{Workers: 1}); r.Value != want || r.Bound != want {
			t.Fatalf("%s, %v: from %d to %d, but the optimum is %d", in.Name, objective, r.Bound, r.Value, want)
		}
	}
}

// These shops are beyond enumeration, and large enough for the lower-bound search and for
// shared clauses. The oracle is one model without propagators on its machines.
func TestThePortfolioAgreesWithAPlainModel(t *testing.T) {
	recipes := []instances.Recipe{
		{Jobs: 6, Machines: 6}, {Jobs: 6, Machines: 4, FlowShop: true}, {Jobs: 5, Machines: 4, Choices: 2},
		{Jobs: 6, Machines: 2, Copies: 2}, {Jobs: 5, Machines: 3, Families: 3, MaxSetup: 60},
		{Jobs: 5, Machines: 2, Copies: 2, Families: 2, MaxSetup: 40},
	}
	for seed := range shopCount() / 13 {
		recipe := recipes[seed%uint64(len(recipes))]
		recipe.Seed = seed
		in := generate(t, recipe)
		if seed%5 < 2 {
			addNetwork(rand.New(rand.NewPCG(seed, 0)), in)
		}
		objective := in.Objectives()[int(seed)/len(recipes)%len(in.Objectives())]
		want := descend(t, in, general.NewShop(in, objective), lcg.Style{})
		if r := solve(t.Context(), t, in, objective, Options{Seed: seed, Workers: 2}); r.Value != want || r.Bound != want {
			t.Fatalf("%s, %v: from %d to %d, but the optimum is %d", in.Name, objective, r.Bound, r.Value, want)
		}
	}
}

func TestTheLongestTimes(t *testing.T) {
	const long = instances.MaxTotalTime / 8
	in := shoptest.Shop("long", []int64{0, 1, 1, 1, 2, long}, []int64{1, 1, 0, 1, 2, long + 1}, []int64{2, 2, 1, 3, 0, long}, []int64{1, 2, 0, long, 2, 3})
	for objective, want := range shoptest.Optima(in) {
		if got := descend(t, in, general.NewShop(in, objective), lcg.Style{}, allKinds...); got != want {
			t.Errorf("%v: proved %d, but the optimum is %d", objective, got, want)
		}
	}
}

func TestABudgetRepeatsATimedRunOnAnyCores(t *testing.T) {
	for _, kind := range append([]instances.Kind{instances.Plain}, shoptest.OrderKinds...) {
		in := generate(t, instances.Recipe{Jobs: 12, Machines: 8, FlowShop: true})
		in.Kind = kind
		repeatTimedRuns(t, in)
	}
}

func repeatTimedRuns(t *testing.T, in *instances.Instance) {
	t.Helper()
	for _, objective := range []instances.Objective{instances.Makespan, instances.WeightedTardiness} {
		for _, limit := range []time.Duration{0, 5 * time.Millisecond, 80 * time.Millisecond} {
			ctx, cancel := context.WithTimeout(t.Context(), limit)
			timed := solve(ctx, t, in, objective, Options{Seed: 3, Workers: 2})
			cancel()
			if diff := cmp.Diff(timed, solve(t.Context(), t, in, objective, Options{Seed: 3, Workers: 1, Budget: timed.Work})); diff != "" {
				t.Errorf("%v, %v after %v: %s", in.Kind, objective, limit, diff)
			}
		}
	}
}

func TestAShopTooLargeForAModelTakesLittleMemory(t *testing.T) {
	in := generate(t, instances.Recipe{Jobs: 600, Machines: 3})
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	r := solve(t.Context(), t, in, instances.Tardiness, Options{Budget: 50_000})
	runtime.ReadMemStats(&after)
	if after.TotalAlloc-before.TotalAlloc > 100<<20 || r.Work != 50_000 || r.Failures != 0 {
		t.Errorf("%d MB for %d of work", (after.TotalAlloc-before.TotalAlloc)>>20, r.Work)
	}
}
