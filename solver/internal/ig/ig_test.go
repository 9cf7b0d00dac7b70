package ig

import (
	"context"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"

	"shoplab/instances"
	"shoplab/internal/shoptest"
	"shoplab/solver/internal/flow"
	"shoplab/solver/internal/general"
)

var kinds = []instances.Kind{instances.Permutation, instances.NoWait}

// flowShop has nothing but durations, from 1 to longest.
func flowShop(t *testing.T, seed uint64, jobs, stages int, longest int64, kind instances.Kind) *instances.Instance {
	t.Helper()
	rng, rows := rand.New(rand.NewPCG(seed, 0)), make([][]int64, jobs)
	for job := range rows {
		for stage := range stages {
			rows[job] = append(rows[job], int64(stage), 1+rng.Int64N(longest))
		}
	}
	in, err := shoptest.Shop("flow", rows...).As(kind)
	if err != nil {
		t.Fatal(err)
	}
	return in
}

// solve holds the result's value against the timing rule.
func solve(ctx context.Context, t *testing.T, shop *general.Shop, options Options) Result {
	t.Helper()
	options.Temperature = DefaultTemperature
	result := Solve(ctx, shop, options)
	if value := shop.Time(result.Solution).Value; value != result.Value {
		t.Fatalf("%s: the value is %d, not %d", shop.Instance.Name, value, result.Value)
	}
	return result
}

func TestItFindsTheOptimumOfEachObjective(t *testing.T) {
	for seed := range uint64(40) {
		for _, kind := range kinds {
			shops := []*instances.Instance{
				shoptest.OfKind(seed, 1+int(seed%14), kind),
				flowShop(t, seed, 1+int(seed%7), 1+int(seed%5), 30, kind),
				flowShop(t, seed, 5, 3, 1e9, kind), // too long for 32 bits
			}
			for _, in := range shops {
				for objective, optimum := range shoptest.Optima(in) {
					options := Options{Seed: seed, Budget: 100_000, Bound: optimum}
					if got := solve(t.Context(), t, general.NewShop(in, objective), options).Value; got != optimum {
						t.Errorf("seed %d, %s, %s: got %d, want %d", seed, kind, objective, got, optimum)
					}
				}
			}
		}
	}
}

func TestTheShortCutsAgreeWithTheRule(t *testing.T) {
	for _, kind := range kinds {
		shop := general.NewShop(flowShop(t, 1, 12, 5, 9, kind), instances.Makespan)
		p, rng := newProblem(t.Context(), shop, Options{}), rand.New(rand.NewPCG(1, 2))
		quick, o := p.newSearch(nil, rng).inserter, p.first
		if _, isPlain := quick.(*plain); isPlain {
			t.Fatalf("a %s shop has no short cut", kind)
		}
		for range 200 {
			from := rng.IntN(len(o.jobs))
			job := o.take(from)
			at, got := quick.bestPlace(o.jobs, job, from, noLimit)
			_, want := newPlain(shop, rng).bestPlace(o.jobs, job, from, noLimit)
			there := shop.Time(flow.SolutionOf(shop, slices.Insert(slices.Clone(o.jobs), at, job))).Value
			if got != want || there != want {
				t.Fatalf("%s: place %d is said to give %d and gives %d; the best gives %d", kind, at, got, there, want)
			}
			o.jobs = slices.Insert(o.jobs, rng.IntN(len(o.jobs)+1), job)
		}
	}
}

func TestAWideEnoughBeamFindsTheOptimum(t *testing.T) {
	for seed := range uint64(20) {
		in := flowShop(t, seed, 7, 5, 30, instances.Permutation)
		p := &pacer{quota: math.MaxInt64, best: order{value: noLimit}}
		widenBeams(newDurations(general.NewShop(in, instances.Makespan)), p)
		if want := shoptest.Optima(in)[instances.Makespan]; p.best.value != want {
			t.Errorf("seed %d: got %d, want %d", seed, p.best.value, want)
		}
	}
}

func TestABudgetRepeatsARunHoweverItEnded(t *testing.T) {
	for _, kind := range kinds {
		for _, objective := range []instances.Objective{instances.Makespan, instances.Completion} {
			shop := general.NewShop(flowShop(t, 3, 40, 10, 99, kind), objective)
			ctx, cancel := context.WithCancel(t.Context())
			rounds := 0
			stopped := solve(ctx, t, shop, Options{Workers: 2, Progress: func(Result) {
				rounds++
				if rounds == 3 {
					cancel()
				}
			}})
			cancel()
			atBound := solve(t.Context(), t, shop, Options{Workers: 2, Bound: stopped.Value})
			if last := stopped.Records[len(stopped.Records)-1]; atBound.Steps != last.Iteration {
				t.Errorf("%s, %s: it reaches the bound in step %d, but takes %d", kind, objective, last.Iteration, atBound.Steps)
			}
			for _, want := range []Result{stopped, atBound} {
				if diff := cmp.Diff(want, solve(t.Context(), t, shop, Options{Workers: 1, Budget: want.Steps})); diff != "" {
					t.Errorf("%s, %s: %s", kind, objective, diff)
				}
			}
		}
	}
}

func TestAHugeShopStopsAfterOneRound(t *testing.T) {
	for _, kind := range kinds {
		for _, objective := range []instances.Objective{instances.Makespan, instances.Completion} {
			for _, stages := range []int{1, 30} {
				shop := general.NewShop(flowShop(t, 1, 30_000/stages, stages, 99, kind), objective)
				ctx, cancel := context.WithCancel(t.Context())
				result := solve(ctx, t, shop, Options{Progress: func(Result) { cancel() }})
				cancel()
				if want := 1 + walkCount*newProblem(t.Context(), shop, Options{}).quota; result.Steps != want {
					t.Errorf("%s, %s, %d stages: %d steps, want %d", kind, objective, stages, result.Steps, want)
				}
			}
		}
	}
}
