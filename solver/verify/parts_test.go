package verify_test

import (
	"testing"

	"github.com/google/go-cmp/cmp"

	"shoplab/instances"
	"shoplab/solver/verify"
)

// press has a job A that may use either machine, and a job B that needs the first.
func press() *instances.Instance {
	return &instances.Instance{
		Machines: []string{"Press", "Spare"}, WeightDecimals: 1,
		Details: []instances.MachineDetail{{Family: "a", Setups: []instances.Setup{{From: "a", To: "b", Time: 2}}}, {Release: 4}},
		Jobs: []instances.Job{
			{
				Name: "A", Operations: []instances.Operation{{Duration: 3, Family: "a"}}, Alternatives: [][]instances.Choice{{{Machine: 1, Duration: 6}}},
				Release: 1, Due: new(int64(9)),
			},
			{Name: "B", Operations: []instances.Operation{{Duration: 2, Family: "b"}}, Release: 5, Due: new(int64(7)), Weight: new(int64(25))},
		},
	}
}

func TestValuesByHand(t *testing.T) {
	report := verify.CheckOn(press(), [][]int64{{1}, {7}}, instances.Assignment{{0}, {0}})
	want := map[instances.Objective]int64{
		instances.Makespan: 9, instances.Lateness: 2, instances.Completion: 13, instances.WeightedCompletion: 40 + 225,
		instances.Tardiness: 2, instances.WeightedTardiness: 50, instances.LateJobs: 1, instances.WeightedLateJobs: 25,
	}
	if diff := cmp.Diff(want, report.Values); diff != "" || !report.Feasible() {
		t.Errorf("%v %s", report.Faults, diff)
	}
}

func TestFaultsOfReleasesChoicesAndSetups(t *testing.T) {
	for _, c := range []struct {
		a, b     int64
		machines instances.Assignment
		want     string
	}{
		{0, 7, instances.Assignment{{0}, {0}}, "A on Press starts at 0, before the job is released at 1"},
		{3, 7, instances.Assignment{{1}, {0}}, "A on Spare starts at 3, before the machine is released at 4"},
		// The machine is free from 4, but the set-up waits for the job.
		{1, 6, instances.Assignment{{0}, {0}}, `B on Press starts at 6, but its set-up from "a" to "b" runs from 5 to 7`},
		{1, 7, instances.Assignment{{0}, {1}}, "step 1 of B cannot run on Spare"},
		{1, 7, nil, "step 1 of A has a choice of machines, and the schedule names none"},
		{1, 7, instances.Assignment{{0}}, "the schedule does not have one machine for each start"},
	} {
		if faults := verify.CheckOn(press(), [][]int64{{c.a}, {c.b}}, c.machines).Faults; len(faults) != 1 || faults[0].Message != c.want {
			t.Errorf("got %v, want %q", faults, c.want)
		}
	}
}
