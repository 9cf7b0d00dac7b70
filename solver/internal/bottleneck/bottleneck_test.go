package bottleneck

import (
	"context"
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"shoplab/instances"
	"shoplab/internal/shoptest"
	"shoplab/solver/internal/general"
	"shoplab/solver/internal/graph"
	"shoplab/solver/internal/sequencetest"
)

func newRand(seed uint64) *rand.Rand { return rand.New(rand.NewPCG(seed, 0)) }

func TestEveryScheduleIsFeasible(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		in := shoptest.Any().Draw(t, "shop")
		var last int64
		result := Solve(t.Context(), general.NewShop(in, instances.Makespan), rapid.IntRange(0, 3).Draw(t, "cycles"), func(step Step) bool {
			if step.Candidates == nil && step.Value > last {
				t.Fatalf("a re-optimisation went from %d to %d", last, step.Value)
			}
			last = step.Value
			return true
		})
		if makespan := sequencetest.Makespan(t, in, result.Sequence); makespan != last || result.Shortened {
			t.Fatalf("makespan %d, last step %d, shortened %v", makespan, last, result.Shortened)
		}
	})
}

func TestAnOrderThatClosesACycleIsRepaired(t *testing.T) {
	p := newPartial(general.NewShop(shoptest.Shop("crossed", []int64{0, 1, 1, 1}, []int64{1, 1, 0, 1}), instances.Makespan))
	p.fix(1, []graph.Op{2, 3})
	p.fix(0, []graph.Op{4, 1})
	if !slices.Equal(p.orders[0], []graph.Op{1, 4}) || p.makespan != 4 {
		t.Errorf("order %v and makespan %d, want [1 4] and 4", p.orders[0], p.makespan)
	}
}

func TestAStoppedRunIsFeasible(t *testing.T) {
	in := shoptest.Benchmark(t, "ft10")
	for steps := range 4 {
		ctx, cancel := context.WithCancel(t.Context())
		result := Solve(ctx, general.NewShop(in, instances.Makespan), 3, func(Step) bool {
			steps--
			if steps < 0 {
				cancel()
			}
			return true
		})
		cancel()
		sequencetest.Makespan(t, in, result.Sequence)
		if !result.Shortened {
			t.Error("a stopped run does not say so")
		}
	}
}

// Ties in the one-machine problems make implementations differ on single
// instances, so the means are compared. docs/figures.md names the sources.
func TestAgreesWithPublishedResults(t *testing.T) {
	for source, published := range map[string][]int64{
		"Adams, Balas and Zawack": {666, 720, 623, 597, 593, 926, 890, 868, 951, 959, 1222, 1039, 1150, 1292, 1207},
		"Corsini": {
			666, 673, 622, 607, 593, 926, 890, 863, 951, 958, 1222, 1039, 1150, 1292, 1211, 1017, 818, 865, 906, 964,
			1138, 1025, 1070, 978, 1076, 1250, 1315, 1314, 1282, 1364, 1784, 1850, 1719, 1721, 1888, 1392, 1563, 1308, 1289, 1303,
		},
	} {
		var ours, theirs float64
		for i, want := range published {
			in := shoptest.Benchmark(t, fmt.Sprintf("la%02d", i+1))
			record, _ := instances.Known(in)
			result := Solve(t.Context(), general.NewShop(in, instances.Makespan), 3, nil)
			if result.Shortened {
				t.Errorf("%s: a subproblem was not solved exactly", in.Name)
			}
			gap := func(makespan int64) float64 {
				return 100 * (float64(makespan)/float64(record.BestKnown) - 1) / float64(len(published))
			}
			ours, theirs = ours+gap(sequencetest.Makespan(t, in, result.Sequence)), theirs+gap(want)
		}
		t.Logf("la01 to la%02d: %.2f %% above the optimum; %s: %.2f %%", len(published), ours, source, theirs)
		if ours > theirs+0.25 || ours < theirs-1 {
			t.Errorf("too far from %s", source)
		}
	}
}

// These have subproblems that take over 20,000 branches in the plain algorithm.
func TestHardSubproblemsAreSolvedExactly(t *testing.T) {
	for _, name := range []string{"ta73", "ta77"} {
		in := shoptest.Benchmark(t, name)
		result := Solve(t.Context(), general.NewShop(in, instances.Makespan), 3, nil)
		sequencetest.Makespan(t, in, result.Sequence)
		if result.Shortened {
			t.Errorf("%s met a limit on work", name)
		}
	}
}
