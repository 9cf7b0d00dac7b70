package exact

import (
	"flag"
	"fmt"
	"math"
	"math/rand/v2"
	"testing"

	"shoplab/instances"
	"shoplab/internal/shoptest"
	"shoplab/solver/internal/bounds"
	"shoplab/solver/internal/general"
	"shoplab/solver/internal/lcg"
	"shoplab/solver/internal/sequencetest"
)

var shops = flag.Int("shops", 640, "how many random shops to hold against enumeration")

var allKinds = []func(*machine){addPredecessors, addEdgeFinder, addNotLast}

func shopCount() uint64 {
	if testing.Short() {
		return uint64(*shops / 4)
	}
	return uint64(*shops)
}

// descend has one model find the optimum with no help from tabu search or a bound.
func descend(t *testing.T, in *instances.Instance, shop *general.Shop, style lcg.Style, kinds ...func(*machine)) int64 {
	t.Helper()
	m, best := newModel(shop, style, kinds...), int64(math.MaxInt64)
	for m.aim(math.MaxInt64 / 2); m.Search(math.MaxInt64) == lcg.Solved; m.aim(best - 1) {
		best = sequencetest.Value(t, in, shop, m.solution())
		if best > m.target {
			t.Fatalf("%s, %v: a schedule of %d for the target %d", in.Name, shop.Objective, best, m.target)
		}
	}
	return best
}

func holdAgainstEnumeration(t *testing.T, in *instances.Instance, seed uint64) {
	t.Helper()
	for objective, want := range shoptest.Optima(in) {
		shop := general.NewShop(in, objective)
		if got := descend(t, in, shop, lcg.Style{Seed: seed}, allKinds...); got != want {
			t.Fatalf("%s, %v: proved %d, but the optimum is %d", in.Name, objective, got, want)
		}
		if bound := bounds.Best(shop); bound > want {
			t.Fatalf("%s, %v: the bound %d exceeds the optimum %d", in.Name, objective, bound, want)
		}
		if seed%4 != 3 {
			continue
		}
		// A tight target from the start takes other paths through the propagators.
		for target, outcome := range map[int64]lcg.Outcome{want: lcg.Solved, want - 1: lcg.Refuted} {
			m := newModel(shop, lcg.Style{Seed: seed, FailFirst: true}, allKinds...)
			m.aim(target)
			if m.Search(math.MaxInt64) != outcome {
				t.Fatalf("%s, %v: wrong about %d, where the optimum is %d", in.Name, objective, target, want)
			}
		}
	}
}

func TestModelAgreesWithEnumeration(t *testing.T) {
	t.Parallel()
	for seed := range shopCount() {
		in := shoptest.Small(seed, 5+int(seed%3), shoptest.AllParts)
		if seed%6 == 0 {
			var err error
			in, err = in.WithCopies(0, 2)
			if err != nil {
				t.Fatal(err)
			}
		}
		holdAgainstEnumeration(t, in, seed)
	}
}

// Dominance and twins drop good schedules on purpose, so they get many shops of their own.
func TestShortcutsKeepABestSchedule(t *testing.T) {
	t.Parallel()
	for seed := range shopCount() / 2 {
		rng := rand.New(rand.NewPCG(seed, 0))
		in := &instances.Instance{Name: fmt.Sprint("parallel-", seed), Machines: make([]string, 2)}
		copies := 1 + rng.IntN(3)
		for range 7 - copies {
			job := instances.Job{Operations: []instances.Operation{{Duration: 1 + rng.Int64N(4)}}, Weight: new(rng.Int64N(4))}
			if len(in.Jobs) == 0 || rng.IntN(8) > 0 {
				job.Due = new(rng.Int64N(9))
			}
			if rng.IntN(5) == 0 {
				job.Alternatives = [][]instances.Choice{{{Machine: 1, Duration: rng.Int64N(6)}}}
			}
			in.Jobs = append(in.Jobs, job)
		}
		in, err := in.WithCopies(0, copies)
		if err != nil {
			t.Fatal(err)
		}
		holdAgainstEnumeration(t, in, seed)
	}
}
