package bounds_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"shoplab/instances"
	"shoplab/internal/shoptest"
	"shoplab/internal/timing"
	"shoplab/solver/internal/bounds"
	"shoplab/solver/internal/general"
	"shoplab/solver/internal/sequencetest"
)

// The heads of the bounds relax the timing rule: each job runs as if it were alone.
// They handle releases of jobs and machines, choices, set-ups and durations of 0, with
// one job predecessor. Without choices and set-ups they are the rule's own.
func TestHeadsRelaxTheTimingRule(t *testing.T) {
	for seed := range uint64(400) {
		shop := general.NewShop(shoptest.Small(seed, 16, shoptest.AllParts), instances.Makespan)
		heads := bounds.Heads(shop)
		times := sequencetest.ByRule(t, shop, shop.Greedy(shop.Interleaved(rand.New(rand.NewPCG(seed, 0)))))
		for op, head := range heads {
			if head > times.Starts[op] {
				t.Fatalf("seed %d: operation %d starts at %d, before its head %d", seed, op, times.Starts[op], head)
			}
		}
		if shop.Parts.Choices || shop.Parts.Setups {
			continue
		}
		alone, _ := shop.Timing.Time(timing.Orders{Choices: shop.ChoicesOn(shop.Machine)})
		if !slices.Equal(heads, alone.Starts) {
			t.Fatalf("seed %d: heads %v, want %v", seed, heads, alone.Starts)
		}
	}
}
