package graph_test

import (
	"slices"
	"testing"

	"shoplab/solver/internal/graph"
)

func TestSortGivesAnOrderOrACycle(t *testing.T) {
	chain := [][]graph.Op{1: {2}, 2: nil, 3: {1, 2}}
	if sequence, cycle := graph.Sort(chain); !slices.Equal(sequence, graph.Sequence{3, 1, 2}) || cycle != nil {
		t.Errorf("got %v and the cycle %v, want 3, 1, 2", sequence, cycle)
	}
	// 1 leads into the cycle 2 → 3 → 4 → 2, and 5 and 6 hang from it.
	looped := [][]graph.Op{1: {2}, 2: {3}, 3: {4}, 4: {2, 5}, 5: {6}, 6: nil}
	sequence, cycle := graph.Sort(looped)
	if sequence != nil || len(cycle) != 3 {
		t.Fatalf("got %v and the cycle %v", sequence, cycle)
	}
	for i, op := range cycle {
		if !slices.Contains(looped[op], cycle[(i+1)%3]) {
			t.Errorf("%v does not follow the arcs", cycle)
		}
	}
}
