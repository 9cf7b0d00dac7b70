package experiments

import (
	"fmt"
	"strings"
	"testing"

	"shoplab/instances"
	"shoplab/solver"
	"shoplab/solver/experiment"
	"shoplab/viz/internal/charttest"
	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/hit"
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
