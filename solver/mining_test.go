package solver_test

import (
	"context"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"shoplab/solver"
)

func TestSkippingTheCountsChangesNothingElse(t *testing.T) {
	for _, method := range []solver.Method{solver.SA, solver.SAC} {
		in, s := ta01(), briefRuns(method, 6)
		counted, skipped := mustSolve(t, in, s, solver.Options{}), mustSolve(t, in, s, solver.Options{SkipCounts: true})
		for i, phase := range counted.Phases {
			want := counted.Elite(i, s.EliteShare).Count(solver.APC, s.APC.Threshold)
			if phase.Commonalities == nil || phase.Commonalities.APC != want || skipped.Phases[i].Commonalities != nil {
				t.Errorf("%s: counted %v, want %d APCs; skipped %v",
					method, phase.Commonalities, want, skipped.Phases[i].Commonalities)
			}
		}
		ignored := cmpopts.IgnoreFields(solver.Phase{}, "Seconds", "Commonalities")
		if diff := cmp.Diff(counted.Phases, skipped.Phases, ignored); diff != "" || skipped.Stopped {
			t.Errorf("%s: stopped %v; %s", method, skipped.Stopped, diff)
		}
	}
}

func TestAStopBeforeTheCountsKeepsTheRunsAndSaysSo(t *testing.T) {
	ctx, stop := context.WithCancel(t.Context())
	defer stop()
	afterLastRun := func(soFar *solver.Result) {
		if soFar.Complete() {
			stop()
		}
	}
	result, err := solver.Solve(ctx, ta01(), briefRuns(solver.SA, 6), solver.Options{Progress: afterLastRun})
	if err != nil {
		t.Fatal(err)
	}
	if phase := result.Phases[0]; !result.Stopped || !phase.Complete() || phase.Commonalities != nil {
		t.Errorf("stopped %v, with %d runs and the counts %v", result.Stopped, len(phase.Runs), phase.Commonalities)
	}
}
