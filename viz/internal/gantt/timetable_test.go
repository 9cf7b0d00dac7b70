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

func TestACandidateStandsWhereTheFrameSays(t *testing.T) {
	in := shoptest.Shop("", []int64{0, 4}, []int64{0, 3})
	chosen, other := instances.Op{}, instances.Op{Job: 1}
	bars := newTimetable(in, solver.Schedule{{0}, {solver.NotStarted}}, true)
	bars.addCandidates(&solver.Frame{
		Candidates:      []instances.Op{chosen, other},
		CandidateStarts: []int64{0, 7},
		CandidateSetups: []int64{0, 2},
	})
	want := bar{start: 7, end: 10, setup: 2, shown: true, candidate: true}
	if *bars.of(other) != want || bars.of(chosen).candidate {
		t.Errorf("the chosen one is %+v, and the other %+v", *bars.of(chosen), *bars.of(other))
	}
}
