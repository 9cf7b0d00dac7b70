package anneal

import (
	"math/rand/v2"
	"testing"
	"time"

	"shoplab/instances"
	"shoplab/internal/shoptest"
	"shoplab/solver/internal/general"
	"shoplab/solver/internal/graph"
)

var paperCooling = CoolingPlan{StartT: 0.5, EndT: 0.01, Factor: 0.95, StepLength: 500, PenaltyDecay: 1}.Cooling()

// BenchmarkAgainstPlain alternates runs of the annealer and of the plain
// evaluator on the paper's ten instances.
func BenchmarkAgainstPlain(b *testing.B) {
	var shops []*graph.Shop
	for _, name := range shoptest.PaperTen {
		shops = append(shops, graph.NewShop(shoptest.Benchmark(b, name)))
	}
	var fast, slow rate
	for seed := uint64(0); b.Loop(); seed++ {
		for _, shop := range shops {
			source := rand.NewPCG(seed, 1)
			start := shop.InRounds(rand.New(source))
			fast.time(func() int {
				a := newAnnealer(shop, Params{Cooling: paperCooling}, start, source)
				a.RunTo(paperCooling.Iterations())
				return a.Iteration
			})
			slow.time(func() int { return newPlain(shop, start).anneal(paperCooling, rand.New(source)) })
		}
	}
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(fast.perSecond(), "iterations/s")
	b.ReportMetric(slow.perSecond(), "plain-iterations/s")
	b.ReportMetric(fast.perSecond()/slow.perSecond(), "times-plain")
}

type rate struct {
	iterations int
	spent      time.Duration
}

func (r *rate) time(run func() int) {
	began := time.Now()
	r.iterations += run()
	r.spent += time.Since(began)
}

func (r *rate) perSecond() float64 { return float64(r.iterations) / r.spent.Seconds() }

// BenchmarkIteration shows the time and the allocations of one phase-2
// iteration on ft10.
func BenchmarkIteration(b *testing.B) {
	a := phaseTwo(general.NewShop(shoptest.Benchmark(b, "ft10"), instances.Makespan), paperRules(), 1)
	restart := a.Checkpoint()
	b.ReportAllocs()
	for b.Loop() {
		if a.Ended() {
			restart()
		}
		a.RunTo(a.Iteration + 1)
	}
}
