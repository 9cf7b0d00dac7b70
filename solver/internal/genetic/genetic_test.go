package genetic

import (
	"context"
	"math/rand/v2"
	"slices"
	"testing"

	"shoplab/instances"
	"shoplab/internal/shoptest"
	"shoplab/solver/internal/general"
	"shoplab/solver/internal/graph"
	"shoplab/solver/internal/sequencetest"
)

// In the tiny shop the jobs are 1 2 3, 4 5 6 and 7 8. M1 has 1 and 4, M2 has 2, 6
// and 7, and M3 has 3, 5 and 8.
var (
	jobsForwards  = graph.Sequence{1, 2, 3, 4, 5, 6, 7, 8}
	jobsBackwards = graph.Sequence{7, 8, 4, 5, 6, 1, 2, 3}
)

func populationOf(shop *general.Shop, params Params, seed uint64) *Population {
	return New(context.Background(), shop, params, rand.New(rand.NewPCG(seed, 1)))
}

func TestCrossoverByHand(t *testing.T) {
	shop := general.NewShop(shoptest.Tiny(), instances.Makespan)
	child := cross(shop, shop.Greedy(jobsForwards), shop.Greedy(jobsBackwards), []bool{false, true, false})
	// 4 5 6 stay where the mother has them, and the father's 7 8 1 2 3 fill the rest.
	if want := (graph.Sequence{7, 8, 1, 4, 5, 6, 2, 3}); !slices.Equal(child.Sequence, want) {
		t.Errorf("got %v, want %v", child.Sequence, want)
	}
}

func TestAJobBringsItsMachinesFromItsParent(t *testing.T) {
	in, _ := shoptest.Shop("parallel", []int64{0, 1}, []int64{0, 2}).WithCopies(0, 2)
	shop := general.NewShop(in, instances.Makespan)
	mother := general.Solution{Sequence: graph.Sequence{1, 2}, Machine: []int32{-1, 0, 0}}
	father := general.Solution{Sequence: graph.Sequence{2, 1}, Machine: []int32{-1, 1, 1}}
	child := cross(shop, mother, father, []bool{true, false})
	if !slices.Equal(child.Machine, []int32{-1, 0, 1}) || mother.Machine[2] != 0 {
		t.Errorf("the child has the machines %v, and the mother %v", child.Machine, mother.Machine)
	}
}

func TestSharesAndDiversityByHand(t *testing.T) {
	shop := general.NewShop(shoptest.Tiny(), instances.Makespan)
	edges := Edges(shop, shop.Machine, 100)
	if want := []Arc{{1, 4}, {2, 6}, {2, 7}, {6, 7}, {3, 5}, {3, 8}, {5, 8}}; !slices.Equal(edges, want) {
		t.Fatalf("the edges are %v, want %v", edges, want)
	}
	if got, want := Edges(shop, shop.Machine, 3), []Arc{{1, 4}, {6, 7}, {5, 8}}; !slices.Equal(got, want) {
		t.Errorf("the sample is %v, want every third edge, %v", got, want)
	}
	p := populationOf(shop, Params{Individuals: 1}, 0)
	forwards := &Individual{Solution: shop.Greedy(jobsForwards)}
	backwards := &Individual{Solution: shop.Greedy(jobsBackwards)}
	p.Individuals = []*Individual{forwards, forwards, forwards, backwards}
	if got := p.Shares([]Arc{{1, 4}, {4, 1}, {1, 2}}); !slices.Equal(got, []float64{0.75, 0.25, 1}) {
		t.Errorf("the shares are %v", got)
	}
	if got := p.Diversity(edges); got != 2*0.75*0.25 {
		t.Errorf("the diversity is %v", got)
	}
}

func TestEveryGenerationIsFeasibleRankedAndNoWorse(t *testing.T) {
	params := Params{Individuals: 6, Tournament: 2, Crossover: 0.8, Mutation: 0.8, Survivors: 1}
	for seed := range uint64(64) {
		in := shoptest.Small(seed, 12, shoptest.AllParts)
		shop := general.NewShop(in, instances.Objectives()[seed%8])
		p := populationOf(shop, params, seed)
		for generation := 1; generation <= 6; generation++ {
			best := p.Individuals[0].Value
			if !p.Breed(t.Context()) || p.Generation != generation || len(p.Individuals) != params.Individuals {
				t.Fatalf("seed %d: generation %d has %d individuals", seed, p.Generation, len(p.Individuals))
			}
			var values []int64
			for _, individual := range p.Individuals {
				values = append(values, individual.Value)
				if want := sequencetest.Value(t, in, shop, individual.Solution); individual.Value != want {
					t.Fatalf("seed %d: an individual claims %d, and has %d", seed, individual.Value, want)
				}
			}
			if !slices.IsSorted(values) || values[0] != min(best, p.Best.Child.Value) {
				t.Fatalf("seed %d: %v after a best of %d, with a best child of %d", seed, values, best, p.Best.Child.Value)
			}
		}
	}
}

func TestWithoutCrossoverOrMutationAChildIsItsMother(t *testing.T) {
	p := populationOf(general.NewShop(shoptest.Tiny(), instances.Makespan), Params{Individuals: 8, Tournament: 1}, 0)
	for range 5 {
		p.Breed(t.Context())
		if birth := p.Best; !slices.Equal(birth.Child.Sequence, birth.Mother.Sequence) || birth.Mutated != general.None {
			t.Fatalf("%v came from %v", birth.Child.Sequence, birth.Mother.Sequence)
		}
	}
}

func TestAMutationMovesOneOperation(t *testing.T) {
	shop := general.NewShop(shoptest.Tiny(), instances.Makespan)
	p, changed := populationOf(shop, Params{Individuals: 1}, 0), 0
	for range 50 {
		child := shop.Greedy(slices.Clone(jobsForwards))
		moved := p.mutate(child)
		sequencetest.Makespan(t, shop.Instance, child.Sequence)
		if !slices.Equal(child.Sequence, jobsForwards) {
			changed++
		}
		others := slices.DeleteFunc(child.Sequence, func(op general.Op) bool { return op == moved })
		if !slices.IsSorted(others) {
			t.Fatalf("moving %d left the others as %v", moved, others)
		}
	}
	if changed == 0 {
		t.Error("no mutation changed anything")
	}
}

func TestAnEndedContextLeavesOneIndividualAndBreedsNone(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	shop := general.NewShop(shoptest.Tiny(), instances.Makespan)
	p := New(ctx, shop, Params{Individuals: 9, Tournament: 2}, rand.New(rand.NewPCG(0, 1)))
	if len(p.Individuals) != 1 || p.Breed(ctx) || p.Generation != 0 {
		t.Errorf("generation %d has %d individuals", p.Generation, len(p.Individuals))
	}
}
