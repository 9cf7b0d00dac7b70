package labfile

import (
	"testing"

	"shoplab/solver"
	"shoplab/viz"
)

func TestTheWorkingComesBack(t *testing.T) {
	lab := Of(solved(workshop(), quick(solver.Bottleneck)))
	lab.View.Chart = viz.Working
	if worked := must(throughPNG(t, lab).Scene(t.Context())).Worked; worked == nil || len(worked.Workings) != 4 {
		t.Errorf("the finished working is %+v", worked)
	}
	lab.Replay = new(2)
	if frame := must(throughPNG(t, lab).Scene(t.Context())).Frame; frame.Step != 2 || len(frame.Workings) != 3 {
		t.Errorf("the step is %+v", frame)
	}
}
