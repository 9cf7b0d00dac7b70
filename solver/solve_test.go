package solver_test

import (
	"context"
	"errors"
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
	"pgregory.net/rapid"

	"shoplab/instances"
	"shoplab/internal/shoptest"
	"shoplab/solver"
	"shoplab/solver/verify"
)

var ignoreClock = cmpopts.IgnoreFields(solver.Phase{}, "Seconds")

func quickSettings() solver.Settings {
	s := solver.Paper.Settings(solver.SAC)
	s.Runs, s.StepLength = 6, 10
	return s
}

func ta01() *instances.Instance {
	in, _ := instances.Builtin("ta01")
	return in
}

func mustSolve(t rapid.TB, in *instances.Instance, s solver.Settings, options solver.Options) *solver.Result {
	t.Helper()
	result, err := solver.Solve(context.Background(), in, s, options)
	if err != nil {
		t.Fatalf("%v: %v", s, err)
	}
	return result
}

func verifyRuns(t rapid.TB, result *solver.Result) {
	t.Helper()
	for _, phase := range result.Phases {
		for _, run := range phase.Runs {
			report := verify.Check(result.Instance, run.Schedule)
			if !report.Feasible() || report.Makespan != run.Makespan || run.Makespan < result.LowerBound {
				t.Fatalf("%v: run %d claims %d (bound %d): %+v", result.Settings, run.Number, run.Makespan, result.LowerBound, report)
			}
		}
	}
}

// drawSettings moves any of the annealer's settings to an end or to any choice.
func drawSettings(t *rapid.T) solver.Settings {
	s := quickSettings()
	s.Seed, s.StepLength = rapid.Uint64().Draw(t, "seed"), 2
	for _, setting := range solver.AllSettings() {
		values := []float64{setting.Get(s), setting.Min, setting.Max}
		switch {
		case !setting.AppliesTo(s.Method):
			continue
		case setting.Choices != nil:
			values = nil
			for i := range setting.Choices {
				values = append(values, float64(i))
			}
		case slices.Contains([]string{"runs", "step", "cooling"}, setting.Name):
			values = values[:2]
		}
		if err := setting.Set(&s, rapid.SampledFrom(values).Draw(t, setting.Name)); err != nil {
			t.Fatal(err)
		}
	}
	return s
}

func TestAnySettingsGiveTheSameFeasibleRunsOnAnyWorkers(t *testing.T) {
	t.Parallel()
	rapid.Check(t, func(t *rapid.T) {
		in, s := shoptest.Any().Draw(t, "shop"), drawSettings(t)
		one := mustSolve(t, in, s, solver.Options{Workers: 1})
		verifyRuns(t, one)
		if !one.Complete() || len(one.Phases) != s.Phases {
			t.Fatalf("done %v with %d phases", one.Done, len(one.Phases))
		}
		many := mustSolve(t, in, s, solver.Options{Workers: 5})
		if !cmp.Equal(one.Phases, many.Phases, ignoreClock) {
			t.Fatal(cmp.Diff(one.Phases, many.Phases, ignoreClock))
		}
	})
}

func TestTinyShopIsSolvedToItsOptimum(t *testing.T) {
	if got := mustSolve(t, shoptest.Tiny(), quickSettings(), solver.Options{}).BestRun().Makespan; got != 11 {
		t.Errorf("makespan = %d, want 11", got)
	}
}

func TestReuseGivesWhatAFreshSolveGives(t *testing.T) {
	in, s := ta01(), quickSettings()
	first := mustSolve(t, in, s, solver.Options{Phases: 1})
	if len(first.Phases) != 1 || first.Complete() || first.Stopped {
		t.Fatalf("phase 1 alone: %d phases, done %v", len(first.Phases), first.Done)
	}
	for name, want := range map[string]int{"dpc-penalty": 1, "elite": 1, "phases": 1, "start-t": 0, "seed": 0} {
		changed := s
		if err := changed.SetText(name, map[bool]string{true: "3", false: "0.3"}[name == "seed" || name == "phases"]); err != nil {
			t.Fatal(err)
		}
		if got := first.ReusablePhases(in, changed, nil); got != want {
			t.Errorf("%s: %d phases reusable, want %d", name, got, want)
		}
		reused, fresh := mustSolve(t, in, changed, solver.Options{Reuse: first}), mustSolve(t, in, changed, solver.Options{})
		if !cmp.Equal(fresh, reused, ignoreClock) {
			t.Errorf("%s: reuse changed the result", name)
		}
	}
}

func TestStopKeepsTheBestSoFar(t *testing.T) {
	s := quickSettings()
	s.StepLength, s.Cooling = 100_000, 0.99 // minutes, unless it stops
	ctx, stop := context.WithCancel(t.Context())
	result, err := solver.Solve(ctx, ta01(), s, solver.Options{Progress: func(*solver.Result) { stop() }})
	if err != nil {
		t.Fatal(err)
	}
	verifyRuns(t, result)
	run := result.BestRun()
	if !result.Stopped || len(result.Phases[0].Runs) != 1 || run.Ending != solver.Interrupted || run.Makespan >= run.Trace[0].Current {
		t.Errorf("stopped %v, %d runs, ending %s, makespan %d", result.Stopped, len(result.Phases[0].Runs), run.Ending, run.Makespan)
	}
	if result, err = solver.Solve(ctx, ta01(), s, solver.Options{}); err != nil || len(result.Phases) != 1 {
		t.Errorf("stopped before the start: %v, %v", result, err)
	}
}

func TestFixedCommonalitiesHoldInEveryRun(t *testing.T) {
	s := quickSettings()
	// At a threshold of 1 each elite schedule has them all, so none is skipped.
	s.Fix, s.APC.Threshold, s.SEC.Threshold, s.DPC.Threshold = "all", 1, 1, 1
	result := mustSolve(t, ta01(), s, solver.Options{})
	elite := result.Elite(0, s.EliteShare)
	for _, run := range result.Phases[1].Runs {
		a, _ := solver.Analyze(result.Instance, run.Schedule)
		for _, kind := range []solver.Kind{solver.APC, solver.SEC, solver.DPC} {
			list := elite.Commonalities(kind, s, 1e6)
			if len(list) == 0 || len(list) != elite.Count(kind, 1) {
				t.Fatalf("%d %vs listed, %d counted", len(list), kind, elite.Count(kind, 1))
			}
			for _, c := range list {
				if !c.KeptBy(a) {
					t.Fatalf("run %d breaks %s", run.Number, c.Describe(result.Instance))
				}
			}
		}
	}
	if runs := result.Phases[1].Runs; runs[0].Trace[0].Current == runs[1].Trace[0].Current {
		t.Error("two runs start from the same schedule")
	}
}

func TestRunsContinueFromAGivenSchedule(t *testing.T) {
	in := ta01()
	from := solver.RandomSchedule(in, 4)
	for _, run := range mustSolve(t, in, quickSettings(), solver.Options{From: from}).Phases[0].Runs {
		if want := verify.Check(in, from).Makespan; run.Trace[0].Current != want {
			t.Errorf("run %d starts at %d, want %d", run.Number, run.Trace[0].Current, want)
		}
	}
}

func TestReplayEndsAtTheRunsResult(t *testing.T) {
	t.Parallel()
	check := func(t rapid.TB, in *instances.Instance, s solver.Settings) {
		result, ctx := mustSolve(t, in, s, solver.Options{}), context.Background()
		for p, phase := range result.Phases {
			run := phase.Runs[len(phase.Runs)-1]
			replay, err := solver.NewReplay(ctx, result, p, len(phase.Runs)-1)
			if err != nil {
				t.Fatal(err)
			}
			for _, point := range slices.Backward(run.Trace) {
				f, _ := replay.Frame(ctx, point.Iteration)
				if got := verify.Check(in, f.Schedule); !got.Feasible() || got.Makespan != point.Current || f.Best != point.Best {
					t.Fatalf("phase %d, step %d: %+v with best %d, want %+v", p, f.Step, got, f.Best, point)
				}
			}
			f, _ := replay.Frame(ctx, 0)
			for f.Best > run.Makespan {
				step, _ := replay.NextImprovement(ctx, f.Step)
				f, _ = replay.Frame(ctx, step)
			}
			if !f.Schedule.Equal(run.Schedule) {
				t.Fatalf("phase %d: the last improvement is not the run's schedule", p)
			}
		}
	}
	check(t, ta01(), quickSettings())
	rapid.Check(t, func(t *rapid.T) { check(t, shoptest.Any().Draw(t, "shop"), drawSettings(t)) })
}

func TestMovesGiveAScheduleOrARealCycle(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		in := shoptest.Any().Draw(t, "shop")
		a, _ := solver.Analyze(in, solver.RandomSchedule(in, rapid.Uint64().Draw(t, "seed")))
		for _, swap := range a.Swaps() {
			moved, err := a.Move(swap.From, a.Timing(swap.To).Position)
			if err != nil || verify.Check(in, moved.Schedule).Makespan != swap.Makespan {
				t.Fatalf("swap %+v: %v", swap, err)
			}
		}
		ops := a.Machines[rapid.IntRange(0, len(a.Machines)-1).Draw(t, "machine")]
		if len(ops) == 0 {
			return
		}
		from, to := rapid.IntRange(0, len(ops)-1).Draw(t, "from"), rapid.IntRange(0, len(ops)-1).Draw(t, "to")
		moved, err := a.Move(ops[from], to)
		if cycle, ok := errors.AsType[*solver.CycleError](err); ok {
			for i, op := range cycle.Ops {
				next := cycle.Ops[(i+1)%len(cycle.Ops)]
				if next != (instances.Op{Job: op.Job, Step: op.Step + 1}) && in.Operation(op).Machine != in.Operation(next).Machine {
					t.Fatalf("no arc from %v to %v in %v", op, next, cycle.Ops)
				}
			}
			return
		}
		distance, _ := a.Distance(moved)
		if !verify.Check(in, moved.Schedule).Feasible() || moved.Timing(ops[from]).Position != to || distance != int64(max(to-from, from-to)) {
			t.Fatalf("moved %d to %d: distance %d", from, to, distance)
		}
	})
}

func TestOrientingEveryEdgeGivesTheSchedule(t *testing.T) {
	in := shoptest.Tiny()
	a, _ := solver.Analyze(in, solver.RandomSchedule(in, 1))
	whole, _ := a.Orientation()
	o, err := solver.NewOrientation(in)
	if err != nil || len(o.Open) != 7 || o.Length != 7 {
		t.Fatalf("%+v, %v; want 7 open edges and the longest job, 7", o, err)
	}
	for _, arc := range whole.Arcs {
		if o, err = o.With(arc); err != nil {
			t.Fatal(err)
		}
	}
	if len(o.Open) != 0 || len(o.Direct) != 5 || !o.Heads.Equal(a.Schedule) || o.Length != a.Makespan {
		t.Errorf("%+v, want %v", o, a.Schedule)
	}
	if _, err := solver.NewOrientation(ta01()); err == nil {
		t.Error("ta01 was offered for work by hand")
	}
}

// someShops returns how many random shops to try: fewer in a short run, which the race detector slows down.
func someShops(count uint64) uint64 {
	if testing.Short() {
		return count / 4
	}
	return count
}
