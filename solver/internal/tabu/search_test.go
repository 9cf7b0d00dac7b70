package tabu

import (
	"math/rand/v2"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"shoplab/instances"
	"shoplab/internal/shoptest"
	"shoplab/solver/internal/commonality"
	"shoplab/solver/internal/dispatch"
	"shoplab/solver/internal/general"
	"shoplab/solver/internal/graph"
	"shoplab/solver/internal/sequencetest"
)

func started(shop *graph.Shop, seed uint64) *classicSearch {
	rng := rand.New(rand.NewPCG(seed, 0))
	s := newClassicSearch(shop)
	s.Start(general.Solution{Sequence: dispatch.Build(shop, dispatch.Random, true, rng)}, Pace{Tenure: DefaultTenure}, rng)
	return s
}

func TestStepsAgreeWithAFreshGraph(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		in := shoptest.Any().Draw(t, "shop")
		s := started(graph.NewShop(in), rapid.Uint64().Draw(t, "seed"))
		fresh := newNetwork(s.shop)
		for step := 0; step < 60 && s.Step(); step++ {
			sequence := s.sequence(s.order)
			if makespan := sequencetest.Makespan(t, in, sequence); makespan != s.makespan {
				t.Fatalf("makespan %d, want %d", s.makespan, makespan)
			}
			fresh.load(sequence)
			for i, n := range s.order {
				want := &fresh.nodes[n.operation]
				if n.end != want.end || n.tail != want.tail || int(n.position) != i ||
					n.machPred.operation != want.machPred.operation || n.machSucc.operation != want.machSucc.operation {
					t.Fatalf("step %d: node %+v, want %+v", step, n, want)
				}
			}
		}
		if makespan := sequencetest.Makespan(t, in, s.Best().Sequence); makespan != s.Record() {
			t.Fatalf("record %d, but its schedule has %d", s.Record(), makespan)
		}
	})
}

// plainEstimate is Balas and Vazacopoulos's, with a pass each way over the move.
func plainEstimate(m move) (estimate int64) {
	var shifted []*node
	for n := m.u; n != m.v.machSucc; n = n.machSucc {
		shifted = append(shifted, n)
	}
	if m.forward {
		shifted = append(shifted[1:], m.u)
	} else {
		shifted = append([]*node{m.v}, shifted[:len(shifted)-1]...)
	}
	heads := make([]int64, len(shifted))
	end, tail := m.u.machPred.end, m.v.machSucc.tail
	for i, n := range shifted {
		heads[i] = max(end, n.jobPred.end)
		end = heads[i] + n.duration
	}
	for i, n := range slices.Backward(shifted) {
		tail = max(tail, n.jobSucc.tail) + n.duration
		estimate = max(estimate, heads[i]+tail)
	}
	return estimate
}

func TestEstimatesMatchThePlainFormula(t *testing.T) {
	for _, name := range []string{"ft20", "orb01", "swv11"} {
		s := started(graph.NewShop(shoptest.Benchmark(t, name)), 1)
		for range 3000 {
			s.choose()
			if s.ties > 0 && s.cutoff != plainEstimate(s.chosen) {
				t.Fatalf("%s: estimate %d, want %d", name, s.cutoff, plainEstimate(s.chosen))
			}
			s.Step()
		}
	}
}

func TestAStepAllocatesNothing(t *testing.T) {
	s := started(graph.NewShop(shoptest.Benchmark(t, "ta21")), 1)
	if allocations := testing.AllocsPerRun(1000, func() { s.Step() }); allocations > 0 {
		t.Errorf("%v allocations a step", allocations)
	}
}

func TestRelinkingKeepsWhatIsCommon(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		in := shoptest.Any().Draw(t, "shop")
		shop, rng := graph.NewShop(in), rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0))
		a, b := dispatch.Build(shop, dispatch.Random, true, rng), dispatch.Build(shop, dispatch.Random, true, rng)
		child := relink(general.Solution{Sequence: a, Machine: shop.Machine}, general.Solution{Sequence: b, Machine: shop.Machine}, rng).Sequence
		sequencetest.Makespan(t, in, child)
		for i, first := range child {
			for _, second := range child[i+1:] {
				if slices.Index(a, second) < slices.Index(a, first) && slices.Index(b, second) < slices.Index(b, first) {
					t.Fatalf("%d precedes %d in neither parent", first, second)
				}
			}
		}
	})
}

func BenchmarkIterations(b *testing.B) {
	for _, name := range []string{"ft10", "ta01", "yn1", "swv11", "ta41", "ta71"} {
		b.Run(name, func(b *testing.B) {
			s := started(graph.NewShop(shoptest.Benchmark(b, name)), 1)
			b.ReportAllocs()
			for b.Loop() {
				if !s.Step() {
					s = started(s.shop, s.random.Uint64())
				}
			}
			b.ReportMetric(float64(b.N)/b.Elapsed().Seconds(), "iterations/s")
		})
	}
}

func TestThePenaltyFollowsTheMoves(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		whole, seed := general.NewShop(shoptest.Any().Draw(t, "shop"), instances.Makespan), rapid.Uint64().Draw(t, "seed")
		shop := whole.Shop
		rules := commonality.Rules{Unit: 1}
		for _, kind := range []commonality.Kind{commonality.APC, commonality.SEC, commonality.DPC, commonality.Chain} {
			rules.Of[kind] = commonality.Rule{Threshold: 0.5, Penalty: 1 + float64(kind)}
		}
		var elite []general.Solution
		for i := range uint64(3) {
			elite = append(elite, started(shop, seed+1+i).Best())
		}
		penalties := commonality.NewPenalties(t.Context(), commonality.NewElite(t.Context(), whole, elite), rules)
		s := started(shop, seed)
		s.Guide(penalties)
		for step := 0; step < 30 && s.Step(); step++ {
			if want := penalties.Total(graph.New(shop, s.sequence(s.order))); s.guide.total != want {
				t.Fatalf("step %d: penalty %d, want %d", step, s.guide.total, want)
			}
		}
	})
}
