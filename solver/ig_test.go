package solver_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"shoplab/instances"
	"shoplab/internal/shoptest"
	"shoplab/solver"
)

func TestForTheMakespanIGComesUpOnlyInFlowShops(t *testing.T) {
	if solver.IG.Offered(ta01(), instances.Makespan) || slices.Contains(solver.Methods(), solver.IG) {
		t.Error("it comes up for a job shop")
	}
	flow := shoptest.Shop("flow", []int64{0, 3, 1, 6, 2, 1}, []int64{0, 5, 1, 2, 2, 4}, []int64{0, 1, 1, 2, 2, 7})
	for _, kind := range []instances.Kind{instances.Plain, instances.Permutation, instances.NoWait} {
		flow.Kind = kind
		remark := mustSolve(t, flow, briefSettings(solver.IG), solver.Options{}).Remark()
		warns := strings.Contains(remark, "permutation schedule")
		if !solver.IG.Offered(flow, instances.Makespan) || warns != (kind == instances.Plain) {
			t.Errorf("%s: it is not offered, or has the wrong remark %q", kind, remark)
		}
	}
}

func TestIGTakesAJobShopUnderASum(t *testing.T) {
	s := briefSettings(solver.IG)
	s.Objective = instances.Completion
	if remark := mustSolve(t, builtin("workshop"), s, solver.Options{}).Remark(); remark != "" {
		t.Errorf("the remark is %q", remark)
	}
	if !solver.IG.Useful(ta01(), instances.Completion) {
		t.Error("a comparison of all methods would leave it out")
	}
	withSetups := shoptest.Mould{Jobs: 6, Machines: 3, Steps: 3, Families: 2, MaxSetup: 9}.Cast(1)
	err := solver.IG.Suits(withSetups, instances.Completion)
	if err == nil || !strings.Contains(err.Error(), "takes no set-ups in a job shop") {
		t.Errorf("with set-ups: %v", err)
	}
}

func TestATimedIGRunRecordsItsBudget(t *testing.T) {
	t.Run("flow shop", func(t *testing.T) { repeatTimedIG(t, shoptest.OfKind(2, 90, instances.Permutation)) })
	t.Run("job shop", func(t *testing.T) { repeatTimedIG(t, ta01()) })
}

func repeatTimedIG(t *testing.T, in *instances.Instance) {
	s := solver.Paper.Settings(solver.IG)
	s.Time, s.Objective = 0.05, instances.Completion
	timed := mustSolve(t, in, s, solver.Options{})
	run := timed.BestRun()
	if timed.Stopped || timed.Settings.Budget != run.Iterations {
		t.Fatalf("ending %s after %d steps, with budget %d", run.Ending, run.Iterations, timed.Settings.Budget)
	}
	if diff := cmp.Diff(run, mustSolve(t, in, timed.Settings, solver.Options{Workers: 1}).BestRun()); diff != "" {
		t.Error(diff)
	}
	if last := run.Trace[len(run.Trace)-1]; last.Iteration != run.Iterations || last.Best != run.Value() {
		t.Errorf("the trace ends at %+v", last)
	}
}
