package bounds_test

import (
	"testing"

	"shoplab/instances"
	"shoplab/internal/shoptest"
	"shoplab/solver/internal/bounds"
	"shoplab/solver/internal/general"
)

func TestNoBoundExceedsTheOptimumOfAKind(t *testing.T) {
	const shops = 600
	for _, kind := range shoptest.OrderKinds {
		operations, tight := 10, map[instances.Objective]int{}
		if kind == instances.Open {
			operations = 6
		}
		for seed := range uint64(shops) {
			in := shoptest.OfKind(seed, operations, kind)
			for objective, optimum := range shoptest.Optima(in) {
				bound := bounds.Best(general.NewShop(in, objective))
				if bound > optimum {
					t.Fatalf("%s, seed %d, %s: the bound is %d and the optimum %d", kind, seed, objective, bound, optimum)
				}
				if bound == optimum {
					tight[objective]++
				}
			}
		}
		for _, objective := range instances.Objectives() {
			if tight[objective] < shops/5 {
				t.Errorf("%s, %s: the bound is exact only %d times", kind, objective, tight[objective])
			}
		}
	}
}

func TestAnOpenJobHasNoHeadsOrTails(t *testing.T) {
	in := shoptest.Shop("open", []int64{0, 5, 1, 4}, []int64{0, 5, 1, 3})
	in.Kind = instances.Open
	if b := bounds.ComputeGeneral(general.NewShop(in, instances.Makespan)); b.Alone != 9 || b.Shared != 10 {
		t.Errorf("the bounds are %+v, want 5 + 4 alone and 5 + 5 shared", b)
	}
}
