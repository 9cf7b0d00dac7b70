package exact

import (
	"math/rand/v2"
	"testing"

	"shoplab/instances"
	"shoplab/internal/shoptest"
	"shoplab/solver/internal/general"
	"shoplab/solver/internal/lcg"
	"shoplab/solver/internal/sequencetest"
)

// Once all is decided, the least times that propagation leaves are the rule's. With
// choices they may be later, since two operations can be put in order and then go to
// different machines.
func TestPropagationFollowsTheTimingRule(t *testing.T) {
	for seed := range uint64(300) {
		shop := general.NewShop(shoptest.Small(seed, 10, shoptest.AllParts), instances.Makespan)
		m := newModel(shop, lcg.Style{Seed: seed}, allKinds...)
		m.follow(shop.Greedy(shop.Interleaved(rand.New(rand.NewPCG(seed, 0)))))
		m.aim(m.horizon)
		if m.Search(noTarget) != lcg.Solved {
			t.Fatalf("seed %d: no schedule", seed)
		}
		want := sequencetest.ByRule(t, shop, m.solution())
		for _, op := range want.Sequence {
			end := m.Min(m.end[op].side) + m.end[op].offset
			if end < want.Ends[op] || end > want.Ends[op] && !shop.Parts.Choices {
				t.Fatalf("seed %d: operation %d ends at %d, want %d", seed, op, end, want.Ends[op])
			}
		}
	}
}
