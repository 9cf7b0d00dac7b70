package general_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"shoplab/instances"
	"shoplab/internal/shoptest"
	"shoplab/solver/internal/general"
	"shoplab/solver/internal/sequencetest"
)

// checkTimes holds a graph against the timing rule and the verifier.
func checkTimes(t *testing.T, g *general.Graph) {
	t.Helper()
	shop, want := g.Shop, sequencetest.ByRule(t, g.Shop, g.Solution())
	for _, op := range want.Sequence {
		if g.Start(op) != want.Starts[op] {
			t.Fatalf("%s: operation %d starts at %d, want %d", shop.Instance.Name, op, g.Start(op), want.Starts[op])
		}
	}
	if value := sequencetest.Value(t, shop.Instance, shop, g.Solution()); value != g.Value() {
		t.Fatalf("%s: the value is %d, want %d", shop.Instance.Name, g.Value(), value)
	}
	again := general.Solution{Sequence: shop.On(g.Solution().Machine).ByStart(want.Starts), Machine: g.Solution().Machine}
	if starts := shop.Time(again).Starts; !slices.Equal(starts, want.Starts) {
		t.Fatalf("%s: the starts %v are read back as %v", shop.Instance.Name, want.Starts, starts)
	}
}

func TestRandomSchedulesOfEachKindReachItsOptimum(t *testing.T) {
	for _, kind := range shoptest.OrderKinds {
		for seed := range uint64(80) {
			size := 9
			if kind == instances.Open {
				size = 4
			}
			in, objective := shoptest.OfKind(seed, size, kind), instances.Objectives()[seed%8]
			if err := in.Validate(); err != nil {
				t.Fatal(err)
			}
			shop, rng := general.NewShop(in, objective), rand.New(rand.NewPCG(seed, 1))
			optimum, reached := shoptest.Optima(in)[objective], false
			for try := 0; try < 20 || !reached && try < 20_000; try++ {
				solution := general.Solution{Sequence: shop.Interleaved(rng), Machine: slices.Clone(shop.Machine)}
				for _, op := range solution.Sequence {
					solution.Machine[op] = shop.Choices[op][rng.IntN(len(shop.Choices[op]))].Machine
				}
				g := general.New(shop, solution)
				if checkTimes(t, g); g.Value() < optimum {
					t.Fatalf("%s as %s: %d is below the optimum %d", in.Name, kind, g.Value(), optimum)
				}
				reached = reached || g.Value() == optimum
			}
			if !reached {
				t.Errorf("%s as %s: no schedule has the optimum %d", in.Name, kind, optimum)
			}
		}
	}
}

func TestMovesInAnOpenShopFollowTheTimingRule(t *testing.T) {
	made := 0
	for seed := range uint64(200) {
		shop := general.NewShop(shoptest.OfKind(seed, 14, instances.Open), instances.Objectives()[seed%8])
		rng := rand.New(rand.NewPCG(seed, 2))
		g := general.New(shop, shop.Greedy(shop.InRounds(rng)))
		for range 30 {
			move := randomMove(g, rng)
			if g.JobSucc(move.Op) != general.None && rng.IntN(2) == 0 {
				move = general.Move{Op: move.Op, Machine: general.InJob, After: g.JobSucc(move.Op)}
			}
			if g.Apply(move) && rng.IntN(3) == 0 {
				g.Undo()
				made++
			}
			checkTimes(t, g)
		}
	}
	if made < 500 {
		t.Errorf("only %d moves were made and undone", made)
	}
}
