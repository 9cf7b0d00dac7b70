package anneal

import (
	"context"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"shoplab/instances"
	"shoplab/internal/shoptest"
	"shoplab/solver/internal/commonality"
	"shoplab/solver/internal/general"
	"shoplab/solver/internal/graph"
)

func paperRules() commonality.Rules {
	return commonality.Rules{Unit: 1, Of: [commonality.Kinds]commonality.Rule{
		commonality.APC: {Threshold: 0.95, Penalty: 0.1},
		commonality.SEC: {Threshold: 0.6, Penalty: 1},
		commonality.DPC: {Threshold: 0.6, Penalty: 1},
	}}
}

func eliteRuns(shop *graph.Shop, runs, iterations int, source *rand.PCG) (elite []graph.Sequence) {
	for range runs {
		a := newAnnealer(shop, Params{Cooling: paperCooling}, shop.InRounds(rand.New(source)), source)
		a.RunTo(iterations)
		elite = append(elite, a.bestSequence)
	}
	return elite
}

func mine(shop *general.Shop, sequences []graph.Sequence) *commonality.Elite {
	var elite []general.Solution
	for _, sequence := range sequences {
		elite = append(elite, shop.Greedy(sequence))
	}
	return commonality.NewElite(context.Background(), shop, elite)
}

func phaseTwo(whole *general.Shop, rules commonality.Rules, seed uint64) *annealer {
	shop, source := whole.Shop, rand.NewPCG(seed, 2)
	penalties := commonality.NewPenalties(context.Background(), mine(whole, eliteRuns(shop, 5, 38_500, source)), rules)
	return newAnnealer(shop, Params{Cooling: paperCooling, Penalties: penalties}, shop.InRounds(rand.New(source)), source)
}

// elements lists what a schedule has, straight from the definitions.
func (p *plain) elements() (all []commonality.Element) {
	for _, ops := range p.OnMachine {
		for _, a := range ops {
			b := p.succ[a]
			for c := b; c != graph.None; c = p.succ[c] {
				if p.Job[a] != p.Job[c] {
					all = append(all, commonality.Element{Kind: commonality.APC, A: a, B: c})
				}
			}
			if p.pred[a] == graph.None {
				all = append(all, commonality.Element{Kind: commonality.SEC, B: a})
			}
			if b == graph.None {
				all = append(all, commonality.Element{Kind: commonality.SEC, A: a})
				continue
			}
			all = append(all, commonality.Element{Kind: commonality.DPC, A: a, B: b})
			if p.end(a)+p.Duration[b]+p.tail[b] == p.makespan {
				all = append(all, commonality.Element{Kind: commonality.CPC, A: a, B: b})
			}
			if c := p.succ[b]; c != graph.None {
				all = append(all, commonality.Element{Kind: commonality.Chain, A: a, B: b, C: c})
			}
		}
	}
	return all
}

func plainPrices(shop *graph.Shop, elite []graph.Sequence, rules commonality.Rules) map[commonality.Element]float64 {
	counts := map[commonality.Element]int{}
	for _, sequence := range elite {
		for _, element := range newPlain(shop, sequence).elements() {
			counts[element]++
		}
	}
	prices := map[commonality.Element]float64{}
	for element, count := range counts {
		rule, share := rules.Of[element.Kind], float64(count)/float64(len(elite))
		if share >= rule.Threshold {
			prices[element] = rule.Penalty * rules.Unit
			if rules.ByFrequency {
				prices[element] *= share
			}
		}
	}
	return prices
}

func (p *plain) penalty(prices map[commonality.Element]float64) (total float64) {
	for _, price := range prices {
		total += price
	}
	for _, element := range p.elements() {
		total -= prices[element]
	}
	return total
}

func drawRules(t *rapid.T) commonality.Rules {
	rules := commonality.Rules{Unit: 2, ByFrequency: rapid.Bool().Draw(t, "weighted")}
	for kind := range rules.Of {
		rules.Of[kind] = commonality.Rule{
			Threshold: rapid.SampledFrom([]float64{0.6, 0.2, 0.5, 1}).Draw(t, "threshold"),
			Penalty:   rapid.SampledFrom([]float64{1, 0, 0.1, 7}).Draw(t, "penalty"),
		}
	}
	return rules
}

func TestEveryIterationAgreesWithThePlainEvaluator(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		whole := general.NewShop(shoptest.Any().Draw(t, "shop"), instances.Makespan)
		shop, rules := whole.Shop, drawRules(t)
		source := rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0)
		elite := eliteRuns(shop, 5, 30, source)
		params := Params{Cooling: paperCooling, Penalties: commonality.NewPenalties(t.Context(), mine(whole, elite), rules)}
		start := shop.Interleaved(rand.New(source))
		checkAgainstPlain(t, newAnnealer(shop, params, start, source), plainPrices(shop, elite, rules), 150)
	})
}

func TestPenaltiesAgreeWhereTheShopIsTooLargeForTables(t *testing.T) {
	jobs := make([][]int64, 1030)
	for j := range jobs {
		jobs[j] = []int64{0, int64(1 + j%7)}
		if j%20 == 0 {
			jobs[j] = []int64{1, 90, 0, 3, 2, 90}
		}
	}
	whole := general.NewShop(shoptest.Shop("long", jobs...), instances.Makespan)
	shop, source := whole.Shop, rand.NewPCG(1, 1)
	elite := eliteRuns(shop, 2, 10, source)
	penalties := commonality.NewPenalties(t.Context(), mine(whole, elite), paperRules())
	a := newAnnealer(shop, Params{Cooling: paperCooling, Penalties: penalties, Neighbourhood: graph.EveryArc}, elite[0], source)
	a.RunTo(500)
	if want := penalties.Total(a.Graph); a.Taken == 0 || a.Penalty != want {
		t.Errorf("after %d swaps the running penalty is %d, want %d", a.Taken, a.Penalty, want)
	}
}

func checkAgainstPlain(t *rapid.T, a *annealer, prices map[commonality.Element]float64, iterations int) {
	oracle := newPlain(a.Graph.Shop, a.Graph.Sequence())
	best := oracle.makespan
	for a.Iteration < iterations && !a.Ended() {
		path := slices.Clone(a.Path())
		slices.Reverse(path)
		want := slices.Clone(oracle.n5(path))
		slices.Reverse(want)
		if !slices.Equal(a.swaps, want) {
			t.Fatalf("swaps of %v = %v, want %v", path, a.swaps, want)
		}
		taken, before := a.Taken, float64(oracle.makespan)+oracle.penalty(prices)
		a.RunTo(a.Iteration + 1)
		oracle.swap(a.Proposed)
		if a.Taken == taken {
			if after := float64(oracle.makespan) + oracle.penalty(prices); after < before-1e-4 {
				t.Fatalf("refused an improvement from %v to %v", before, after)
			}
			oracle.swap(a.Proposed.Reverse())
		}
		for op := graph.Op(1); int(op) <= oracle.Ops(); op++ {
			if a.Graph.Head(op) != oracle.head[op] || a.Graph.Tail(op) != oracle.tail[op] {
				t.Fatalf("operation %d: head %d and tail %d, want %d and %d",
					op, a.Graph.Head(op), a.Graph.Tail(op), oracle.head[op], oracle.tail[op])
			}
		}
		best = min(best, oracle.makespan)
		if _, kept := oracle.Starts(a.bestSequence); a.Graph.Makespan() != oracle.makespan || a.Best != best || kept != best {
			t.Fatalf("makespan %d, best %d and %d; want %d and %d", a.Graph.Makespan(), a.Best, kept, oracle.makespan, best)
		}
		if got, want := a.Penalties.Ticks(a.Penalty), oracle.penalty(prices); math.Abs(got-want) > 1e-4 {
			t.Fatalf("penalty = %v, want %v", got, want)
		}
	}
}

func TestPaperCoolingHas77Steps(t *testing.T) {
	if steps, iterations := len(paperCooling.Steps), paperCooling.Iterations(); steps != 77 || iterations != 38_500 {
		t.Errorf("%d steps and %d iterations", steps, iterations)
	}
}

func TestAcceptanceProbabilities(t *testing.T) {
	for _, c := range []struct{ size, worsening, want float64 }{{0, 1, 0.3}, {0, 500, 0.3}, {10, 10, 0.3}, {10, 20, 0.09}} {
		step := CoolingPlan{StartT: 0.3, EndT: 0.3, Factor: 0.5, Size: c.size}.Cooling().Steps[0]
		rng, accepted := rand.New(rand.NewPCG(1, 1)), 0.0
		for range 100_000 {
			if step.tolerance(rng) >= c.worsening {
				accepted += 1e-5
			}
		}
		if math.Abs(accepted-c.want) > 0.005 {
			t.Errorf("%+v: accepted %.3f", c, accepted)
		}
	}
}

func TestAnIterationAllocatesNothing(t *testing.T) {
	rules := paperRules()
	rules.Of[commonality.CPC], rules.Of[commonality.Chain] = commonality.Rule{Threshold: 0.2, Penalty: 1}, commonality.Rule{Threshold: 0.2, Penalty: 1}
	a := phaseTwo(general.NewShop(shoptest.Benchmark(t, "ft10"), instances.Makespan), rules, 1)
	if allocs := testing.AllocsPerRun(10, func() { a.RunTo(a.Iteration + 1000) }); allocs != 0 || a.Iteration != 11_000 {
		t.Errorf("%v allocations in 1,000 iterations, after %d", allocs, a.Iteration)
	}
}
