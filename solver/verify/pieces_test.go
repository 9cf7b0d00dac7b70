package verify

import (
	"testing"

	"shoplab/instances"
	"shoplab/internal/shoptest"
)

func TestCheckPiecesNamesEachFault(t *testing.T) {
	in := shoptest.Shop("two", []int64{0, 3}, []int64{0, 2})
	in.Jobs[1].Release = 1
	in, _ = in.WithCopies(0, 2)
	in.Machines = []string{"A", "B"}
	in, err := in.As(instances.Preemptive)
	if err != nil {
		t.Fatal(err)
	}
	// A piece is a job, a machine, and its start and end in halves.
	for want, rows := range map[string][][4]int64{
		"": {{0, 0, 0, 3}, {0, 1, 3, 6}, {1, 0, 3, 7}},
		"J1 takes 3, but its pieces add up to 2.5":               {{0, 0, 0, 5}, {1, 1, 2, 6}},
		"the schedule has no piece of J2":                        {{0, 0, 0, 6}},
		"J1 on A and J2 on A overlap from 1 to 3":                {{0, 0, 0, 6}, {1, 0, 2, 6}},
		"J2 on B starts at 0.5, before the job is released at 1": {{0, 0, 0, 6}, {1, 1, 1, 5}},
		"a piece of J2 ends at 1, before it starts at 3":         {{0, 0, 0, 6}, {1, 1, 6, 2}},
		"J1 on A and J1 on B overlap from 1 to 1.5, and a job does one thing at a time": {
			{0, 0, 0, 3}, {0, 1, 2, 5}, {1, 0, 3, 7},
		},
	} {
		var list []instances.Piece
		for _, row := range rows {
			list = append(list, instances.Piece{Job: int(row[0]), Machine: int(row[1]), Start: row[2], End: row[3]})
		}
		report := CheckPieces(in, list)
		if want == "" && (!report.Feasible() || report.Values[instances.Completion] != 13) {
			t.Errorf("a sound schedule gives %+v", report)
		}
		if want != "" && (len(report.Faults) != 1 || report.Faults[0].Message != want) {
			t.Errorf("got %+v, want %q", report.Faults, want)
		}
	}
}
