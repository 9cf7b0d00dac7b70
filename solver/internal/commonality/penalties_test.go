package commonality

import (
	"context"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"shoplab/instances"
	"shoplab/internal/shoptest"
	"shoplab/solver/internal/general"
	"shoplab/solver/internal/graph"
)

// rulesByHand give eliteByHand four commonalities on each machine: a before c (10,
// in all three schedules), a first (3), c last (3) and c directly after a (6), each
// in two. A penalty of 1 is two ticks.
var rulesByHand = Rules{Of: [Kinds]Rule{APC: {1, 10}, SEC: {0.6, 3}, DPC: {0.6, 6}}, Unit: 2}

func TestPenaltiesByHand(t *testing.T) {
	byFrequency := rulesByHand
	byFrequency.ByFrequency = true
	for _, c := range []struct {
		order            string
		plain, frequency float64 // on each of the two machines
	}{
		{"bac", 3, 2},
		{"abc", 6, 4},
		{"cba", 10 + 3 + 3 + 6, 10 + 2 + 2 + 4},
	} {
		g := graph.New(flowShop.Shop, jobsInOrder(c.order))
		for rules, want := range map[Rules]float64{rulesByHand: c.plain, byFrequency: c.frequency} {
			p := NewPenalties(t.Context(), eliteByHand(), rules)
			if got := p.Ticks(p.Total(g)); math.Abs(got-2*want*rules.Unit) > 1e-9 {
				t.Errorf("%s under %v costs %v ticks, want %v", c.order, rules, got, 2*want*rules.Unit)
			}
		}
	}
	// From abc to bac on the first machine, a is no longer first, but c follows it.
	p, g := NewPenalties(t.Context(), eliteByHand(), rulesByHand), graph.New(flowShop.Shop, jobsInOrder("abc"))
	if got := p.Change(g, graph.Swap{First: a1, Second: b1}); got != (3-6)*weightsPerUnit {
		t.Errorf("the swap changes the penalty by %d millionths", got)
	}
}

func TestNilPenaltiesPriceNothing(t *testing.T) {
	var p *Penalties
	g := graph.New(flowShop.Shop, jobsInOrder("cba"))
	if p.Total(g) != 0 || p.Change(g, graph.Swap{First: c1, Second: b1}) != 0 || p.Ticks(5) != 0 {
		t.Error("nil penalties have a price")
	}
}

// randomPenalties prices each kind differently. For half of the seeds it has no
// tables, as on a large shop.
func randomPenalties(shop *general.Shop, rng *rand.Rand, cpcPenalty float64) *Penalties {
	rules := Rules{ByFrequency: true, Unit: 1, Of: [Kinds]Rule{
		APC: {0.5, 1}, SEC: {0.25, 3}, DPC: {0.25, 7}, CPC: {0.25, cpcPenalty}, Chain: {0.25, 19}, MAC: {0.5, 41},
	}}
	p := NewPenalties(context.Background(), NewElite(context.Background(), shop, randomSolutions(shop, rng)), rules)
	if rng.IntN(2) == 0 {
		p.cells = nil
	}
	return p
}

func TestASwapsChangeIsTheDifferenceOfTotals(t *testing.T) {
	for seed := range uint64(100) {
		shop := general.NewShop(shoptest.Small(seed, 14, instances.Parts{}), instances.Makespan)
		rng := rand.New(rand.NewPCG(seed, 1))
		p, g := randomPenalties(shop, rng, 13), graph.New(shop.Shop, shop.Interleaved(rng))
		for _, swap := range g.Swaps(make([]graph.Swap, shop.Ops()), g.CriticalPath(nil, seed), graph.EveryArc) {
			before, change := p.Total(g), p.Change(g, swap)
			g.Swap(swap)
			if want := p.Total(g) - before; change != want {
				t.Fatalf("seed %d: %v is said to add %d, and adds %d", seed, swap, change, want)
			}
			g.Swap(swap.Reverse())
		}
	}
}

// randomMove may close a cycle.
func randomMove(g *general.Graph, rng *rand.Rand) general.Move {
	op := graph.Op(1 + rng.IntN(g.Shop.Ops()))
	choice := g.Shop.Choices[op][rng.IntN(len(g.Shop.Choices[op]))]
	places := []graph.Op{graph.None}
	for other := g.FirstOn(choice.Machine); other != graph.None; other = g.MachineSucc(other) {
		if other != op && choice.Duration > 0 {
			places = append(places, other)
		}
	}
	return general.Move{Op: op, Machine: choice.Machine, After: places[rng.IntN(len(places))]}
}

// A forecast cannot know the new critical paths, so it is exact only without CPCs.
func TestAMovesChangeIsTheDifferenceOfTotals(t *testing.T) {
	for seed := range uint64(100) {
		shop := general.NewShop(shoptest.Small(seed, 14, shoptest.AllParts), instances.Makespan)
		rng, cpcPenalty := rand.New(rand.NewPCG(seed, 1)), float64(seed%2*13)
		p, g := randomPenalties(shop, rng, cpcPenalty), general.New(shop, randomSolution(shop, rng))
		for range 20 {
			move := randomMove(g, rng)
			before, forecast := p.TotalOf(g), p.Forecast(g, move)
			change, made := p.Apply(g, move)
			if want := p.TotalOf(g) - before; change != want {
				t.Fatalf("seed %d: %+v is said to add %d, and adds %d", seed, move, change, want)
			}
			if made && cpcPenalty == 0 && forecast != change {
				t.Fatalf("seed %d: %+v was forecast to add %d, and adds %d", seed, move, forecast, change)
			}
		}
	}
}

// On one machine every order is feasible and every arc critical, so CPCs are exact too.
func TestAShiftsChangeIsTheDifferenceOfTotals(t *testing.T) {
	const jobs = 6
	shop := general.NewShop(shoptest.Shop("one", slices.Repeat([][]int64{{0, 1}}, jobs)...), instances.Makespan)
	for seed := range uint64(100) {
		rng := rand.New(rand.NewPCG(seed, 1))
		p, order := randomPenalties(shop, rng, 13), shop.Interleaved(rng)
		padded := slices.Concat(make(graph.Sequence, Margin), order, make(graph.Sequence, Margin))
		length := 2 + rng.IntN(jobs-1)
		from, forward := rng.IntN(jobs-length+1), rng.IntN(2) == 0
		change := p.ShiftChange(padded[from:][:length+2*Margin], forward)

		stretch, cut := order[from:][:length], length-1
		if forward {
			cut = 1
		}
		shifted := slices.Concat(order[:from], stretch[cut:], stretch[:cut], order[from+length:])
		want := p.Total(graph.New(shop.Shop, shifted)) - p.Total(graph.New(shop.Shop, order))
		if change != want || !slices.Equal(padded[Margin:][:jobs], shifted) {
			t.Fatalf("seed %d: %v became %v for %d, want %v for %d", seed, order, padded, change, shifted, want)
		}
	}
}
