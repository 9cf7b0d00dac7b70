package labfile

import (
	"context"
	"testing"

	"github.com/google/go-cmp/cmp"

	"shoplab/instances"
	"shoplab/internal/shoptest"
	"shoplab/solver"
	"shoplab/solver/experiment"
	"shoplab/viz"
)

var small = viz.ExportOptions{Width: 480, Height: 300}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func quick(method solver.Method) solver.Settings {
	settings := solver.Paper.Settings(method)
	settings.Runs, settings.StepLength, settings.Cooling, settings.RunLength, settings.Time = 4, 3, 0.5, 10, 0.01
	return settings
}

func workshop() *instances.Instance {
	in, _ := instances.Builtin("workshop")
	return in
}

func solved(in *instances.Instance, settings solver.Settings) *solver.Result {
	return must(solver.Solve(context.Background(), in, settings, solver.Options{}))
}

// fullLab has one of everything.
func fullLab() *Lab {
	ctx, in, settings := context.Background(), workshop(), quick(solver.SAC)
	lab := Of(solved(in, settings))
	lab.Phase, lab.Run, lab.View = 1, 2, viz.View{Idle: true, Zoom: viz.Zoom{Left: 0.25, Width: 0.5, Height: 1}}
	lab.Pins = []experiment.Pin{{Name: "=1+1", Result: lab.Result}, {Name: "Tür", Result: solved(shoptest.Tiny(), quick(solver.SPT))}}
	lab.Schedules, lab.OnScreen = []solver.Schedule{solver.RandomSchedule(in, 1), solver.RandomSchedule(in, 2)}, 2
	lab.Given = &Given{Name: "homework.csv", Instance: shoptest.Tiny(), Starts: solver.Schedule{{0, 0, 0}, {1, 1, 1}, {2, 2}}}
	lab.Orienting = &Orienting{Arcs: must(solver.NewOrientation(in)).Open[:2], Visited: 3}
	axis := experiment.Axis{Name: "dpc-penalty", To: 10, Points: 3}
	lab.Sweep = must(experiment.RunSweep(ctx, in, experiment.SweepPlan{Settings: settings, X: axis, Seeds: 2}, experiment.Options[experiment.Sweep]{}))
	lab.Table = must(experiment.RunTable(ctx, experiment.PlanTable([]*instances.Instance{shoptest.Tiny()}, settings), experiment.Options[experiment.Table]{}))
	lab.Methods = must(experiment.CompareMethods(ctx, in, experiment.PlanMethods(settings, 0.01)[:3], experiment.Options[experiment.MethodTable]{}))
	lab.Repeats = must(experiment.RunRepeats(ctx, in, experiment.RepeatPlan{A: settings, Seeds: 2}, experiment.Options[experiment.Repeats]{}))
	return lab
}

func expectSame[T any](t *testing.T, want, got T) {
	t.Helper()
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("-want +got:\n%.2000s", diff)
	}
}

// drawAll fails if a lab that was let in cannot be drawn.
func drawAll(t *testing.T, lab *Lab) {
	t.Helper()
	for _, first := range []viz.Chart{viz.Gantt, viz.Graph} {
		lab.View.Chart = first
		scene, err := lab.Scene(t.Context())
		if err != nil {
			t.Fatal(err)
		}
		for _, lab.View.Chart = range viz.Charts(scene) {
			if _, err := viz.Render(scene, lab.View, viz.Size{Width: 320, Height: 200}); err != nil {
				t.Fatal(err)
			}
		}
		if lab.Given == nil {
			return
		}
	}
}

func TestTheChartOfASweepKnowsWhatIsProved(t *testing.T) {
	lab := &Lab{Instance: workshop(), Proved: &solver.Proved{Bound: 40, Attained: true}}
	lab.View.Chart = viz.Sweep
	expectSame(t, lab.Proved, must(lab.Snapshot().Scene(t.Context())).Proved)
}
