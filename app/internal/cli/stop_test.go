package cli

import (
	"fmt"
	"io"
	"strings"
	"testing"

	"shoplab/app/internal/labfile"
	"shoplab/instances"
	"shoplab/internal/shoptest"
	"shoplab/solver"
	"shoplab/viz"
)

// Between them, these shops suit every method.
var stopRecipes = []instances.Recipe{
	{Jobs: 5, Machines: 4},
	{Jobs: 6, Machines: 2, Kind: instances.Permutation},
	{Jobs: 6, Machines: 1},
	{Jobs: 6, Machines: 1, Copies: 2},
	{Jobs: 4, Machines: 2, Kind: instances.Open},
	{Jobs: 6, Machines: 1, Project: true},
	{Jobs: 6, Machines: 1, Copies: 2, Kind: instances.Preemptive},
	{Jobs: 6, Machines: 1, Kind: instances.Preemptive},
	{Jobs: 6, Machines: 1, Copies: 2, Precedence: instances.InTree, MinDuration: 1, MaxDuration: 1},
}

// briefTask returns the first shop that the method takes, and settings that leave it little to do.
func briefTask(t *testing.T, method solver.Method) (*instances.Instance, solver.Settings) {
	t.Helper()
	settings := solver.Paper.Settings(method)
	settings.Runs, settings.StepLength, settings.Cooling, settings.Budget = 3, 1, 0.5, 200
	if method == solver.Formula {
		settings.Formula = "p+t"
	}
	for _, recipe := range stopRecipes {
		if recipe.MaxDuration == 0 {
			recipe.MinDuration, recipe.MaxDuration = 1, 99
		}
		in := must(must(instances.Generate(recipe)).WithDueDates(1.3))
		for _, settings.Objective = range instances.Objectives() {
			if settings.Suits(in) == nil {
				return in, settings
			}
		}
	}
	t.Fatal("no shop suits the method")
	return nil, settings
}

// outline is the same for results that have come equally far.
func outline(result *solver.Result) string {
	var text strings.Builder
	for _, phase := range result.Phases {
		last := phase.Runs[len(phase.Runs)-1]
		fmt.Fprintln(&text, len(phase.Runs), last.Ending, last.Iterations > 0, phase.Commonalities != nil)
	}
	return text.String()
}

func TestWhatAStopLeavesAtAnyPointIsPrintedSavedAndDrawn(t *testing.T) {
	scratch(t)
	for _, method := range solver.AllMethods() {
		t.Run(string(method), func(t *testing.T) {
			in, settings := briefTask(t, method)
			shown := map[string]bool{}
			for looks, blown := 0, true; blown; looks += 1 + looks/50 {
				fuse := shoptest.NewFuse(t, looks)
				result, err := solver.Solve(fuse, in, settings, solver.Options{Workers: 1})
				if err != nil {
					t.Fatalf("after %d looks: %v", looks, err)
				}
				if !result.Stopped && !result.Complete() {
					t.Errorf("after %d looks, the result is neither stopped nor complete", looks)
				}
				if state := outline(result); result.Stopped && !shown[state] {
					shown[state] = true
					showStopped(t, result)
				}
				blown = fuse.Blown()
			}
		})
	}
}

func showStopped(t *testing.T, result *solver.Result) {
	t.Helper()
	flags := resultFlags{Charts: chartFlags{Charts: "charts", Format: viz.SVG}}
	flags.Save = "stopped.shoplab"
	var printed strings.Builder
	if err := flags.report(&session{out: &printed, err: io.Discard}, labfile.Of(result)); err != nil {
		t.Fatalf("%s: %v", outline(result), err)
	}
	if best := result.Settings.Objective.Format(result.Instance, result.BestRun().Value()); !strings.Contains(printed.String(), best) {
		t.Errorf("the best value, %s, is not in:\n%s", best, &printed)
	}
	if text := succeed(t, "show stopped.shoplab --json").out; !strings.Contains(text, `"stopped":true`) {
		t.Errorf("the saved result does not say that it was stopped: %s", text)
	}
}
