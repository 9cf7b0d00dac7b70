package viz

import (
	"testing"

	"shoplab/instances"
	"shoplab/solver"
)

// BenchmarkChoicesAndSetups draws 20,000 operations with 5 machines each, set-ups and due dates.
func BenchmarkChoicesAndSetups(b *testing.B) {
	recipe := instances.Recipe{
		Jobs:        1000,
		Machines:    20,
		MinDuration: 1,
		MaxDuration: 99,
		Seed:        1,
		Copies:      5,
		Families:    4,
		MaxSetup:    20,
	}
	settings := quickFor(instances.WeightedTardiness, solver.SAC)
	settings.Runs, settings.StepLength = 4, 1
	scene := solved(b, must(must(instances.Generate(recipe)).WithDueDates(10)), settings)
	benchmarkCharts(b, scene)
}

// BenchmarkRender draws each chart at the window's size. The first drawing, which
// fills the caches of type and statistics, is timed too.
func BenchmarkRender(b *testing.B) {
	huge := must(instances.Generate(instances.Recipe{
		Jobs: 1000, Machines: 20, MinDuration: 1, MaxDuration: 99,
		Seed: 1,
	}))
	for _, in := range []*instances.Instance{shop(b, "ft10"), shop(b, "ta71"), huge} {
		b.Run(in.Size(), func(b *testing.B) {
			settings := solver.Paper.Settings(solver.SAC)
			if len(in.Jobs) > 10 {
				settings = quick(solver.SAC)
			}
			benchmarkCharts(b, solved(b, in, settings))
		})
	}
}

func benchmarkCharts(b *testing.B, scene Scene) {
	views := []View{everything.of(Gantt), everything.of(Graph), {Chart: Graph, ByTime: true}}
	for _, chart := range Charts(scene) {
		views = append(views, View{Chart: chart})
	}
	for _, view := range views {
		name := string(view.Chart)
		if view.Swaps {
			name += "+options"
		} else if view.ByTime {
			name += "-by-time"
		}
		b.Run(name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				must(Render(scene, view, windowSize))
			}
		})
	}
}

// BenchmarkSearchMap draws the map with a ghost and a path: as the paper has it, and at the limits.
func BenchmarkSearchMap(b *testing.B) {
	huge := must(instances.Generate(instances.Recipe{Jobs: 1000, Machines: 20, MinDuration: 1, MaxDuration: 99, Seed: 1}))
	many := quick(solver.SAC)
	many.Runs, many.StepLength = 1000, 1
	few := many
	few.Runs = 50
	for name, c := range map[string]struct {
		in       *instances.Instance
		settings solver.Settings
	}{
		"ft10":             {shop(b, "ft10"), solver.Paper.Settings(solver.SAC)},
		"1000-runs":        {shop(b, "ta21"), many},
		"20000-operations": {huge, few},
	} {
		b.Run(name, func(b *testing.B) {
			scene := solved(b, c.in, c.settings)
			scene.Before = scene.Result
			for i := range 24 {
				scene.Path = append(scene.Path, replayed(b, scene, float64(i)/24).Frame)
			}
			for b.Loop() {
				must(Render(scene, View{Chart: SearchMap}, windowSize))
			}
		})
	}
}
