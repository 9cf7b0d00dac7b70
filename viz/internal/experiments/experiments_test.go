package experiments

import (
	"fmt"
	"strings"
	"testing"

	"shoplab/instances"
	"shoplab/internal/shoptest"
	"shoplab/solver"
	"shoplab/solver/experiment"
	"shoplab/viz/internal/charttest"
	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/hit"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/scene"
)

func TestUnfinishedExperiments(t *testing.T) {
	in, settings := charttest.Shop(t, "workshop"), charttest.Quick(solver.SAC)
	settings.Runs = 2
	plan := experiment.SweepPlan{
		Settings: settings,
		X:        experiment.Axis{Name: "apc-penalty", To: 10, Points: 3},
		Seeds:    1,
	}
	for _, plan.Y = range []*experiment.Axis{nil, {Name: "elite", From: 0.2, To: 1, Points: 2}} {
		sweep := charttest.Must(experiment.RunSweep(t.Context(), in, plan, experiment.Options[experiment.Sweep]{}))
		for i := range sweep.Points {
			sweep.Points[i].Outcomes, sweep.Done = nil, 0.25
			p := charttest.WantWords(t, Sweep, scene.Scene{Instance: in, Sweep: sweep}, drawing.View{}, "25 % done",
				"\n"+plan.X.Setting().Format(0)+"\n")
			found := charttest.Scan(p, hit.OnSweepPoint, 40)
			if len(found) != len(sweep.Points) {
				t.Errorf("%d of %d points can be clicked", len(found), len(sweep.Points))
			}
		}
	}
	table := charttest.Must(experiment.RunTable(t.Context(),
		experiment.PlanTable([]*instances.Instance{in, charttest.Shop(t, "bakery")}, settings),
		experiment.Options[experiment.Table]{}))
	line := table.Lines[0]
	table.Lines[1].Columns[1] = nil
	charttest.WantWords(t, Table, scene.Scene{Table: table}, drawing.View{},
		fmt.Sprintf("\n%.2f\n", line.Target.Gap(line.Columns[0].Pooled().Mean)))
}

func TestPinsOfDifferentInstancesAreComparedByTheirGaps(t *testing.T) {
	pin := func(name string) experiment.Pin {
		return experiment.Pin{
			Name:   name,
			Result: charttest.Solved(t, charttest.Shop(t, name), charttest.Quick(solver.SA)).Result,
		}
	}
	charttest.WantWords(t, Compare, scene.Scene{Pins: []experiment.Pin{pin("bakery"), {}, pin("ta01")}},
		drawing.View{}, "\n% above the target\n", "\nta01\n")
}

func TestWithoutPinsThePhasesAndRepeatsAreCompared(t *testing.T) {
	s := charttest.Full(t, charttest.Shop(t, "workshop"))
	s.Pins = nil
	s.Repeats.A = experiment.Outcomes{{First: 44, Mean: 43}, {First: 42, Mean: 45}, {First: 41, Mean: 40}}
	p := charttest.WantWords(t, Compare, s, drawing.View{}, "\nPhase 1\n", "\nPhase 2\n", "Falls for 2 of 3 seeds")
	if len(charttest.Scan(p, hit.OnRun, 15)) == 0 || len(charttest.Scan(p, hit.OnPin, 15)) > 0 {
		t.Error("the dots should be runs of the result, not pins")
	}
	charttest.WantWords(t, Compare, scene.Scene{Repeats: s.Repeats}, drawing.View{}, "Falls for 2 of 3 seeds")
}

func TestPinsOfAnotherObjectiveAreLeftOut(t *testing.T) {
	pin := func(objective instances.Objective) experiment.Pin {
		return experiment.Pin{
			Name:   objective.Symbol(),
			Result: charttest.Solved(t, charttest.Shop(t, "orders"), charttest.QuickFor(objective, solver.SA)).Result,
		}
	}
	p := charttest.WantWords(t, Compare, scene.Scene{Pins: []experiment.Pin{
		pin(instances.Makespan),
		pin(instances.Lateness),
	}}, drawing.View{}, "Left out: 1 pin", "\nMaximum lateness\n")
	if strings.Contains(charttest.Words(p.Labels), "Cmax") {
		t.Error("a makespan stands on the axis of the lateness")
	}
}

func TestASweepIsHeldAgainstTheOptimumWhereThatIsKnown(t *testing.T) {
	swept := func(in *instances.Instance) scene.Scene {
		axis := experiment.Axis{Name: "apc-penalty", To: 10, Points: 2}
		plan := experiment.SweepPlan{Settings: charttest.Quick(solver.SAC), X: axis, Seeds: 1}
		sweep := charttest.Must(experiment.RunSweep(t.Context(), in, plan, experiment.Options[experiment.Sweep]{}))
		return scene.Scene{Instance: in, Sweep: sweep}
	}
	s := swept(charttest.Shop(t, "bakery"))
	charttest.WantWords(t, Sweep, s, drawing.View{}, "\nLower bound 11\n", "\nMean of the last phase\n")
	s.Proved = &solver.Proved{Bound: 12, Attained: true}
	charttest.WantWords(t, Sweep, s, drawing.View{}, "\nOptimum 12\n")

	oneMachine := shoptest.Shop("one machine", []int64{0, 3}, []int64{0, 4})
	charttest.WantWords(t, Sweep, swept(oneMachine), drawing.View{}, "\nOptimum 7\n")
}

func TestAMeanHasTwoDecimalsAtMost(t *testing.T) {
	for mean, want := range map[float64][2]string{
		22.0 / 3: {"7.33", "7.33"}, 220.0 / 3: {"73.33", "73.33"}, 2200.0 / 3: {"733.33", "733.3"},
		22000.0 / 3: {"7333.3", "7333"}, 0.022 / 3: {"0.00733", "0.00733"}, // a shop with tiny times needs more
	} {
		if got := [2]string{meanText(mean), kit.Fixed(mean, meanDecimals(mean))}; got != want {
			t.Errorf("%v is written as %q, want %q", mean, got, want)
		}
	}
}

func TestASweepOfOtherSettingsSaysSo(t *testing.T) {
	in, settings := charttest.Shop(t, "bakery"), solver.Paper.Settings(solver.Formula)
	settings.Formula = "p - k*R"
	plan := experiment.SweepPlan{Settings: settings, X: charttest.Must(experiment.NewAxis("k", 3)), Seeds: 1}
	s := scene.Scene{Instance: in, Settings: settings}
	s.Sweep = charttest.Must(experiment.RunSweep(t.Context(), in, plan, experiment.Options[experiment.Sweep]{}))
	for _, c := range []struct{ setting, value, want, unwanted string }{
		{"k", "2", "Now set", "Changed"},
		{"formula", "k*R", "Changed since this sweep: Formula p - k*R → k*R.", "Now set"},
	} {
		if err := s.Settings.SetText(c.setting, c.value); err != nil {
			t.Fatal(err)
		}
		d := charttest.WantWords(t, Sweep, s, drawing.View{Bare: true}, c.want)
		if strings.Contains(charttest.Words(d.Labels), c.unwanted) {
			t.Errorf("after a change of %s, the chart says %q", c.setting, c.unwanted)
		}
	}
}

func TestAFormulaIsNamedAtItsDotAndInTheRankingHoweverLongItIs(t *testing.T) {
	in, settings := charttest.Shop(t, "bakery"), solver.Paper.Settings(solver.Formula)
	for formula, name := range map[string]string{"p/R": "p/R", strings.Repeat("0.001*R + ", 20) + "p": "formula"} {
		settings.Formula = formula
		plan, options := []solver.Settings{settings}, experiment.Options[experiment.MethodTable]{}
		s := scene.Scene{Instance: in, Methods: charttest.Must(experiment.CompareMethods(t.Context(), in, plan, options))}
		words := charttest.Words(charttest.WantWords(t, Methods, s, drawing.View{Bare: true}).Labels)
		if strings.Count(words, "\n"+name+"\n") != 2 {
			t.Errorf("%s is not named twice in %q", name, words)
		}
	}
}
