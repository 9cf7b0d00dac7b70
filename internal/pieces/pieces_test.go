package pieces

import (
	"testing"

	"github.com/google/go-cmp/cmp"

	"shoplab/instances"
	"shoplab/internal/shoptest"
)

func TestCutChainsEachJobsPiecesAndKeepsItsLinks(t *testing.T) {
	in := shoptest.Shop("three", []int64{0, 5}, []int64{0, 1}, []int64{0, 2})
	in.AddAfter(instances.Op{Job: 2}, instances.Op{Job: 0})
	cut, starts := Cut(in, []instances.Piece{
		{Job: 0, Start: 3, End: 6}, {Job: 2, Start: 6, End: 8}, {Job: 1, Start: 2, End: 3}, {Job: 0, Start: 0, End: 2},
	})
	if diff := cmp.Diff([][]int64{{0, 3}, {2}, {6}}, starts); diff != "" {
		t.Error(diff)
	}
	if diff := cmp.Diff([]instances.Operation{{Duration: 2}, {Duration: 3}}, cut.Jobs[0].Operations); diff != "" {
		t.Error(diff)
	}
	if diff := cmp.Diff([]instances.Op{{Job: 0, Step: 1}}, cut.After(instances.Op{Job: 2})); diff != "" {
		t.Error(diff)
	}
	if len(in.Jobs[0].Operations) != 1 {
		t.Error("the shop itself was changed")
	}
}
