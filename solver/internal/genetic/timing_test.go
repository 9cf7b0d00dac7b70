package genetic

import (
	"math/rand/v2"
	"testing"

	"shoplab/instances"
	"shoplab/internal/shoptest"
	"shoplab/solver/internal/general"
	"shoplab/solver/internal/sequencetest"
)

// The decoder has no copy of the rule, but it reuses one builder for every chromosome.
func TestIndividualsFollowTheTimingRule(t *testing.T) {
	params := Params{Individuals: 6, Tournament: 2, Crossover: 1, Mutation: 0.5}
	for seed := range uint64(100) {
		shop := general.NewShop(shoptest.Small(seed, 16, shoptest.AllParts), instances.Completion)
		p := New(t.Context(), shop, params, rand.New(rand.NewPCG(seed, 0)))
		for range 3 {
			for _, individual := range p.Individuals {
				if want := shop.Value(sequencetest.ByRule(t, shop, individual.Solution).Ends); individual.Value != want {
					t.Fatalf("seed %d, generation %d: value %d, want %d", seed, p.Generation, individual.Value, want)
				}
			}
			p.Breed(t.Context())
		}
	}
}
