package exact

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"shoplab/instances"
	"shoplab/internal/shoptest"
	"shoplab/solver/internal/general"
	"shoplab/solver/internal/lcg"
)

func TestEveryKindAgreesWithEnumeration(t *testing.T) {
	t.Parallel()
	sizes := map[instances.Kind]int{instances.Open: 4, instances.Permutation: 8, instances.NoWait: 8}
	for kind, size := range sizes {
		t.Run(kind.String(), func(t *testing.T) {
			for seed := range shopCount() / 8 {
				in := shoptest.OfKind(seed, size+int(seed%3), kind)
				holdAgainstEnumeration(t, in, seed)
				if seed%10 == 0 {
					solveAgainstEnumeration(t, in)
				}
			}
		})
	}
}

// These shops can be played backwards, and have twins and machines that stand alone.
func TestShortcutsKeepABestOpenSchedule(t *testing.T) {
	for seed := range shopCount() / 8 {
		rng := rand.New(rand.NewPCG(seed, 0))
		var jobs [][]int64
		for left := 6; left > 0; {
			var pairs []int64
			for range 1 + rng.IntN(min(left, 3)) {
				pairs, left = append(pairs, rng.Int64N(3), rng.Int64N(6)), left-1
			}
			jobs = append(jobs, pairs)
		}
		in, err := shoptest.Shop(fmt.Sprint("open-", seed), jobs...).WithCopies(0, 1+rng.IntN(2))
		if err != nil {
			t.Fatal(err)
		}
		in.Kind = instances.Open
		holdAgainstEnumeration(t, in, seed)
	}
}

// Each pair of these jobs meets on one machine only, so no time forbids a ring.
func TestJobsThatSkipMachinesKeepOneOrder(t *testing.T) {
	in := shoptest.Shop("ring", []int64{0, 1, 1, 0, 2, 1}, []int64{0, 1, 1, 1, 2, 0}, []int64{0, 0, 1, 1, 2, 1})
	in.Kind = instances.Permutation
	m := newModel(general.NewShop(in, instances.Makespan), lcg.Style{})
	m.Require(m.ahead[0][1])
	m.Require(m.ahead[1][2])
	m.Require(m.ahead[2][0])
	if m.Search(noTarget) != lcg.Refuted {
		t.Error("the jobs go round in a ring")
	}
}

func TestEveryKindAgreesWithCPSAT(t *testing.T) {
	for _, kind := range shoptest.OrderKinds {
		for i, objective := range instances.Objectives() {
			recipe := instances.Recipe{Jobs: 7, Machines: 4, FlowShop: true}
			if kind == instances.Open {
				recipe.Jobs = 4
			}
			var all []*instances.Instance
			for k := range 4 {
				recipe.Seed = *firstSeed + uint64(4*i+k)
				in := generate(t, recipe)
				in.Kind, in.Jobs[0].Release = kind, int64(k%2*50)
				all = append(all, in)
			}
			for k, theirs := range askPeer(t, objective, all...) {
				race(t, all[k], objective, theirs)
			}
		}
	}
}
