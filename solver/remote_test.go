package solver_test

import (
	"context"
	"errors"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"shoplab/instances"
	"shoplab/internal/shoptest"
	"shoplab/internal/workers"
	"shoplab/internal/workers/wire"
	"shoplab/internal/workers/workerstest"
	"shoplab/solver"
)

func onWorkers(t *testing.T, count int) (context.Context, *workerstest.Workers) {
	pool, watched := workerstest.NewPool(t, count)
	return workers.With(t.Context(), pool), watched
}

func withoutClock(result *solver.Result) solver.Result {
	bare := *result
	bare.Phases = slices.Clone(bare.Phases)
	for i := range bare.Phases {
		bare.Phases[i].Seconds = 0
	}
	return bare
}

// solveBothWays returns the workers' result, which must be the local one.
func solveBothWays(
	ctx context.Context, t *testing.T, in *instances.Instance, s solver.Settings, options solver.Options,
) *solver.Result {
	t.Helper()
	want := mustSolve(t, in, s, options)
	var last *solver.Result
	options.Progress = func(soFar *solver.Result) { last = soFar }
	got, err := solver.Solve(ctx, in, s, options)
	if err != nil {
		t.Fatalf("%s, %v: %v", in.Name, s, err)
	}
	if got.Instance != in || last == nil || last.Instance != in || last.Done != got.Done {
		t.Errorf("%s, %v: the result or the last report has another instance, or share done", in.Name, s)
	}
	if !reflect.DeepEqual(withoutClock(want), withoutClock(got)) { // far quicker than cmp.Equal
		t.Errorf("%s, %v: the workers' result differs:\n%s", in.Name, s, cmp.Diff(want, got, ignoreClock))
	}
	return got
}

func TestWorkersGiveEveryMethodsOwnResult(t *testing.T) {
	t.Parallel()
	ctx, watched := onWorkers(t, 3)
	shops := []*instances.Instance{
		shoptest.Full(), shoptest.Preemptive(1, 5, 1), shoptest.Preemptive(1, 5, 2),
		shoptest.OfKind(1, 12, instances.Open), shoptest.OfKind(1, 12, instances.NoWait),
	}
	for _, name := range instances.BuiltinNames() {
		if in, _ := instances.Builtin(name); in.OperationCount() <= 100 {
			shops = append(shops, in)
		}
	}
	for _, method := range solver.AllMethods() {
		s, before := solver.Paper.Settings(method), watched.Received.Load()
		s.Runs, s.StepLength, s.RunLength, s.Budget, s.Nodes, s.Generations = 4, 2, 20, 300, 30, 5
		s.Formula = "p"
		solved := 0
		for _, in := range shops {
			if testing.Short() && solved > 3 {
				break
			}
			objectives := []instances.Objective{instances.Makespan, in.StatedObjective, instances.Tardiness}
			for _, s.Objective = range slices.Compact(objectives) {
				if s.Objective.Check(in) == nil && s.Suits(in) == nil {
					solveBothWays(ctx, t, in, s, solver.Options{})
					solved++
				}
			}
		}
		if watched.Received.Load() < before+100 {
			t.Errorf("no worker ran %s", method)
		}
	}
}

func TestWorkersHonourTheOptions(t *testing.T) {
	ctx, _ := onWorkers(t, 2)
	in, s := ta01(), quickSettings()
	s.Phases, s.Fix = 3, "all"
	from := solver.RandomSchedule(in, 1)
	first := solveBothWays(ctx, t, in, s, solver.Options{Phases: 1, From: from, Workers: 1})
	all := solveBothWays(ctx, t, in, s, solver.Options{Reuse: first, From: from})
	if &all.Phases[0].Runs[0] != &first.Phases[0].Runs[0] {
		t.Error("phase 1 was not taken over")
	}
	s.Method, s.Budget = solver.Exact, 100
	solveBothWays(ctx, t, in, s, solver.Options{From: from})
}

func TestWorkersSendEachRunOnce(t *testing.T) {
	ctx, watched := onWorkers(t, 1)
	in, s := ta01(), quickSettings()
	s.Runs = 30
	result := solveBothWays(ctx, t, in, s, solver.Options{})
	if got, runs := watched.Received.Load(), int64(len(wire.Encode(result.Phases))); got > runs+runs/10 {
		t.Errorf("%d bytes came back for runs of %d", got, runs)
	}
	if got, shop := watched.Sent.Load(), int64(len(wire.Encode(in))); got > 15*shop {
		t.Errorf("%d bytes went out for an instance of %d", got, shop)
	}
}

// endless are settings that only their context ends.
func endless(method solver.Method) solver.Settings {
	s := solver.Paper.Settings(method)
	s.Time, s.StepLength = 3600, 100_000
	return s
}

func TestStoppedWorkersGiveTheBestSoFar(t *testing.T) {
	for _, method := range []solver.Method{solver.SAC, solver.Tabu} {
		ctx, _ := onWorkers(t, 2)
		ctx, stop := context.WithCancel(ctx)
		result, err := solver.Solve(ctx, ta01(), endless(method), solver.Options{Progress: func(*solver.Result) { stop() }})
		stop()
		if err != nil {
			t.Fatal(err)
		}
		if run := result.BestRun(); !result.Stopped || run.Ending != solver.Interrupted || run.Iterations == 0 {
			t.Errorf("%s: stopped is %v, and the run is %s after %d", method, result.Stopped, run.Ending, run.Iterations)
		}
		verifyRuns(t, result)
	}
}

func TestALostWorkerIsAnErrorAndIsReplaced(t *testing.T) {
	for _, method := range []solver.Method{solver.SAC, solver.Tabu} {
		ctx, watched := onWorkers(t, 2)
		kill := func(*solver.Result) { watched.Kill(errors.New("out of memory")) }
		_, err := solver.Solve(ctx, ta01(), endless(method), solver.Options{Progress: kill})
		if err == nil || !strings.Contains(err.Error(), "(out of memory)") {
			t.Errorf("%s: the error is %v", method, err)
		}
		solveBothWays(ctx, t, ta01(), quickSettings(), solver.Options{})
	}
}

func TestErrorsKeepTheirTypesBesideWorkers(t *testing.T) {
	ctx, _ := onWorkers(t, 1)
	_, err := solver.Solve(ctx, ta01(), solver.Paper.Settings(solver.EDD), solver.Options{})
	if _, ok := errors.AsType[*solver.UnsuitedError](err); !ok {
		t.Errorf("an unsuited method gave %v", err)
	}
	_, err = solver.Solve(ctx, ta01(), solver.Paper.Settings(solver.Program), solver.Options{})
	if !errors.Is(err, solver.ErrProgramNotAllowed) {
		t.Errorf("a program gave %v", err)
	}
}
