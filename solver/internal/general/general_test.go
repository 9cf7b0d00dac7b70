package general_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"shoplab/instances"
	"shoplab/internal/shoptest"
	"shoplab/internal/timing"
	"shoplab/solver/internal/general"
	"shoplab/solver/internal/graph"
	"shoplab/solver/internal/sequencetest"
)

func randomMove(g *general.Graph, rng *rand.Rand) general.Move {
	op := general.Op(1 + rng.IntN(g.Shop.Ops()))
	machine := g.Shop.Choices[op][rng.IntN(len(g.Shop.Choices[op]))].Machine
	places := []general.Op{general.None}
	for other := g.FirstOn(machine); other != general.None; other = g.MachineSucc(other) {
		if other != op {
			places = append(places, other)
		}
	}
	return general.Move{Op: op, Machine: machine, After: places[rng.IntN(len(places))]}
}

// closesCycle sorts the graph afresh, with the move made.
func closesCycle(g *general.Graph, m general.Move) bool {
	var arcs []timing.Arc
	for machine := range int32(g.Shop.Machines()) {
		var order []general.Op
		for op := g.FirstOn(machine); op != general.None; op = g.MachineSucc(op) {
			if op != m.Op {
				order = append(order, op)
			}
		}
		if machine == m.Machine && g.Shop.DurationOn(m.Op, machine) > 0 {
			order = slices.Insert(order, slices.Index(order, m.After)+1, m.Op)
		}
		for i := 1; i < len(order); i++ {
			arcs = append(arcs, timing.Arc{From: order[i-1], To: order[i]})
		}
	}
	_, cycle := g.Shop.Timing.Sort(arcs)
	return cycle != nil
}

func TestMovesAgreeWithThePlainEvaluatorAndTheVerifier(t *testing.T) {
	for seed := range uint64(400) {
		in, rng := shoptest.Small(seed, 16, shoptest.AllParts), rand.New(rand.NewPCG(seed, 1))
		shop := general.NewShop(in, instances.Objectives()[seed%8])
		g := general.New(shop, shop.Greedy(shop.Interleaved(rng)))
		for range 30 {
			m, before := randomMove(g, rng), shop.Time(g.Solution())
			cycle := closesCycle(g, m)
			if g.Apply(m) == cycle {
				t.Fatalf("seed %d: %v closes a cycle: %v", seed, m, cycle)
			}
			undone := !cycle && rng.IntN(3) == 0
			if undone {
				g.Undo()
			}
			plain := shop.Time(g.Solution())
			if (cycle || undone) && !slices.Equal(plain.Ends, before.Ends) {
				t.Fatalf("seed %d: %v left a trace", seed, m)
			}
			for op := range general.Op(len(plain.Ends)) {
				if g.End(op) != plain.Ends[op] || g.Start(op) != plain.Starts[op] {
					t.Fatalf("seed %d: operation %d ends at %d, want %d", seed, op, g.End(op), plain.Ends[op])
				}
			}
			if want := sequencetest.Value(t, in, shop, g.Solution()); g.Value() != want || plain.Value != want {
				t.Fatalf("seed %d: the values are %d and %d, want %d", seed, g.Value(), plain.Value, want)
			}
		}
	}
}

func TestTheClassicGraphIsASpecialCase(t *testing.T) {
	for seed := range uint64(300) {
		shop := general.NewShop(shoptest.Small(seed, 16, instances.Parts{}), instances.Makespan)
		sequence := shop.Interleaved(rand.New(rand.NewPCG(seed, 1)))
		g, classic := general.New(shop, shop.Greedy(sequence)), graph.New(shop.Shop, sequence)
		for _, op := range sequence {
			succ := g.MachineSucc(op)
			if g.Start(op) != classic.Head(op) || g.Tail(op) != classic.Tail(op) ||
				succ != general.None && g.CriticalArc(op, succ) != classic.CriticalArc(op, succ) {
				t.Fatalf("seed %d: the graphs differ at operation %d", seed, op)
			}
		}
	}
}
