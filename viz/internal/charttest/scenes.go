package charttest

import (
	"testing"

	"shoplab/instances"
	"shoplab/internal/shoptest"
	"shoplab/solver"
	"shoplab/solver/experiment"
	"shoplab/viz/internal/scene"
)

// Must panics on an error.
func Must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// Shop returns a built-in instance, or else one of the outside benchmarks.
func Shop(tb testing.TB, name string) *instances.Instance {
	tb.Helper()
	if in, ok := instances.Builtin(name); ok {
		return in
	}
	return shoptest.Benchmark(tb, name)
}

// Quick returns settings for a few short runs.
func Quick(method solver.Method) solver.Settings {
	settings := solver.Paper.Settings(method)
	settings.Runs, settings.StepLength, settings.Budget, settings.RunLength = 8, 10, 2000, 200
	settings.Individuals, settings.Generations = 20, 15
	return settings
}

// Solved returns the usual scene of a result.
func Solved(tb testing.TB, in *instances.Instance, settings solver.Settings) scene.Scene {
	tb.Helper()
	return Must(scene.Of(Must(solver.Solve(tb.Context(), in, settings, solver.Options{}))))
}

// Replayed returns the scene at a share of the way through its selected run.
func Replayed(tb testing.TB, s scene.Scene, share float64) scene.Scene {
	tb.Helper()
	replay := Must(solver.NewReplay(tb.Context(), s.Result, s.Phase, s.Run))
	s.Frame = Must(replay.Frame(tb.Context(), int(share*float64(replay.Steps()))))
	return s
}

// QuickFor is quick for an objective.
func QuickFor(objective instances.Objective, method solver.Method) solver.Settings {
	settings := Quick(method)
	settings.Objective = objective
	return settings
}

// AllParts returns a small shop with every part of the model, and decimals in its times and weights.
func AllParts(tb testing.TB) *instances.Instance {
	tb.Helper()
	in := Must(Shop(tb, "dyeworks").WithCopies(1, 2))
	in.Name, in.Decimals, in.WeightDecimals = "all parts", 1, 1
	in.Jobs[0].Weight, in.Jobs[1].Release, in.Jobs[3].Due = new(int64(25)), 5, nil
	return in
}

// Full returns a scene with the data of every chart.
func Full(tb testing.TB, in *instances.Instance) scene.Scene {
	tb.Helper()
	return FullFor(tb, in, instances.Makespan)
}

// FullFor is Full for an objective.
func FullFor(tb testing.TB, in *instances.Instance, objective instances.Objective) scene.Scene {
	tb.Helper()
	quick := func(method solver.Method) solver.Settings { return QuickFor(objective, method) }
	ctx, settings := tb.Context(), quick(solver.SAC)
	s := Solved(tb, in, settings)
	s.Pins = []experiment.Pin{
		{Name: "A pin with a name that goes on and on, as people's names for things do", Result: s.Result},
		{Name: "SPT", Result: Solved(tb, in, quick(solver.SPT)).Result},
	}
	settings.Runs = 2
	sweep := experiment.SweepPlan{
		Settings: settings,
		X:        experiment.Axis{Name: "apc-penalty", To: 10, Points: 4},
		Seeds:    1,
	}
	s.Sweep = Must(experiment.RunSweep(ctx, in, sweep, experiment.Options[experiment.Sweep]{}))
	s.Repeats = Must(experiment.RunRepeats(ctx, in,
		experiment.RepeatPlan{A: settings, Seeds: 3}, experiment.Options[experiment.Repeats]{}))
	table := experiment.PlanTable([]*instances.Instance{in}, settings)
	s.Table = Must(experiment.RunTable(ctx, table, experiment.Options[experiment.Table]{}))
	methods := []solver.Settings{settings, quick(solver.SPT), quick(solver.LPT), quick(solver.MWKR)}
	s.Methods = Must(experiment.CompareMethods(ctx, in, methods, experiment.Options[experiment.MethodTable]{}))
	league := experiment.LeaguePlan{Instances: []*instances.Instance{in, in}, Entrants: []experiment.Entrant{
		{Name: s.Pins[0].Name, Settings: quick(solver.SPT)}, {Name: "edd", Settings: quick(solver.EDD)},
		{Name: "lpt", Settings: quick(solver.LPT)},
	}}
	s.League = Must(experiment.RunLeague(ctx, league, experiment.Options[experiment.League]{}))
	return s
}

// ByHand is a shop whose figures are easy to check, with a schedule for it:
//
//	Press.1  set-up 0–2, A 2–6
//	Oven     closed until 8, A 8–11, B 11–13
//	Press.2  B 3–8
func ByHand() (*instances.Instance, solver.Schedule, instances.Assignment) {
	in := &instances.Instance{
		Name: "by hand", Machines: []string{"Press.1", "Oven", "Press.2"}, WeightDecimals: 1,
		Jobs: []instances.Job{
			{
				Name:   "A",
				Due:    new(int64(7)),
				Weight: new(int64(15)), Alternatives: [][]instances.Choice{{{Machine: 2, Duration: 9}}, nil},
				Operations: []instances.Operation{{Duration: 4, Family: "red"}, {Machine: 1, Duration: 3}},
			},
			{
				Name:    "B",
				Release: 3, Due: new(int64(18)), Alternatives: [][]instances.Choice{{{Machine: 2, Duration: 5}}, nil},
				Operations: []instances.Operation{{Duration: 1}, {Machine: 1, Duration: 2}},
			},
		},
		Details: []instances.MachineDetail{
			{Workcentre: "Press", Setups: []instances.Setup{{To: "red", Time: 2}}},
			{Release: 8},
			{Workcentre: "Press"},
		},
	}
	return in, solver.Schedule{{2, 8}, {3, 11}}, instances.Assignment{{0, 1}, {2, 1}}
}

// ByHandFor returns the scene of ByHand under an objective.
func ByHandFor(objective instances.Objective) scene.Scene {
	in, schedule, machines := ByHand()
	return scene.Scene{Instance: in, Analysis: Must(solver.AnalyzeFor(in, objective, schedule, machines))}
}

// Branched solves by branch and bound, with settings changed by pairs of a name and a text.
func Branched(t *testing.T, in *instances.Instance, change ...string) scene.Scene {
	settings := solver.Paper.Settings(solver.Branch)
	settings.Nodes = 3000
	for i := 0; i < len(change); i += 2 {
		if err := settings.SetText(change[i], change[i+1]); err != nil {
			t.Fatal(err)
		}
	}
	return Solved(t, in, settings)
}
