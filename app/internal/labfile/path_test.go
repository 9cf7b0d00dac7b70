package labfile

import (
	"context"
	"errors"
	"testing"

	"shoplab/solver"
	"shoplab/viz"
)

func mapOf(result *solver.Result) *Lab {
	lab := &Lab{Instance: result.Instance, Settings: result.Settings, Result: result, Memo: new(Memo)}
	lab.View.Chart = viz.SearchMap
	return lab
}

func TestTheMapGetsThePathOfTheSelectedRunOnce(t *testing.T) {
	lab := mapOf(solved(workshop(), quick(solver.SAC)))
	lab.Phase, lab.Run = 1, 1
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := lab.Snapshot().Scene(cancelled); !errors.Is(err, context.Canceled) {
		t.Errorf("a cancelled replay gives %v", err)
	}
	path := must(lab.Snapshot().Scene(t.Context())).Path
	replay := must(solver.NewReplay(t.Context(), lab.Result, 1, 1))
	if len(path) != pathSteps || path[0].Step != 0 || path[pathSteps-1].Step == 0 {
		t.Fatalf("the path is %v", path)
	}
	for _, frame := range path {
		expectSame(t, must(replay.Frame(t.Context(), frame.Step)).Schedule, frame.Schedule)
	}
	if again := must(lab.Snapshot().Scene(cancelled)).Path; again[0] != path[0] {
		t.Error("the run was made again")
	}
	lab.Run = 0
	if other := must(lab.Snapshot().Scene(t.Context())).Path; other[0].Schedule.Equal(path[0].Schedule) {
		t.Error("another run has the same path")
	}
}

func TestThereIsNoPathWithoutAQuickReplay(t *testing.T) {
	long := solved(workshop(), quick(solver.SA))
	run := &long.Phases[0].Runs[0]
	run.Trace = []solver.TracePoint{{Iteration: mostPathWork, Best: run.Value()}}
	for _, result := range []*solver.Result{long, solved(workshop(), quick(solver.Tabu))} {
		if path := must(mapOf(result).Snapshot().Scene(t.Context())).Path; path != nil {
			t.Errorf("%s has a path", result.Settings.Method)
		}
	}
}
