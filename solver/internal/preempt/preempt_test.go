package preempt

import (
	"testing"

	"github.com/google/go-cmp/cmp"

	"shoplab/instances"
	"shoplab/internal/shoptest"
)

// A row is a job, a machine, a start and an end.
type row [4]int64

func rowsOf(t *testing.T, algorithm Algorithm, in *instances.Instance, machines int) (rows []row) {
	t.Helper()
	in, err := in.WithCopies(0, machines)
	if err == nil {
		in, err = in.As(instances.Preemptive)
	}
	if err != nil {
		t.Fatal(err)
	}
	var last Step
	for step := range algorithm(in) {
		last = step
	}
	for _, piece := range last.Pieces {
		rows = append(rows, row{int64(piece.Job), int64(piece.Machine), piece.Start, piece.End})
	}
	return rows
}

func TestAJobInterruptsOnlyIfItIsStrictlyBetter(t *testing.T) {
	in := shoptest.Shop("tie", []int64{0, 4}, []int64{0, 3})
	in.Jobs[1].Release, in.Jobs[1].Due = 1, new(int64(9))
	if diff := cmp.Diff([]row{{0, 0, 0, 4}, {1, 0, 4, 7}}, rowsOf(t, SRPT, in, 1)); diff != "" {
		t.Error("both have 3 left:", diff)
	}
	if diff := cmp.Diff([]row{{0, 0, 0, 1}, {1, 0, 1, 4}, {0, 0, 4, 7}}, rowsOf(t, EDD, in, 1)); diff != "" {
		t.Error("the first is never due:", diff)
	}
}

func TestMcNaughtonWrapsRoundInHalves(t *testing.T) {
	in := shoptest.Shop("three", []int64{0, 1}, []int64{0, 1}, []int64{0, 1})
	want := []row{{0, 0, 0, 2}, {1, 0, 2, 3}, {1, 1, 0, 1}, {2, 1, 1, 3}}
	if diff := cmp.Diff(want, rowsOf(t, McNaughton, in, 2)); diff != "" {
		t.Error(diff)
	}
}
