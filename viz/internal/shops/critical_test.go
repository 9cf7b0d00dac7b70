package shops

import (
	"slices"
	"testing"

	"shoplab/instances"
	"shoplab/internal/shoptest"
	"shoplab/solver"
)

func TestCriticalPartIsOnePathOrAll(t *testing.T) {
	// J1 and J2 take 3 each on machines of their own, and J3 has slack.
	in := shoptest.Shop("", []int64{0, 1, 1, 2}, []int64{2, 3}, []int64{3, 1})
	a, err := solver.Analyze(in, solver.Schedule{{0, 1}, {0}, {0}})
	if err != nil {
		t.Fatal(err)
	}
	ops, arcs := CriticalPart(a, false)
	if !slices.Equal(ops, a.Path) || len(arcs) != len(ops)-1 {
		t.Errorf("one path has %v and %v", ops, arcs)
	}
	ops, arcs = CriticalPart(a, true)
	want := []instances.Op{{Job: 0}, {Job: 0, Step: 1}, {Job: 1}}
	if !slices.Equal(ops, want) || !slices.Equal(arcs, Chain(want[:2])) {
		t.Errorf("all paths have %v and %v", ops, arcs)
	}
}

func TestAnOperationOfLengthZeroNeedsNoMachine(t *testing.T) {
	lists := OperationsByMachine(shoptest.Shop("", []int64{0, 0, 1, 2}, []int64{0, 3}))
	want := [][]instances.Op{{{Job: 1}}, {{Job: 0, Step: 1}}}
	if !slices.EqualFunc(lists, want, slices.Equal) {
		t.Errorf("got %v, want %v", lists, want)
	}
}
