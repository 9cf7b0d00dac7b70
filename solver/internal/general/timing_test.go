package general_test

import (
	"math/rand/v2"
	"testing"

	"shoplab/instances"
	"shoplab/internal/shoptest"
	"shoplab/solver/internal/general"
	"shoplab/solver/internal/sequencetest"
)

func TestMovesAndTrialsFollowTheTimingRule(t *testing.T) {
	for seed := range uint64(200) {
		shop := general.NewShop(shoptest.Small(seed, 16, shoptest.AllParts), instances.Makespan)
		rng := rand.New(rand.NewPCG(seed, 2))
		g := general.New(shop, shop.Greedy(shop.Interleaved(rng)))
		trial := general.NewTrial(g)
		for step := range 20 {
			want := sequencetest.ByRule(t, shop, g.Solution())
			for _, op := range want.Sequence {
				if g.Start(op) != want.Starts[op] || g.End(op) != want.Ends[op] {
					t.Fatalf("seed %d, step %d: operation %d runs from %d to %d, want %d to %d",
						seed, step, op, g.Start(op), g.End(op), want.Starts[op], want.Ends[op])
				}
				if arrival := shop.Timing.Arrival(op, want.Ends); g.Arrival(op) != arrival {
					t.Fatalf("seed %d, step %d: operation %d arrives at %d, want %d", seed, step, op, g.Arrival(op), arrival)
				}
			}
			if step%2 == 0 {
				g.Apply(randomMove(g, rng))
				continue
			}
			trial.Add(randomMove(g, rng))
			trial.Add(randomMove(g, rng))
			trial.Time()
			if rng.IntN(2) == 0 {
				trial.Keep()
			} else {
				trial.Revert()
			}
		}
	}
}
