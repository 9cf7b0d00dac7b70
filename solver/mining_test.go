package solver_test

import (
	"context"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"shoplab/internal/shoptest"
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

func TestAStopAtAnyPointLeavesOnlyWhatAWholeSolveGives(t *testing.T) {
	in, s := generatedShop(t, 4, 3), briefRuns(solver.SAC, 3)
	s.Fix = "all"
	whole := mustSolve(t, in, s, solver.Options{})
	for asked, stopped := 0, true; stopped; asked++ {
		ctx := shoptest.NewFuse(t, asked)
		result, err := solver.Solve(ctx, in, s, solver.Options{Workers: 1})
		if err != nil {
			t.Fatal(err)
		}
		stopped = ctx.Blown()
		for i, phase := range result.Phases {
			counts, want := phase.Commonalities, whole.Phases[i]
			if counts == nil && !result.Stopped || counts != nil && *counts != *want.Commonalities {
				t.Fatalf("after %d looks, phase %d has the counts %v, want %v", asked, i+1, counts, want.Commonalities)
			}
			for _, run := range phase.Runs {
				if run.Ending != solver.Interrupted && !cmp.Equal(run, want.Runs[run.Number]) {
					t.Fatalf("after %d looks, run %d of phase %d differs", asked, run.Number+1, i+1)
				}
			}
		}
	}
}
