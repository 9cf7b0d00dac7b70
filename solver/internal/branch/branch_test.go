package branch

import (
	"context"
	"flag"
	"math/rand/v2"
	"testing"

	"shoplab/instances"
	"shoplab/internal/shoptest"
	"shoplab/solver/internal/general"
	"shoplab/solver/internal/sequencetest"
)

var effort = flag.Int("effort", 1, "multiplies the number of random shops")

var allBounds = []Bound{SoFar, Jobs, Preemptive, OneMachine}

func finish(t *testing.T, s *Search) *Search {
	for s.Step(t.Context()) {
	}
	return s
}

func shopCount(all int) uint64 {
	if testing.Short() {
		all /= 10
	}
	return uint64(all * *effort)
}

func TestEverySettingFindsTheOptimumAndNeverOverstatesItsBound(t *testing.T) {
	for seed := range shopCount(2400) {
		in := shoptest.Small(seed, 7, shoptest.AllParts)
		for objective, optimum := range shoptest.Optima(in) {
			if *effort == 1 && objective != instances.Objectives()[seed%8] {
				continue
			}
			shop := general.NewShop(in, objective)
			start := shop.Greedy(shop.Interleaved(rand.New(rand.NewPCG(seed, 1))))
			for setting := range 16 {
				options := Options{Bound: allBounds[setting%4], BestFirst: setting&4 != 0}
				if setting&8 != 0 {
					options.Start = &start
				}
				s := New(t.Context(), shop, options)
				if options.BestFirst && seed/8%2 == 0 {
					s.open.room = 4 // as if memory were short
				}
				for bound := s.Bound(); s.Step(t.Context()); bound = s.Bound() {
					if s.Bound() < bound || s.Bound() > optimum {
						t.Fatalf("seed %d, %s, %+v: the bound goes from %d to %d, and the optimum is %d", seed, objective, options, bound, s.Bound(), optimum)
					}
				}
				if !s.Done() || s.Value != optimum || s.Bound() != optimum {
					t.Fatalf("seed %d, %s, %+v: %d with the bound %d, want %d", seed, objective, options, s.Value, s.Bound(), optimum)
				}
				if setting == int(seed/8%16) && sequencetest.Value(t, in, shop, s.Best) != optimum {
					t.Fatalf("seed %d, %s: the schedule is not worth %d", seed, objective, optimum)
				}
			}
		}
	}
}

// The whole tree is walked, so that a bound is tested where the optimum is not.
func TestNoBoundExceedsTheBestScheduleBelowItsNode(t *testing.T) {
	for seed := range shopCount(800) {
		shop := general.NewShop(shoptest.Small(seed, 8, shoptest.AllParts), instances.Objectives()[seed%8])
		var bounders []*bounder
		for _, kind := range allBounds {
			bounders = append(bounders, newBounder(shop, kind))
		}
		p := NewPartial(shop)
		var walk func(*Node) int64
		walk = func(node *Node) int64 {
			best := int64(Unreachable)
			p.reach(node)
			if p.Whole() {
				return shop.Time(p.Solution()).Value
			} else if p.stuck() {
				return best
			}
			for _, decision := range p.decisions() {
				best = min(best, walk(&Node{Decision: decision, Parent: node}))
			}
			p.reach(node)
			weaker := int64(general.NoCost)
			for _, b := range bounders {
				bound, _ := b.of(t.Context(), p)
				if bound > best || bound < weaker {
					t.Fatalf("seed %d: bound %d gives %d, outside %d to %d", seed, b.kind, bound, weaker, best)
				}
				weaker = bound
			}
			return best
		}
		walk(&Node{})
	}
}

// A shop that can be checked by hand: M1 alone gives the root its bound.
func TestTheFirstBranchesByHand(t *testing.T) {
	in := shoptest.Shop("textbook", []int64{0, 10, 1, 8, 2, 4}, []int64{1, 8, 0, 3, 3, 5, 2, 6}, []int64{0, 4, 1, 7, 3, 3})
	var made []Node
	s := New(t.Context(), general.NewShop(in, instances.Makespan), Options{Bound: OneMachine, Watch: func(n *Node) {
		if n.Number == len(made) {
			made = append(made, *n)
		}
	}})
	finish(t, s)
	// J3 could end first, on M1, where J1 competes with it.
	if s.Value != 28 || made[0].Bound != 27 || made[1].Machine != 0 || made[2].Machine != 0 || made[3].Parent.Number != 1 {
		t.Errorf("the optimum is %d, and the tree begins %+v", s.Value, made[:4])
	}
}

func TestStrongerBoundsNeedFewerNodes(t *testing.T) {
	in, _ := instances.Builtin("workshop")
	shop, before := general.NewShop(in, instances.Makespan), 0
	for _, kind := range allBounds[1:] {
		s := finish(t, New(t.Context(), shop, Options{Bound: kind}))
		t.Log(kind, s.Nodes)
		if s.Value != 39 || before > 0 && s.Nodes > before {
			t.Errorf("bound %d: %d after %d nodes; the one before took %d", kind, s.Value, s.Nodes, before)
		}
		before = s.Nodes
	}
}

func TestASearchThatIsCutShortStillHasASchedule(t *testing.T) {
	ended, cancel := context.WithCancel(t.Context())
	cancel()
	for seed := range uint64(200) {
		in := shoptest.Small(seed, 30, shoptest.AllParts)
		shop := general.NewShop(in, instances.Objectives()[seed%8])
		s := New(t.Context(), shop, Options{Bound: OneMachine, BestFirst: true})
		for range seed % 10 {
			s.Step(t.Context())
		}
		if nodes := s.Nodes; s.Step(ended) || s.Nodes != nodes || sequencetest.Value(t, in, shop, s.Guess()) < s.Bound() {
			t.Fatalf("seed %d: the search went on, or beat its own bound", seed)
		}
	}
}

func TestOpenNodesStayFew(t *testing.T) {
	s := New(t.Context(), general.NewShop(shoptest.Benchmark(t, "ft10"), instances.Makespan), Options{Bound: Jobs, BestFirst: true})
	s.open.room = 500
	for s.Nodes < 50_000 && s.Step(t.Context()) {
		if len(s.open.sorted) > 500 || len(s.open.stack) > 100*10 {
			t.Fatalf("%d sorted and %d stacked nodes", len(s.open.sorted), len(s.open.stack))
		}
	}
	if s.Done() || s.Value == Unreachable || s.Bound() > 930 {
		t.Errorf("the search stands at %d, with the bound %d", s.Value, s.Bound())
	}
}
