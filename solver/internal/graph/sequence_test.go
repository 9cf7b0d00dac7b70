package graph_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"shoplab/instances"
	"shoplab/internal/shoptest"
	"shoplab/solver/internal/graph"
	"shoplab/solver/internal/sequencetest"
)

func TestAnOperationOfNoTimeIsOnNoMachine(t *testing.T) {
	shop := graph.NewShop(shoptest.Shop("zero", []int64{0, 4}, []int64{0, 0, 1, 2}))
	starts, makespan := shop.Starts(graph.Sequence{1, 2, 3})
	if !slices.Equal(starts, []int64{0, 0, 0, 0}) || makespan != 4 {
		t.Errorf("the starts are %v and the makespan is %d", starts, makespan)
	}
	if !slices.Equal(shop.OnMachine[0], []graph.Op{1}) || shop.MeanDuration() != 3 {
		t.Errorf("M1 has %v, and the mean duration is %v", shop.OnMachine[0], shop.MeanDuration())
	}
	if name := (instances.Op{Job: 1, Step: 1}); shop.Number(name) != 3 || shop.Name(3) != name {
		t.Error("the second step of the second job is operation 3")
	}
}

func TestRandomSequencesAreFeasibleAndComeBackFromTheirStarts(t *testing.T) {
	for seed := range uint64(100) {
		in, rng := shoptest.Small(seed, 15, instances.Parts{}), rand.New(rand.NewPCG(seed, 1))
		shop := graph.NewShop(in)
		rounds := shop.InRounds(rng)
		if !slices.IsSortedFunc(rounds, func(a, b graph.Op) int { return shop.Name(a).Step - shop.Name(b).Step }) {
			t.Fatalf("seed %d: %v is not in rounds", seed, rounds)
		}
		for _, sequence := range []graph.Sequence{rounds, shop.Interleaved(rng)} {
			starts, makespan := shop.Starts(sequence)
			again, _ := shop.Starts(shop.ByStart(starts))
			if makespan != sequencetest.Makespan(t, in, sequence) || !slices.Equal(again, starts) {
				t.Fatalf("seed %d: %v has the makespan %d, and starts %v, then %v", seed, sequence, makespan, starts, again)
			}
		}
	}
}
