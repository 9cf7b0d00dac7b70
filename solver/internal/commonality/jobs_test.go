package commonality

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

// openElite returns three random schedules of a random open shop.
func openElite(seed uint64, rng *rand.Rand) (*general.Shop, *Elite, []general.Solution) {
	shop := general.NewShop(shoptest.OfKind(seed, 12, instances.Open), instances.Objectives()[seed%8])
	var solutions []general.Solution
	for range 3 {
		solutions = append(solutions, shop.Greedy(shop.Interleaved(rng)))
	}
	return shop, NewElite(context.Background(), shop, solutions), solutions
}

func TestElementsWithinJobsAreCounted(t *testing.T) {
	inJobs := 0
	for seed := range uint64(60) {
		shop, elite, solutions := openElite(seed, rand.New(rand.NewPCG(seed, 1)))
		for kind := range Kinds {
			for mined := range elite.Elements(t.Context(), kind, 1) {
				lacks := func(s general.Solution) bool { return !elite.Has(general.New(shop, s), mined.Element) }
				if count := len(slices.DeleteFunc(slices.Clone(solutions), lacks)); count != mined.Count {
					t.Fatalf("seed %d: %+v is in %d schedules", seed, mined, count)
				}
				if _, inJob := mined.Seated(shop); inJob {
					inJobs++
				}
			}
		}
	}
	if inJobs < 1000 {
		t.Errorf("only %d elements were within jobs", inJobs)
	}
}

// drawOpenMove returns a swap in either of an operation's seats, or a jump within its job.
func drawOpenMove(g *general.Graph, rng *rand.Rand) (m general.Move, isSwap bool) {
	shop := g.Shop
	op := graph.Op(1 + rng.IntN(shop.Ops()))
	switch kind := rng.IntN(3); {
	case kind == 0 && g.MachineSucc(op) != graph.None:
		return g.SwapAt(op), true
	case kind == 1 && g.JobSucc(op) != graph.None:
		return g.SwapAt(shop.JobSeat(op)), true
	}
	first, next := shop.First[shop.Job[op]], shop.First[shop.Job[op]+1]
	if after := first + rng.Int32N(next-first); after != op {
		return general.Move{Op: op, Machine: general.InJob, After: after}, false
	}
	return general.Move{Op: op, Machine: general.InJob}, false
}

func TestMovesInAnOpenShopArePricedAsTheTotalChanges(t *testing.T) {
	for seed := range uint64(120) {
		rng := rand.New(rand.NewPCG(seed, 2))
		shop, elite, solutions := openElite(seed, rng)
		rules := Rules{Unit: 1}
		for kind := range rules.Of {
			rules.Of[kind] = Rule{Threshold: 0.3, Penalty: float64(kind + 1)}
		}
		rules.Of[CPC].Penalty *= float64(seed % 2)
		p, g := NewPenalties(t.Context(), elite, rules), general.New(shop, solutions[0])
		for range 25 {
			m, _ := drawOpenMove(g, rng)
			before, forecast := general.New(shop, g.Solution()), p.Forecast(g, m)
			change, ok := p.Apply(g, m)
			if !ok {
				continue
			}
			var touched Weight
			for _, touch := range p.Touched(before, g, m.Op) {
				touched += touch.Change
			}
			want := p.TotalOf(g) - p.TotalOf(before)
			if change != want || touched != want || seed%2 == 0 && forecast != want {
				t.Fatalf("seed %d, %+v: %d, touched %d, forecast %d; want %d", seed, m, change, touched, forecast, want)
			}
			if value := sequencetest.Value(t, shop.Instance, shop, g.Solution()); value != g.Value() {
				t.Fatalf("seed %d, %+v: the value is %d, want %d", seed, m, g.Value(), value)
			}
		}
	}
}

func TestWhatIsFixedInAnOpenShopHoldsUnderTheSwapsAllowed(t *testing.T) {
	for seed := range uint64(150) {
		rng := rand.New(rand.NewPCG(seed, 3))
		shop, elite, _ := openElite(seed, rng)
		fixed := Fix(t.Context(), elite, thresholds(0.25*float64(1+seed%4)), AllMachines)
		start := fixed.Around(t.Context(), shop.Interleaved(rng))
		g := general.New(shop, general.Solution{Sequence: start, Machine: fixed.Machines()})
		isBroken := func(e Element) bool { return !elite.Has(g, e) }
		for range 20 {
			if i := slices.IndexFunc(fixed.elements(), isBroken); i >= 0 {
				t.Fatalf("seed %d: %+v is broken", seed, fixed.elements()[i])
			}
			if m, isSwap := drawOpenMove(g, rng); isSwap && !fixed.Forbids(g, m) {
				g.Apply(m)
			}
		}
	}
}
