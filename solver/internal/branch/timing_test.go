package branch

import (
	"math/rand/v2"
	"slices"
	"testing"

	"shoplab/instances"
	"shoplab/internal/shoptest"
	"shoplab/solver/internal/general"
	"shoplab/solver/internal/sequencetest"
)

// Down a random path of the tree, no head or end that a bound counted on is later than
// the rule's in the schedule that the path leads to.
func TestHeadsRelaxTheTimingRule(t *testing.T) {
	whole := 0
	for seed := range uint64(400) {
		shop := general.NewShop(shoptest.Small(seed, 12, shoptest.AllParts), instances.Makespan)
		p, b, rng := NewPartial(shop), newBounder(shop, Jobs), rand.New(rand.NewPCG(seed, 0))
		latest := make([]int64, len(shop.Duration)) // of each operation's ends in the bounds
		for !p.Whole() && !p.stuck() {
			if bound, _ := b.of(t.Context(), p); bound == Unreachable {
				break
			}
			for op, end := range b.ends {
				latest[op] = max(latest[op], end)
			}
			decisions := p.decisions()
			p.Decide(decisions[rng.IntN(len(decisions))])
		}
		if !p.Whole() {
			continue
		}
		whole++
		want := sequencetest.ByRule(t, shop, p.Solution())
		if !slices.Equal(p.Starts, want.Starts) {
			t.Fatalf("seed %d: starts %v, want %v", seed, p.Starts, want.Starts)
		}
		for op, end := range latest {
			if end > want.Ends[op] {
				t.Fatalf("seed %d: operation %d ends at %d, but a bound counted on %d", seed, op, want.Ends[op], end)
			}
		}
	}
	if whole < 200 {
		t.Errorf("only %d paths led to a schedule", whole)
	}
}
