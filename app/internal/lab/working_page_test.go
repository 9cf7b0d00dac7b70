package lab

import (
	"testing"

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
