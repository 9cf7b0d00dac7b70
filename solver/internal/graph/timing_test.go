package graph_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"shoplab/instances"
	"shoplab/internal/shoptest"
	"shoplab/solver/internal/general"
	"shoplab/solver/internal/graph"
	"shoplab/solver/internal/sequencetest"
)

// Graph and Shop.Starts are fast kernels with their own copy of the timing rule. They
// handle the classic shop, with durations of 0 and one job predecessor.
func TestHeadsFollowTheTimingRule(t *testing.T) {
	for seed := range uint64(200) {
		shop := general.NewShop(shoptest.Small(seed, 20, instances.Parts{}), instances.Makespan)
		rng := rand.New(rand.NewPCG(seed, 1))
		g := graph.New(shop.Shop, shop.Interleaved(rng))
		for range 20 {
			want := sequencetest.ByRule(t, shop, general.Solution{Sequence: g.Sequence(), Machine: shop.Machine})
			starts, makespan := shop.Starts(g.Sequence())
			if !slices.Equal(starts, want.Starts) {
				t.Fatalf("seed %d: starts %v, want %v", seed, starts, want.Starts)
			}
			if last := slices.Max(want.Ends); makespan != last || g.Makespan() != last {
				t.Fatalf("seed %d: makespans %d and %d, want %d", seed, makespan, g.Makespan(), last)
			}
			var swaps []graph.Swap
			for _, op := range g.Sequence() {
				if g.Head(op) != want.Starts[op] {
					t.Fatalf("seed %d: operation %d has the head %d, want %d", seed, op, g.Head(op), want.Starts[op])
				}
				next := g.MachineSucc(op)
				if next != graph.None && shop.Job[next] != shop.Job[op] && g.CriticalArc(op, next) {
					swaps = append(swaps, graph.Swap{First: op, Second: next})
				}
			}
			if len(swaps) == 0 {
				break
			}
			g.Swap(swaps[rng.IntN(len(swaps))])
		}
	}
}
