package exact

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"shoplab/instances"
	"shoplab/solver/internal/general"
	"shoplab/solver/internal/lcg"
)

// flowValues returns the value of every schedule of a flow shop.
func flowValues(shop *general.Shop, sequence []general.Op) (values []int64) {
	if len(sequence) == shop.Ops() {
		return []int64{shop.Time(general.Solution{Sequence: sequence, Machine: shop.Machine}).Value}
	}
	for _, op := range shop.OnMachine[len(sequence)/shop.Jobs()] {
		if !slices.Contains(sequence, op) {
			values = append(values, flowValues(shop, append(sequence, op))...)
		}
	}
	return values
}

func TestSumsAndQueuesRemoveNoScheduleWithinTheTarget(t *testing.T) {
	for seed := range shopCount() / 10 {
		rng := rand.New(rand.NewPCG(seed, 0))
		machines := 1 + int(seed%2)
		in := generate(t, instances.Recipe{Jobs: 8 - 2*machines, Machines: machines, FlowShop: true, Seed: seed})
		for j := range in.Jobs {
			in.Jobs[j].Release, in.Jobs[j].Weight = int64(j)*(1+rng.Int64N(15)), new(rng.Int64N(5))
		}
		objectives := slices.DeleteFunc(in.Objectives(), func(o instances.Objective) bool { return !o.Sum() })
		shop := general.NewShop(in, objectives[rng.IntN(len(objectives))])
		values := flowValues(shop, nil)
		slices.Sort(values)
		target := values[rng.IntN(40)]
		want, _ := slices.BinarySearch(values, target+1)

		m, found := newModel(shop, lcg.Style{Seed: seed}), 0
		for m.aim(target); m.Search(math.MaxInt64) == lcg.Solved; m.Require(lcg.True) {
			var differs []lcg.Lit
			for _, o := range m.orders {
				differs = append(differs, o.holds)
				if m.Holds(o.holds) {
					differs[len(differs)-1] = m.Not(o.holds)
				}
			}
			m.AddClause(differs...)
			found++
		}
		if found != want {
			t.Fatalf("%s, %v: %d schedules within %d, not %d", in.Name, shop.Objective, found, target, want)
		}
	}
}
