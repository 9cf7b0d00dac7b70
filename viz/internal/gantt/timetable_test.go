package gantt

import (
	"slices"
	"testing"

	"shoplab/instances"
	"shoplab/internal/shoptest"
	"shoplab/solver"
	"shoplab/viz/internal/charttest"
)

func TestOnlyBarsThatOverlapShareTheirRow(t *testing.T) {
	in := shoptest.Shop("", []int64{0, 4}, []int64{0, 4}, []int64{0, 4})
	bars := newTimetable(in, solver.Schedule{{0}, {2}, {6}}, false)
	bars.stack(func(instances.Op) int { return 0 })
	for job, want := range [][2]int{{0, 2}, {1, 2}, {0, 1}} {
		b := bars.of(instances.Op{Job: job})
		if [2]int{b.lane, b.lanes} != want {
			t.Errorf("J%d is in lane %d of %d, want %v", job+1, b.lane, b.lanes, want)
		}
	}
}

func TestTheMachinesOfAWorkcentreStandTogether(t *testing.T) {
	in, _, _ := charttest.ByHand()
	order := newMachineOrder(in)
	if !slices.Equal(order.machines, []int{0, 2, 1}) || !slices.Equal(order.groups, []int{0, 2, 3}) {
		t.Errorf("got %+v", order)
	}
}
