package lab

import (
	"strings"
	"testing"

	"shoplab/app/internal/lab/display"
	"shoplab/app/internal/lab/stage"
	"shoplab/internal/storage"
	"shoplab/solver"
	"shoplab/viz"
)

func TestTheBottlenecksTablesComeUpWithItsReplay(t *testing.T) {
	r := newRig(t, new(storage.Memory))
	r.useBuiltin("bakery")
	r.do(func() { r.Display.ShowChart(viz.Working) })
	if r.Display.Chart() != viz.Gantt {
		t.Errorf("annealing has the page %s", r.Display.Chart())
	}
	r.do(func() { r.Display.ShowChart(viz.Gantt) })
	r.do(func() { r.Sliders.SetMethod(solver.Bottleneck) })
	if worked := r.scene(viz.Working).Worked; r.Display.Chart() != viz.Gantt || worked == nil || worked.Step != 1 {
		t.Errorf("%s is in front, and the finished working is %+v", r.Display.Chart(), worked)
	}
	r.do(r.Replay.Start)
	r.do(func() { r.Replay.Seek(2) })
	first, second := r.Display.Charts()
	if tables := r.scene(first).Frame.Workings; first != viz.Working || second != viz.Gantt || len(tables) != 2 {
		t.Errorf("%s beside %s, with %d tables", first, second, len(tables))
	}
}

func TestEveryMethodThatConstructsShowsAllItsSteps(t *testing.T) {
	r := newRig(t, new(storage.Memory))
	for _, name := range []string{"cannery", "laundry", "garage", "clinic", "chargers", "two-cooks", "project"} {
		r.useBuiltin(name)
		for _, method := range r.Sliders.Methods() {
			if !method.Constructs() || method.Tabulates() {
				continue
			}
			r.do(func() { r.Sliders.SetMethod(method) })
			r.do(func() { r.Display.ShowChart(viz.Working) })
			r.do(func() { r.Click(viz.Target{Kind: viz.OnIteration, Iteration: 1}) })
			_, count := r.Replay.Position()
			scene := r.scene(r.Display.Chart())
			if len(scene.Steps) != count || scene.Steps[0] != scene.Frame.Text {
				t.Errorf("%s on %s has %d steps, and lists %q", method, name, count, scene.Steps)
			}
		}
	}
}

func TestAHeuristicHasNoTabsOfASearch(t *testing.T) {
	r := newRig(t, new(storage.Memory))
	r.useBuiltin("cannery")
	r.do(func() { r.Sliders.SetMethod(solver.NEH) })
	for _, tab := range r.Display.Tabs() {
		if tab.Name == display.SweepTab || tab.Name == display.ConvergenceTab {
			t.Errorf("it has the tab %s", tab.Name)
		}
	}
	r.do(r.Replay.StartWithSteps)
	_, steps := r.Replay.Position()
	r.do(func() { r.Replay.Seek(steps - 1) })
	lastTrial := r.scene(viz.Gantt).Frame
	if r.Display.Chart() != viz.Working || r.Replay.Improves() || !strings.HasPrefix(lastTrial.Text, "Try") || lastTrial.Analysis == nil {
		t.Errorf("%s is in front, with the step %+v", r.Display.Chart(), lastTrial)
	}
}

func TestByHandLeavesAnUnfinishedReplayAndARefusalKeepsTheBars(t *testing.T) {
	r := newRig(t, new(storage.Memory))
	r.useBuiltin("workshop")
	r.do(func() { r.Sliders.SetMethod(solver.SPT) })
	r.do(r.Replay.Start)
	r.do(r.Hand.Resume)
	if r.Stage.Mode() != stage.ByHand {
		t.Errorf("By hand leads to %s", r.Stage.Mode())
	}
	r.Display.ShowChart(viz.Working)
	r.Display.ShowGraphToo()
	if first, second := r.Display.Charts(); first != viz.Gantt || second != viz.Graph {
		t.Errorf("a cycle is shown in %s and %s", first, second)
	}
}
