package solver_test

import (
	"context"
	"testing"
	"time"

	"shoplab/instances"
	"shoplab/internal/shoptest"
	"shoplab/solver"
)

// A stopShape is a kind of shop that can be made in any size.
type stopShape struct {
	name      string
	objective instances.Objective
	// recipe leaves the jobs to the size, or else the machines.
	recipe instances.Recipe
}

var stopShapes = []stopShape{
	{"job", instances.Makespan, instances.Recipe{Machines: 15}},
	{"flexible", instances.Makespan, instances.Recipe{Machines: 15, Choices: 3}},
	{"flexible-sum", instances.WeightedTardiness, instances.Recipe{Machines: 15, Choices: 3}},
	{"flexible-nested", instances.Makespan, instances.Recipe{Machines: 6, Choices: 6}},
	{"setups", instances.Makespan, instances.Recipe{Machines: 15, Families: 10, MaxSetup: 50}},
	{"tardiness", instances.WeightedTardiness, instances.Recipe{Machines: 15}},
	{"precedence", instances.Makespan, instances.Recipe{Machines: 15, Precedence: instances.InTree}},
	{"project", instances.Makespan, instances.Recipe{Machines: 1, Project: true}},
	{"open", instances.Makespan, instances.Recipe{Machines: 15, Kind: instances.Open}},
	{"open-two", instances.Completion, instances.Recipe{Machines: 2, Kind: instances.Open}},
	{"flow-two", instances.Completion, instances.Recipe{Machines: 2, FlowShop: true}},
	{"permutation", instances.Makespan, instances.Recipe{Machines: 15, Kind: instances.Permutation}},
	{"permutation-sum", instances.Tardiness, instances.Recipe{Machines: 15, Kind: instances.Permutation}},
	{"no-wait", instances.Makespan, instances.Recipe{Machines: 15, Kind: instances.NoWait}},
	{"one-machine", instances.LateJobs, instances.Recipe{Machines: 1}},
	{"parallel", instances.Makespan, instances.Recipe{Machines: 1, Copies: 2}},
	{"tree", instances.Lateness, instances.Recipe{
		Machines: 1, Copies: 5, Precedence: instances.InTree, MinDuration: 1, MaxDuration: 1,
	}},
	{"pre-emptive", instances.Completion, instances.Recipe{Machines: 5, Kind: instances.Preemptive}},
	{"few-jobs", instances.Makespan, instances.Recipe{Jobs: 30}},
	{"few-jobs-flow", instances.Makespan, instances.Recipe{Jobs: 30, Kind: instances.Permutation}},
}

// shop returns a shop of so many operations, with due dates.
func (s stopShape) shop(tb testing.TB, operations int) *instances.Instance {
	tb.Helper()
	recipe := s.recipe
	switch {
	case recipe.Jobs > 0:
		recipe.Machines = operations / recipe.Jobs
	case recipe.Kind == instances.Preemptive:
		recipe.Jobs = operations
	default:
		recipe.Jobs = operations / recipe.Machines
	}
	if recipe.MaxDuration == 0 {
		recipe.MinDuration, recipe.MaxDuration = 1, 99
	}
	in, err := instances.Generate(recipe)
	if err == nil {
		in, err = in.WithDueDates(1.3)
	}
	if err != nil {
		tb.Fatal(err)
	}
	return in
}

// settings returns false if the method does not take the shop.
func (s stopShape) settings(method solver.Method, in *instances.Instance) (solver.Settings, bool) {
	settings := solver.Paper.Settings(method)
	settings.Objective = s.objective
	return settings, settings.Suits(in) == nil
}

// largeEnough operations make a method give up even its first schedule when it is stopped.
const largeEnough = 1020

func TestEveryMethodAnswersAStopInItsFirstStagesOnALargeShop(t *testing.T) {
	t.Parallel()
	for i, shape := range stopShapes {
		if testing.Short() && i%4 != 0 {
			continue
		}
		t.Run(shape.name, func(t *testing.T) {
			t.Parallel()
			in := shape.shop(t, largeEnough)
			for _, method := range solver.AllMethods() {
				if settings, suits := shape.settings(method, in); suits {
					stopEarly(t, in, settings)
				}
			}
		})
	}
}

func stopEarly(t *testing.T, in *instances.Instance, settings solver.Settings) {
	t.Helper()
	if settings.Method.Timed() { // a deadline would hide the looks from the fuse
		settings.Budget = 1
	}
	for _, looks := range []int{0, 2, 20} {
		result, err := solver.Solve(shoptest.NewFuse(t, looks), in, settings, solver.Options{}) // which verifies the schedule
		if err != nil {
			t.Fatalf("%s after %d looks: %v", settings.Method, looks, err)
		}
		if result.Stopped {
			continue
		}
		if !result.Complete() {
			t.Errorf("%s after %d looks is neither stopped nor complete", settings.Method, looks)
		}
		return
	}
}

func TestAResultsReferenceIsThatOfItsShopWithItsBound(t *testing.T) {
	for _, in := range []*instances.Instance{ta01(), generatedShop(t, 4, 3)} {
		for _, method := range []solver.Method{solver.SPT, solver.Exact} {
			settings := solver.Paper.Settings(method)
			settings.Budget = 10
			result := mustSolve(t, in, settings, solver.Options{})
			if got, want := result.Reference(), solver.ReferenceFor(in).WithBound(result.LowerBound); got != want {
				t.Errorf("%s on %s: got %v, want %v", method, in.Name, got, want)
			}
		}
	}
}

func TestASearchThatEndsBeforeItsFirstIterationClaimsNoBudget(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	shape := stopShape{recipe: instances.Recipe{Machines: 30, Choices: 3}}
	in := shape.shop(t, largeEnough)
	for _, method := range []solver.Method{solver.Tabu, solver.GTS, solver.Exact} {
		settings, _ := shape.settings(method, in)
		result, err := solver.Solve(ctx, in, settings, solver.Options{})
		if err != nil {
			t.Fatal(err)
		}
		if run := result.BestRun(); !result.Stopped || run.Iterations != 0 || result.Settings != settings {
			t.Errorf("%s: %s after %d iterations, with %s", method, run.Ending, run.Iterations, result.Settings)
		}
	}
}

func TestTheReportedTimeHasWhatFollowsTheLastRun(t *testing.T) {
	const delay = 5 * time.Millisecond
	var atLastRun float64
	note := func(soFar *solver.Result) {
		atLastRun = soFar.Seconds()
		time.Sleep(delay)
	}
	result := mustSolve(t, ta01(), solver.Paper.Settings(solver.SPT), solver.Options{Progress: note})
	if result.Seconds() < atLastRun+delay.Seconds()/2 {
		t.Errorf("%g s in all, and %g s at the last run", result.Seconds(), atLastRun)
	}
}
