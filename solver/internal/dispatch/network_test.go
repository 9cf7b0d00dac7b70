package dispatch

import (
	"context"
	"slices"
	"testing"

	"shoplab/instances"
	"shoplab/internal/shoptest"
	"shoplab/solver/internal/general"
	"shoplab/solver/internal/sequencetest"
)

func TestBuilderAndDispatcherAgreeOnNetworks(t *testing.T) {
	for seed := range uint64(300) {
		in := shoptest.Small(seed, 20, instances.Parts{Precedence: true, Waits: true})
		shop := general.NewShop(in, instances.Makespan)
		for rule := range Random {
			policy := Policy{Rule: rule, Active: seed%2 == 0}
			var got []general.Op
			newDispatcher(shop, policy, nil).run(t.Context(), func(choice Choice) bool {
				got = append(got, choice.Op)
				return true
			})
			want := Build(shop.Shop, rule, policy.Active, nil)
			sequencetest.Makespan(t, in, want)
			if !slices.Equal(got, want) {
				t.Fatalf("seed %d, %+v: the dispatcher gives %v, the builder %v", seed, policy, got, want)
			}
		}
	}
}

func TestAnInterruptedRuleHeedsPrecedence(t *testing.T) {
	ended, cancel := context.WithCancel(t.Context())
	cancel()
	for seed := range uint64(300) {
		in := shoptest.Small(seed, 20, shoptest.AllParts)
		shop := general.NewShop(in, instances.Makespan)
		sequencetest.Value(t, in, shop, Policy{Rule: WSPT}.Solve(ended, shop, nil))
	}
}

// A fuse is a context that ends when it has been asked so many times.
type fuse struct {
	context.Context
	left int
}

func (f *fuse) Err() error {
	f.left--
	if f.left < 0 {
		return context.Canceled
	}
	return nil
}

func TestAFormulaStopsInTheMiddleOfAChoice(t *testing.T) {
	jobs := make([][]int64, 1000)
	for j := range jobs {
		jobs[j] = []int64{0, int64(len(jobs) - j)}
	}
	in := shoptest.Shop("longest-first", jobs...)
	shop := general.NewShop(in, instances.Makespan)
	for _, text := range []string{"p", "p + t"} {
		solution := ownRule(t, text).Solve(&fuse{t.Context(), 2}, shop, nil)
		sequencetest.Value(t, in, shop, solution)
		if !slices.IsSorted(solution.Sequence) {
			t.Errorf("%s finished a choice, and began with %d", text, solution.Sequence[0])
		}
	}
}
