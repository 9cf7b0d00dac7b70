package commonality

import (
	"math/rand/v2"
	"slices"
	"testing"

	"shoplab/instances"
	"shoplab/internal/shoptest"
	"shoplab/solver/internal/general"
	"shoplab/solver/internal/graph"
	"shoplab/solver/internal/sequencetest"
)

func thresholds(share float64) Rules {
	return Rules{Of: [Kinds]Rule{APC: {Threshold: share}, SEC: {Threshold: share}, DPC: {Threshold: share}}}
}

func orderOn(machine int32, sequence graph.Sequence) graph.Sequence {
	return slices.DeleteFunc(slices.Clone(sequence), func(op graph.Op) bool { return flowShop.Machine[op] != machine })
}

func TestFixingOneMachineByHand(t *testing.T) {
	// All that these two share is that a is first, and so before b and c.
	fixed := Fix(t.Context(), eliteOfOrders("abc", "acb"), thresholds(1), 0)
	sequence := fixed.Around(t.Context(), jobsInOrder("cba"))
	if got := orderOn(0, sequence); !slices.Equal(got, graph.Sequence{a1, c1, b1}) {
		t.Errorf("the first machine has %v, want a, c, b", got)
	}
	for swap, want := range map[graph.Swap]bool{
		{First: a1, Second: c1}: true, {First: c1, Second: b1}: false, {First: a2, Second: c2}: false,
	} {
		if fixed.Breaks(swap) != want {
			t.Errorf("%v breaks a fixed commonality: %v, want %v", swap, !want, want)
		}
	}
	if !fixed.Shuts(0, graph.None, a1) || fixed.Shuts(0, a1, c1) {
		t.Error("nothing may come before a, and anything after it")
	}
	if !fixed.Settled(a1) || fixed.Settled(a2) {
		t.Error("only the first machine's operations are settled")
	}
}

func TestACommonalityThatContradictsEarlierOnesIsSkipped(t *testing.T) {
	// With a first and c last, c cannot directly follow a, although two of three have that too.
	fixed := Fix(t.Context(), eliteByHand(), thresholds(0.6), AllMachines)
	sequence := fixed.Around(t.Context(), jobsInOrder("cba"))
	got := slices.Concat(orderOn(0, sequence), orderOn(1, sequence))
	if !slices.Equal(got, graph.Sequence{a1, b1, c1, a2, b2, c2}) {
		t.Errorf("the machines have %v, want a, b, c on both", got)
	}
}

// elements lists what is fixed.
func (f *Fixed) elements() (list []Element) {
	for a, later := range f.later {
		for _, b := range later {
			list = append(list, Element{Kind: APC, A: graph.Op(a), B: b})
		}
		if b := f.next[a]; b != graph.None {
			list = append(list, Element{Kind: DPC, A: graph.Op(a), B: b})
		}
	}
	for machine := range f.first {
		list = append(list, Element{Kind: SEC, B: f.first[machine]}, Element{Kind: SEC, A: f.last[machine]})
	}
	return slices.DeleteFunc(list, func(e Element) bool { return e.A == e.B })
}

func TestWhatIsFixedHoldsInEveryScheduleBuiltAroundIt(t *testing.T) {
	for seed := range uint64(150) {
		in, rng := shoptest.Small(seed, 14, instances.Parts{}), rand.New(rand.NewPCG(seed, 1))
		shop := general.NewShop(in, instances.Makespan)
		elite := NewElite(t.Context(), shop, randomSolutions(shop, rng))
		fixed := Fix(t.Context(), elite, thresholds(0.25*float64(1+seed%4)), AllMachines)
		sequence := fixed.Around(t.Context(), shop.Interleaved(rng))
		sequencetest.Makespan(t, in, sequence)

		g, elements := graph.New(shop.Shop, sequence), fixed.elements()
		isBroken := func(e Element) bool { return !e.In(g) }
		if i := slices.IndexFunc(elements, isBroken); i >= 0 {
			t.Fatalf("seed %d: %v breaks %+v", seed, sequence, elements[i])
		}
		for mined := range elite.Elements(t.Context(), APC, elite.Size()) {
			if isBroken(mined.Element) {
				t.Fatalf("seed %d: %v breaks %+v, which the whole elite has", seed, sequence, mined)
			}
		}
		for _, swap := range g.Swaps(make([]graph.Swap, shop.Ops()), g.CriticalPath(nil, seed), graph.EveryArc) {
			g.Swap(swap)
			if want := slices.ContainsFunc(elements, isBroken); fixed.Breaks(swap) != want {
				t.Fatalf("seed %d: %v breaks a fixed commonality: %v, want %v", seed, swap, !want, want)
			}
			g.Swap(swap.Reverse())
		}
	}
}
