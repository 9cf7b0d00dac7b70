package solver_test

import (
	"context"
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"

	"shoplab/instances"
	"shoplab/internal/shoptest"
	"shoplab/solver"
)

var constructive = []solver.Method{solver.Bottleneck, solver.SPT, solver.LPT, solver.FIFO, solver.MWKR, solver.MOR, solver.Random}

func briefSettings(method solver.Method) solver.Settings {
	s := solver.Tuned.Settings(method)
	s.Budget, s.Patience, s.Runs, s.RunLength = 1500, 2, 4, 60
	s.Individuals, s.Generations = 6, 5
	return s
}

func TestEveryMethodIsFeasibleAndRepeatable(t *testing.T) {
	t.Parallel()
	methods := append([]solver.Method{solver.Tabu, solver.TabuC}, constructive...)
	check := func(t rapid.TB, in *instances.Instance, s solver.Settings) {
		one, three := mustSolve(t, in, s, solver.Options{Workers: 1}), mustSolve(t, in, s, solver.Options{Workers: 3})
		if verifyRuns(t, one); !one.Complete() || one.Stopped {
			t.Fatalf("%s is incomplete", s)
		}
		for p, phase := range one.Phases {
			if diff := cmp.Diff(phase.Runs, three.Phases[p].Runs); diff != "" {
				t.Fatalf("%s depends on the workers: %s", s, diff)
			}
		}
	}
	for _, method := range methods {
		for _, in := range append(shoptest.Degenerate(), ta01()) {
			check(t, in, briefSettings(method))
		}
		rapid.Check(t, func(t *rapid.T) {
			s := briefSettings(method)
			s.Seed, s.Chain.Penalty, s.CPC.Penalty = rapid.Uint64().Draw(t, "seed"), 1, 1
			s.Dispatch = rapid.SampledFrom([]solver.Choice{"non-delay", "active"}).Draw(t, "dispatch")
			check(t, shoptest.Any().Draw(t, "shop"), s)
		})
	}
}

func TestOnlyTheMethodsThatUseTheSeedDependOnIt(t *testing.T) {
	in, _ := instances.Builtin("ta01")
	for _, method := range solver.Methods() {
		s := solver.Paper.Settings(method)
		s.Runs, s.StepLength, s.RunLength, s.Budget, s.Generations, s.Nodes = 1, 1, 10, 2000, 3, 500
		first := mustSolve(t, in, s, solver.Options{}).BestRun().Schedule
		s.Seed++
		if first.Equal(mustSolve(t, in, s, solver.Options{}).BestRun().Schedule) == method.UsesSeed() {
			t.Errorf("%s: UsesSeed is %v", method, method.UsesSeed())
		}
	}
}

func TestEveryMethodAnswersAnEndedContext(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	for _, method := range solver.Methods() {
		result, err := solver.Solve(ctx, ta01(), solver.Paper.Settings(method), solver.Options{})
		if err != nil {
			t.Fatal(err)
		}
		verifyRuns(t, result)
	}
}

func TestATimedTabuRunRecordsItsBudget(t *testing.T) {
	s := solver.Paper.Settings(solver.Tabu)
	s.Time, s.Patience = 0.1, 2
	timed := mustSolve(t, ta01(), s, solver.Options{})
	run := timed.BestRun()
	if timed.Stopped || run.Ending != solver.Finished || timed.Settings.Budget != run.Iterations {
		t.Fatalf("ending %s after %d iterations, with budget %d", run.Ending, run.Iterations, timed.Settings.Budget)
	}
	if diff := cmp.Diff(run, mustSolve(t, ta01(), timed.Settings, solver.Options{Workers: 3}).BestRun()); diff != "" {
		t.Error(diff)
	}
	if last := run.Trace[len(run.Trace)-1]; len(run.Trace) > 310 || last.Iteration != run.Iterations || last.Best != run.Makespan {
		t.Errorf("the trace has %d points and ends at %+v", len(run.Trace), last)
	}
}

func TestTabuShowsProgressAndKeepsItWhenStopped(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	var shown int64
	s := solver.Paper.Settings(solver.Tabu)
	s.Budget = 1e12
	result, _ := solver.Solve(ctx, ta01(), s, solver.Options{Progress: func(r *solver.Result) {
		if len(r.Phases) > 0 && shown == 0 {
			shown = r.BestRun().Makespan
			cancel()
		}
	}})
	if run := result.BestRun(); !result.Stopped || run.Makespan > shown || result.Settings.Budget != run.Iterations {
		t.Errorf("stopped %v at %d, after showing %d; budget %d", result.Stopped, run.Makespan, shown, result.Settings.Budget)
	}
}

func TestPenaltiesGuideTabuRuns(t *testing.T) {
	s := briefSettings(solver.TabuC)
	s.RunLength = 500
	guided := mustSolve(t, ta01(), s, solver.Options{}).Phases
	s.APC.Penalty, s.SEC.Penalty, s.DPC.Penalty = 0, 0, 0
	plain := mustSolve(t, ta01(), s, solver.Options{}).Phases
	if !slices.Equal(guided[0].Makespans(), plain[0].Makespans()) || slices.Equal(guided[1].Makespans(), plain[1].Makespans()) {
		t.Error("the penalties must change phase 2, and only phase 2")
	}
}

func frames(t rapid.TB, result *solver.Result) (all []*solver.Frame) {
	replay, err := solver.NewReplay(context.Background(), result, 0, 0)
	for step := 0; err == nil && step <= replay.Steps(); step++ {
		var frame *solver.Frame
		frame, err = replay.Frame(context.Background(), step)
		all = append(all, frame)
	}
	if err != nil {
		t.Fatal(err)
	}
	if last := all[len(all)-1]; last.Analysis == nil || !last.Schedule.Equal(result.BestRun().Schedule) {
		t.Fatalf("%s: the replay ends at %v, not at the result", result.Settings, last.Schedule)
	}
	return all
}

func TestConstructionsReplayToTheirResult(t *testing.T) {
	for _, in := range shoptest.Degenerate() {
		for _, method := range constructive {
			frames(t, mustSolve(t, in, briefSettings(method), solver.Options{}))
		}
	}
	rapid.Check(t, func(t *rapid.T) {
		s := briefSettings(rapid.SampledFrom(constructive).Draw(t, "method"))
		frames(t, mustSolve(t, shoptest.Any().Draw(t, "shop"), s, solver.Options{}))
	})
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	stopped, _ := solver.Solve(ctx, ta01(), briefSettings(solver.Bottleneck), solver.Options{})
	frames(t, stopped)
}

func TestReplaysExplainTheirFirstStep(t *testing.T) {
	for method, want := range map[solver.Method]string{
		solver.SPT:        "M1 takes J2 at 0: the shortest (2), ahead of J1 (3).",
		solver.MWKR:       "M1 takes J1 at 0: most work left (7), ahead of J2 (7); a tie goes to the job listed first.",
		solver.Bottleneck: "The bottleneck is M2 (10), ahead of M1 (9) and M3 (9); with its order the makespan is 10.",
	} {
		if got := frames(t, mustSolve(t, shoptest.Tiny(), briefSettings(method), solver.Options{}))[1].Text; got != want {
			t.Errorf("%s: got %q, want %q", method, got, want)
		}
	}
}

func TestReleasedMethodsKeepTheirPlaces(t *testing.T) {
	released := []solver.Method{"sa+c", "sa", "tabu", "tabu+c", "bottleneck", "spt", "lpt", "fifo", "mwkr", "mor", "random"}
	if got := solver.Methods()[:len(released)]; !slices.Equal(got, released) {
		t.Errorf("Methods begins with %v", got)
	}
}
