package overlay

import (
	"testing"

	"shoplab/instances"
	"shoplab/internal/shoptest"
	"shoplab/solver"
	"shoplab/viz/internal/charttest"
	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/scene"
)

func TestAScheduleKeepsItsOwnCommonalitiesAndTheReverseBreaksThem(t *testing.T) {
	in := shoptest.Shop("", []int64{0, 1}, []int64{0, 1})
	run := solver.Run{Schedule: solver.Schedule{{0}, {1}}}
	settings := solver.Paper.Settings(solver.SAC)
	result := &solver.Result{Instance: in, Settings: settings, Phases: []solver.Phase{{Runs: []solver.Run{run, run}}}}
	d := &drawing.Drawing{
		Numbers: drawing.Numbers{In: in},
		Scene:   scene.Scene{Instance: in, Settings: settings, Elite: result.Elite(0, 1)},
		View:    drawing.View{Commonalities: true},
	}
	own := CommonalitiesOf(d, charttest.Must(solver.Analyze(in, run.Schedule)))
	reverse := CommonalitiesOf(d, charttest.Must(solver.Analyze(in, solver.Schedule{{1}, {0}})))
	if own.kept == 0 || own.broken != 0 {
		t.Errorf("its own schedule keeps %d and breaks %d", own.kept, own.broken)
	}
	if reverse.kept != 0 || reverse.broken != own.kept {
		t.Errorf("the reverse keeps %d and breaks %d of %d", reverse.kept, reverse.broken, own.kept)
	}
	if len(own.Marks) != 0 || len(reverse.Marks) != reverse.broken {
		t.Errorf("%d kept and %d broken ones are drawn", len(own.Marks), len(reverse.Marks))
	}
	d.View.Chosen = "before:1.1,2.1"
	own, reverse = CommonalitiesOf(d, own.analysis), CommonalitiesOf(d, reverse.analysis)
	if len(own.Marks) != 1 || !own.Marks[0].Kept || len(reverse.Marks) != reverse.broken {
		t.Errorf("with a chosen one, the marks are %v and %v", own.Marks, reverse.Marks)
	}
}

func TestGreenAndRedAreNotForMoves(t *testing.T) {
	d := charttest.Draw(drawing.Painter{Lacks: func(*scene.Scene) string { return "Nothing" }},
		scene.Scene{}, drawing.View{}, 100, 100)
	colours := map[kit.Colour]bool{}
	for _, yes := range []bool{true, false} {
		colours[VerdictPen(d, yes).Colour], colours[KeptColour(d, yes)] = true, true
	}
	if len(colours) != 4 {
		t.Errorf("taken, refused, kept and broken share colours: %v", colours)
	}
}

func TestOnlyTheShiftingBottleneckLeavesMachinesUnsequenced(t *testing.T) {
	d := &drawing.Drawing{Numbers: drawing.Numbers{In: shoptest.Shop("", []int64{0, 1, 1, 1})}}
	first, second := instances.Op{}, instances.Op{Step: 1}
	d.Scene.Frame = &solver.Frame{Sequenced: []int{0}}
	if Unsequenced(d, first) || !Unsequenced(d, second) {
		t.Error("only the second machine should be without an order")
	}
	d.Scene.Frame = &solver.Frame{Chosen: &first}
	if Unsequenced(d, second) {
		t.Error("a dispatch rule leaves a machine without an order")
	}
}
