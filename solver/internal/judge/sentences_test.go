package judge_test

import (
	"context"
	"errors"
	"slices"
	"strings"
	"testing"

	"shoplab/instances"
	"shoplab/internal/shoptest"
	"shoplab/solver"
)

// single has a job of one operation for each duration, on equal machines.
func single(machines int, durations ...int64) *instances.Instance {
	var rows [][]int64
	for _, duration := range durations {
		rows = append(rows, []int64{0, duration})
	}
	return copies(shoptest.Shop("single", rows...), machines)
}

func due(in *instances.Instance, dates ...int64) *instances.Instance {
	for job, date := range dates {
		in.Jobs[job].Due = &date
	}
	return in
}

func starts(rows ...[]int64) solver.Run { return solver.Run{Schedule: rows} }

func TestASlipSaysWhatWentWrong(t *testing.T) {
	flow := shoptest.Shop("flow", []int64{0, 3, 1, 2}, []int64{0, 1, 1, 4})
	three := shoptest.Shop("three", []int64{0, 1, 1, 1, 2, 2}, []int64{0, 2, 1, 5, 2, 1})
	open := shoptest.Shop("open", []int64{0, 3, 1, 2}, []int64{0, 1, 1, 4})
	open.Kind = instances.Open
	hyphenated := flow.Clone()
	hyphenated.Machines = []string{"Pre-wash", "Dry"}
	tree := single(1, 1, 1, 1)
	tree.AddAfter(instances.Op{Job: 2}, instances.Op{Job: 1})
	project := shoptest.Shop("project", []int64{instances.NoMachine, 2, instances.NoMachine, 1})
	unequal := single(2, 5)
	unequal.Jobs[0].Alternatives[0][0].Duration = 2
	firstJobFirst, secondJobFirst := inOrder(flow, []int{0, 1}).run, inOrder(flow, []int{1, 0}).run
	for _, c := range []struct {
		method solver.Method
		in     *instances.Instance
		run    solver.Run
		want   string
	}{
		{solver.SPT, flow, firstJobFirst, "At time 0 on M1, SPT takes J2 (1), not J1 (3)."},
		{solver.Formula, flow, firstJobFirst, "At time 0 on M1, the formula takes J2 (1), not J1 (3)."},
		{
			solver.SPT, flow, starts([]int64{1, 7}, []int64{0, 3}),
			"At time 1, M2 is free and J2 waits, so SPT starts it; the schedule leaves M2 idle until 3.",
		},
		{
			solver.SPT, unequal, solver.Run{Schedule: [][]int64{{0}}, Machines: [][]int{{0}}},
			"At time 0, SPT gives J1 to M1.2, which ends it sooner than M1.1.",
		},
		{
			solver.Johnson, flow, firstJobFirst,
			"At time 0 on M1, Johnson's rule takes J2 (1 on M1, then 4 on M2), not J1 (3 on M1, then 2 on M2).",
		},
		{
			solver.Johnson, hyphenated, firstJobFirst,
			"At time 0 on Pre-wash, Johnson's rule takes J2 (1 on Pre-wash, then 4 on Dry), " +
				"not J1 (3 on Pre-wash, then 2 on Dry).",
		},
		{solver.Palmer, flow, firstJobFirst, "At time 0 on M1, Palmer's rule takes J2 (slope 3), not J1 (slope −1)."},
		{
			solver.Palmer, flow, starts([]int64{1, 4}, []int64{0, 6}),
			"At time 1 on M2, Palmer's rule takes J2 (slope 3), not J1 (slope −1).",
		},
		{solver.NEH, flow, firstJobFirst, "On inserting J2, NEH keeps the order J2, J1 (makespan 7), not J1, J2 (9)."},
		{solver.CDS, flow, firstJobFirst, "No round of CDS gives the order J1, J2. The nearest is round 1, with J2, J1."},
		{solver.CDS, three, inOrder(three, []int{0, 1}).run, ""},
		{
			solver.Moore, due(single(1, 4, 2, 2), 4, 5, 6), starts([]int64{0}, []int64{6}, []int64{4}),
			"At time 0 on M1, Moore and Hodgson's algorithm takes J2 (due 5), not J1 (thrown out).",
		},
		{
			solver.Lawler, due(single(1, 1, 2), 9, 2), starts([]int64{0}, []int64{1}),
			"To end at time 3, Lawler's algorithm takes J1 (due 9), not J2 (due 2).",
		},
		{
			solver.Hu, tree, starts([]int64{0}, []int64{1}, []int64{2}),
			"At time 0 on M1, Hu's algorithm takes J2 (level 2), not J1 (level 1).",
		},
		{
			solver.List, tree, starts([]int64{1}, []int64{0}, []int64{2}),
			"At time 0 on M1, list scheduling takes J1 (number 1 in the list), not J2 (number 2 in the list).",
		},
		{
			solver.LAPT, open, starts([]int64{0, 4}, []int64{4, 0}),
			"At time 0 on M1, LAPT takes J2 (4 to do on the other), not J1 (2 to do on the other).",
		},
		{
			solver.CPM, project, starts([]int64{0, 3}),
			"At time 2, J1 (step 2) waits for nothing, so the critical path method starts it; the schedule starts it at 3.",
		},
		{
			solver.Bottleneck, flow, firstJobFirst, "In round 1, the shifting bottleneck gives M2 the order J2, J1, " +
				"not J1, J2, whose Lmax is 2 higher. Re-optimising does not lead to the schedule's orders either.",
		},
		{solver.Bottleneck, flow, secondJobFirst, ""},
		{solver.Branch, flow, firstJobFirst, "The makespan is 9, but the optimum is 7."},
		{solver.Exact, flow, starts([]int64{2, 5}, []int64{0, 1}), ""},
	} {
		if got := verdict(t, c.in, solver.Paper.Settings(c.method), c.run); got != c.want {
			t.Errorf("%s:\n got %s\nwant %s", c.method, got, c.want)
		}
	}
}

func TestPiecesMayBeSplitAndTiesInterrupted(t *testing.T) {
	preemptive := func(in *instances.Instance) *instances.Instance {
		in, err := in.As(instances.Preemptive)
		if err != nil {
			t.Fatal(err)
		}
		return in
	}
	late, tied, three := single(1, 5, 1), preemptive(due(single(1, 2, 2), 4, 4)), preemptive(single(2, 4, 4, 4))
	late.Jobs[1].Release = 2
	late = preemptive(late)
	for _, c := range []struct {
		method solver.Method
		in     *instances.Instance
		pieces [][4]int64 // job, machine, start, end
		want   string
	}{
		{solver.SRPT, late, [][4]int64{{0, 0, 0, 1}, {0, 0, 1, 2}, {1, 0, 2, 3}, {0, 0, 3, 6}}, ""},
		{
			solver.SRPT, late, [][4]int64{{0, 0, 0, 5}, {1, 0, 5, 6}},
			"At time 2 on M1, SRPT takes J2 (1 left), not J1 (3 left).",
		},
		{
			solver.SRPT, late, [][4]int64{{0, 0, 0, 2}, {1, 0, 2, 3}, {0, 0, 4, 7}},
			"At time 3, M1 is free and J1 waits, so SRPT runs it; the schedule does not until 4.",
		},
		{solver.EDD, tied, [][4]int64{{1, 0, 0, 1}, {0, 0, 1, 3}, {1, 0, 3, 4}}, ""},
		{solver.McNaughton, three, [][4]int64{{2, 1, 0, 1}, {2, 1, 1, 4}, {0, 1, 4, 6}, {0, 0, 0, 2}, {1, 0, 2, 6}}, ""},
		{
			solver.McNaughton, three, [][4]int64{{0, 0, 0, 4}, {1, 0, 4, 8}, {2, 1, 0, 4}},
			"On M1.1, McNaughton's rule stops at the least makespan, 6; the schedule runs J2 until 8.",
		},
		{
			solver.McNaughton, three, [][4]int64{{0, 0, 0, 2}, {1, 0, 2, 4}, {0, 0, 4, 6}, {1, 1, 0, 2}, {2, 1, 2, 6}},
			"The schedule interrupts J1 at time 2, but McNaughton's rule cuts a job only to wrap it round to the next machine.",
		},
	} {
		var run solver.Run
		ticks := max(c.in.Subdivision, 1)
		for _, p := range c.pieces {
			piece := instances.Piece{Job: int(p[0]), Machine: int(p[1]), Start: p[2] * ticks, End: p[3] * ticks}
			run.Pieces = append(run.Pieces, piece)
		}
		if got := verdict(t, c.in, solver.Paper.Settings(c.method), run); got != c.want {
			t.Errorf("%s:\n got %s\nwant %s", c.method, got, c.want)
		}
	}
}

func TestASlipMarksTheSchedulesChoiceAndTheRules(t *testing.T) {
	longerFirst := starts([]int64{0}, []int64{3})
	slip, err := solver.FirstSlip(t.Context(), single(1, 3, 1), solver.Paper.Settings(solver.SPT), longerFirst)
	if err != nil || slip == nil || !slices.Equal(slip.Ops, []instances.Op{{Job: 0}, {Job: 1}}) {
		t.Errorf("got %v, %v", slip, err)
	}
}

func TestThereIsNoVerdictWhereNoneWouldBeSound(t *testing.T) {
	for want, c := range map[string]struct {
		method solver.Method
		in     *instances.Instance
	}{
		"draws random numbers": {solver.Tabu, single(1, 1, 1)},
		"takes no time":        {solver.SPT, single(1, 1, 0)},
		"needs due dates":      {solver.EDD, single(1, 1, 1)},
		"M1":                   {solver.SPT, single(1, 2, 2)}, // they overlap there
	} {
		slip, err := solver.FirstSlip(t.Context(), c.in, solver.Paper.Settings(c.method), starts([]int64{0}, []int64{1}))
		if slip != nil || err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, %v", want, slip, err)
		}
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	slip, err := solver.FirstSlip(ctx, single(1, 1, 1), solver.Paper.Settings(solver.SPT), starts([]int64{0}, []int64{1}))
	if slip != nil || !errors.Is(err, context.Canceled) {
		t.Errorf("cancelled: got %v, %v", slip, err)
	}
}
