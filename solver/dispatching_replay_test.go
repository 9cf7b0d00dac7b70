package solver

import (
	"slices"
	"testing"

	"shoplab/instances"
)

func TestADispatchFrameTimesItsCandidates(t *testing.T) {
	job := func(duration int64, family string) instances.Job {
		return instances.Job{Operations: []instances.Operation{{Duration: duration, Family: family}}}
	}
	in := &instances.Instance{
		Machines: []string{"Vat"},
		Jobs:     []instances.Job{job(1, "red"), job(2, "blue"), job(3, "red")},
		Details: []instances.MachineDetail{
			{Release: 10, Family: "red", Setups: []instances.Setup{{From: "red", To: "blue", Time: 4}}},
		},
	}
	result := &Result{Instance: in, Settings: Settings{Method: SPT, Objective: instances.Makespan}}
	replay, err := replayDispatch(t.Context(), result, 0, 0)
	if err != nil {
		t.Fatal(err)
	}
	// The first job has run from 10 to 11. The blue one is chosen next, over the other red one.
	frame, err := replay.Frame(t.Context(), 2)
	if err != nil {
		t.Fatal(err)
	}
	if !slices.Equal(frame.CandidateStarts, []int64{15, 11}) || !slices.Equal(frame.CandidateSetups, []int64{4, 0}) {
		t.Errorf("%v have the starts %v and the set-ups %v", frame.Candidates, frame.CandidateStarts, frame.CandidateSetups)
	}
}
