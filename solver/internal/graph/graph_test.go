package graph_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"shoplab/instances"
	"shoplab/internal/shoptest"
	"shoplab/solver/internal/graph"
	"shoplab/solver/internal/sequencetest"
)

// jobByJob is the tiny shop with its jobs in order on every machine. Each operation
// is shown with its number, start and end:
//
//	M1  1: 0–3   4: 3–5
//	M2  2: 3–5   6: 8–12   7: 12–16
//	M3  3: 5–7   5: 7–8    8: 16–19
//
// The jobs are 1 2 3, 4 5 6 and 7 8.
func jobByJob() *graph.Graph {
	return graph.New(graph.NewShop(shoptest.Tiny()), graph.Sequence{1, 2, 3, 4, 5, 6, 7, 8})
}

func swapsOf(g *graph.Graph, ties uint64, neighbourhood graph.Neighbourhood) []graph.Swap {
	return g.Swaps(make([]graph.Swap, g.Ops()), g.CriticalPath(nil, ties), neighbourhood)
}

func TestHeadsTailsAndCriticalPathByHand(t *testing.T) {
	g := jobByJob()
	var heads, tails []int64
	for _, op := range g.Sequence() {
		heads, tails = append(heads, g.Head(op)), append(tails, g.Tail(op))
	}
	if want := []int64{0, 3, 5, 3, 7, 8, 12, 16}; !slices.Equal(heads, want) || g.Makespan() != 19 {
		t.Errorf("the heads are %v and the makespan %d, want %v and 19", heads, g.Makespan(), want)
	}
	if want := []int64{16, 14, 12, 12, 11, 7, 3, 0}; !slices.Equal(tails, want) {
		t.Errorf("the tails are %v, want %v", tails, want)
	}
	if got, want := g.CriticalPath(nil, 0), []graph.Op{8, 7, 6, 5, 3, 2, 1}; !slices.Equal(got, want) {
		t.Errorf("the critical path is %v, want %v", got, want)
	}
	if !g.CriticalArc(3, 5) || g.CriticalArc(1, 4) {
		t.Error("3→5 is critical, and 1→4 is not")
	}
	if g.MachinePred(6) != 2 || g.MachineSucc(6) != 7 || !g.Before(2, 7) {
		t.Error("M2 takes 2, 6 and 7 in that order")
	}
}

func TestASwapIsTakenWithinItsTolerance(t *testing.T) {
	g := jobByJob()
	// With 7 ahead of 6, M2 runs 7 from 5 to 9 and 6 from 9 to 13.
	swap := graph.Swap{First: 6, Second: 7}
	for _, c := range []struct {
		swap      graph.Swap
		tolerance float64
		taken     bool
		makespan  int64
	}{
		{swap, -6.5, false, 19},
		{swap, -6, true, 13},
		{swap.Reverse(), 5.5, false, 13},
		{swap.Reverse(), 6, true, 19},
	} {
		if taken := g.TrySwap(c.swap, c.tolerance); taken != c.taken || g.Makespan() != c.makespan {
			t.Fatalf("%+v: taken is %v, and the makespan %d", c, taken, g.Makespan())
		}
	}
}

func TestNeighbourhoodsByHand(t *testing.T) {
	// The path is 1, the block 2 3 4 5, and 6.
	middle := shoptest.Shop("middle", []int64{0, 1, 1, 5}, []int64{1, 5}, []int64{1, 5}, []int64{1, 5, 2, 1})
	// The whole path is one block, in which no swap can help.
	single := shoptest.Shop("single", []int64{0, 1}, []int64{0, 2}, []int64{0, 3})
	revisit := shoptest.Shop("revisit", []int64{0, 1, 0, 2})
	for _, c := range []struct {
		in           *instances.Instance
		n5, everyArc []graph.Swap
	}{
		{shoptest.Tiny(), []graph.Swap{{6, 7}, {3, 5}}, []graph.Swap{{6, 7}, {3, 5}}},
		{middle, []graph.Swap{{4, 5}, {2, 3}}, []graph.Swap{{4, 5}, {3, 4}, {2, 3}}},
		{single, nil, []graph.Swap{{2, 3}, {1, 2}}},
		{revisit, nil, nil},
	} {
		shop := graph.NewShop(c.in)
		g := graph.New(shop, shop.ByStart(make([]int64, shop.Ops()+1))) // by number
		if got := swapsOf(g, 0, graph.N5); !slices.Equal(got, c.n5) {
			t.Errorf("%s: N5 has %v, want %v", c.in.Name, got, c.n5)
		}
		if got := swapsOf(g, 0, graph.EveryArc); !slices.Equal(got, c.everyArc) {
			t.Errorf("%s: every arc gives %v, want %v", c.in.Name, got, c.everyArc)
		}
	}
}

// The walk often takes its last swaps back, which the graph answers from its history.
func TestAWalkOfSwapsAgreesWithAFreshGraph(t *testing.T) {
	for seed := range uint64(100) {
		in, rng := shoptest.Small(seed, 20, instances.Parts{}), rand.New(rand.NewPCG(seed, 1))
		shop := graph.NewShop(in)
		g := graph.New(shop, shop.Interleaved(rng))
		var made []graph.Swap
		for range 40 {
			swaps := swapsOf(g, rng.Uint64(), graph.EveryArc)
			if last := len(made) - 1; last >= 0 && rng.IntN(3) == 0 {
				g.Swap(made[last].Reverse())
				made = made[:last]
			} else if len(swaps) > 0 {
				swap, tolerance := swaps[rng.IntN(len(swaps))], rng.Int64N(9)-2
				if trySwapAgainstACopy(t, g, swap, tolerance) {
					made = append(made, swap)
				}
			}
			holdToAFreshGraph(t, in, g, rng.Uint64())
		}
	}
}

func trySwapAgainstACopy(t *testing.T, g *graph.Graph, swap graph.Swap, tolerance int64) bool {
	t.Helper()
	copied := graph.New(g.Shop, g.Sequence())
	copied.Swap(swap)
	growth := copied.Makespan() - g.Makespan()
	taken := g.TrySwap(swap, float64(tolerance))
	if taken != (growth <= tolerance) || g.Before(swap.Second, swap.First) != taken {
		t.Fatalf("%v adds %d, and with a tolerance of %d taken is %v", swap, growth, tolerance, taken)
	}
	return taken
}

func holdToAFreshGraph(t *testing.T, in *instances.Instance, g *graph.Graph, ties uint64) {
	t.Helper()
	if want := sequencetest.Makespan(t, in, g.Sequence()); g.Makespan() != want {
		t.Fatalf("%s: the makespan is %d, and the verifier's %d", in.Name, g.Makespan(), want)
	}
	fresh := graph.New(g.Shop, g.Sequence())
	starts, _ := g.Starts(g.Sequence())
	for _, op := range g.Sequence() {
		if g.Head(op) != starts[op] || g.Tail(op) != fresh.Tail(op) || g.MachinePred(op) != fresh.MachinePred(op) {
			t.Fatalf("%s: operation %d has a stale head, tail or predecessor", in.Name, op)
		}
	}
	// A critical path leads from the makespan back to time 0 without a gap.
	time := g.Makespan()
	for _, op := range g.CriticalPath(nil, ties) {
		if starts[op]+g.Duration[op] != time {
			t.Fatalf("%s: the critical path has a gap after operation %d", in.Name, op)
		}
		time = starts[op]
	}
	if time != 0 {
		t.Fatalf("%s: the critical path begins at %d", in.Name, time)
	}
}
