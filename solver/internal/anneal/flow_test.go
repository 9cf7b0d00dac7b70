package anneal

import (
	"math/rand/v2"
	"testing"

	"shoplab/instances"
	"shoplab/internal/shoptest"
	"shoplab/solver/internal/commonality"
	"shoplab/solver/internal/flow"
	"shoplab/solver/internal/general"
)

func TestFlowKeepsCountOfValueAndPenalty(t *testing.T) {
	for seed := range uint64(20) {
		in := shoptest.OfKind(seed, 20, instances.Permutation)
		if seed%2 == 0 {
			in = shoptest.Shop("bare", []int64{0, 3, 1, 6}, []int64{0, 5, 1, 2}, []int64{0, 1, 1, 2},
				[]int64{0, 6, 1, 6}, []int64{0, 7, 1, 5}, []int64{0, 2, 1, 9})
			in.Kind = instances.NoWait
		}
		shop, rng := general.NewShop(in, instances.Makespan), rand.New(rand.NewPCG(seed, 0))
		queue := flow.Queue(shop)
		elite := commonality.NewElite(t.Context(), queue, []general.Solution{
			queue.Greedy(queue.InRounds(rng)), queue.Greedy(queue.InRounds(rng)),
		})
		rules := commonality.Rules{Unit: 1}
		for kind := range rules.Of {
			rules.Of[kind] = commonality.Rule{Threshold: 0.5, Penalty: float64(kind + 1)}
		}
		cooling := CoolingPlan{StartT: 0.9, EndT: 0.5, Factor: 0.9, StepLength: 20}.Cooling()
		params := Params{Cooling: cooling, Penalties: commonality.NewPenalties(t.Context(), elite, rules)}
		for a := newFlowAnnealer(shop, params, shop.InRounds(rng), rand.NewPCG(seed, 1)); !a.Ended(); {
			a.RunTo(a.Iteration + 1)
			penalty := a.Penalties.TotalOf(general.New(queue, queue.Greedy(flow.Queued(shop, a.Current().Sequence))))
			if value := shop.Time(a.Current()).Value; a.Value() != value || a.Penalty != penalty {
				t.Fatalf("seed %d, %+v: the value is %d, want %d and the penalty %d",
					seed, a.Progress, a.Value(), value, penalty)
			}
		}
	}
}
