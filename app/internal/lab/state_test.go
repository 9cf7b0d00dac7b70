package lab

import (
	"slices"
	"strings"
	"testing"

	"shoplab/app/internal/lab/commonalities"
	"shoplab/app/internal/lab/compare"
	"shoplab/app/internal/lab/display"
	"shoplab/app/internal/lab/stage"
	"shoplab/app/internal/labtest"
	"shoplab/instances"
	"shoplab/instances/formats"
	"shoplab/internal/shareddata"
	"shoplab/internal/storage"
	"shoplab/solver"
	"shoplab/solver/experiment"
	"shoplab/solver/verify"
	"shoplab/viz"
)

func TestLiveRerunsOnlyWhatASliderAffects(t *testing.T) {
	r := newRig(t, new(storage.Memory))
	before := r.Result()
	r.do(func() { r.Sliders.Type("dpc-penalty", "300") })
	if &r.Result().Phases[0].Runs[0] != &before.Phases[0].Runs[0] || &r.Result().Phases[1].Runs[0] == &before.Phases[1].Runs[0] {
		t.Error("a penalty should rerun phase 2, and phase 2 alone")
	}
	r.do(func() {
		for _, value := range []string{"0.1", "0.9", "0.3"} {
			r.Sliders.Type("start-t", value)
			r.Drain()
		}
	})
	if r.Solving.Stale() || !slices.Equal(r.Result().Phases[1].Makespans(), r.fresh().Phases[1].Makespans()) {
		t.Error("the result is not that of the last request")
	}
}

func TestSlowSettingsWaitForRunAndStopKeepsTheBest(t *testing.T) {
	r := newRig(t, new(storage.Memory))
	r.Solving.SetLive(false)
	r.Sliders.Type("step", "100000")
	r.Sliders.Type("cooling", "0.99")
	r.Solving.SetLive(true)
	if r.Solving.Busy() || !r.Solving.Stale() || !strings.Contains(r.Solving.Warning(), "press Run (about") {
		t.Fatalf("solving %v, stale %v, warning %q", r.Solving.Busy(), r.Solving.Stale(), r.Solving.Warning())
	}
	r.Solving.RunAll()
	r.Until(t, "progress", func() bool { activity, _ := r.Work.Activity(); return activity.Done > 0 })
	r.do(r.Stop)
	if r.Solving.Stale() || !r.Result().Stopped || !verify.Check(r.Instance(), r.Runs.Selected().Schedule).Feasible() {
		t.Errorf("stale %v, stopped %v", r.Solving.Stale(), r.Result().Stopped)
	}
}

func TestPhasesRunSeparately(t *testing.T) {
	r := newRig(t, new(storage.Memory))
	r.Solving.SetLive(false)
	r.do(r.Solving.RunFirstPhase)
	first := &r.Result().Phases[0].Runs[0]
	if r.Sliders.Type("elite", "0.2"); len(r.Result().Phases) != 1 || !r.Solving.CanRunLaterPhases() {
		t.Fatalf("%d phases after phase 1", len(r.Result().Phases))
	}
	r.do(r.Solving.RunLaterPhases)
	if !r.Result().Complete() || first != &r.Result().Phases[0].Runs[0] {
		t.Error("phase 2 did not build on the phase 1 that was there")
	}
	if r.Sliders.Type("cooling", "0.9"); r.Solving.CanRunLaterPhases() {
		t.Error("phase 2 is offered on a phase 1 of other settings")
	}
}

func TestThresholdsNeedNoNewRuns(t *testing.T) {
	r := newRig(t, new(storage.Memory))
	r.Solving.SetLive(false)
	table, result := commonalities.NewTable(r.core, r.Display, r.Snapshot), r.Result()
	r.do(func() { table.Rows() })
	before := len(table.Rows())
	r.Sliders.Type("elite", "1")
	table.SortBy(3)
	r.do(func() { table.Rows() })
	if r.Result() != result || len(table.Rows()) >= before || table.Rows()[1][3].Text != "66.7" {
		t.Errorf("%d rows, then %d beginning with %v", before, len(table.Rows()), table.Rows()[1])
	}
}

func TestBadInputLeavesTheScreenAsItWas(t *testing.T) {
	r := newRig(t, new(storage.Memory))
	before := r.wholeWork()
	r.Sliders.Type("runs", "many")
	for name, content := range map[string]string{"a.txt": "2 2\n0 3 1 2\n1 4O 0 2\n", "a.shoplab": "{", "a.png": "x", "a.md": "no step"} {
		r.Files.Open(tempFile(t, name, content), formats.Options{})
		r.settle()
	}
	r.Library.Download()
	r.settle()
	if len(r.failures) != 6 || !r.wholeWork().Same(before) {
		t.Errorf("failures %v; unchanged %v", r.failures, r.wholeWork().Same(before))
	}
	if !slices.ContainsFunc(r.failures, func(err error) bool { return strings.Contains(err.Error(), "a.txt, line 3") }) {
		t.Errorf("no error names the line: %v", r.failures)
	}
}

func TestAnAmbiguousFileIsAskedAbout(t *testing.T) {
	r := newRig(t, new(storage.Memory))
	r.do(func() { r.Files.Open(tempFile(t, "a.txt", "2 2\n1 2\n2 1\n1 2\n2 1"), formats.Options{}) })
	if len(r.questions) != 1 || r.Instance().Name != "ta01" {
		t.Errorf("questions %v, instance %s", r.questions, r.Instance().Name)
	}
}

func TestDownloadBringsThePapersTen(t *testing.T) {
	r := newRigWith(t, new(storage.Memory), labtest.Server(t, shareddata.Path(t, "jobshop1.txt")))
	if _, missing := r.Library.PaperListings(); len(missing) != 10 || r.Library.HasORLibrary() {
		t.Fatalf("before the download, %v are missing", missing)
	}
	r.do(r.Library.Download)
	found, _ := r.Library.PaperListings()
	r.do(func() { r.Experiments.RunTable(found) })
	if !r.Library.HasORLibrary() || len(r.wholeWork().Table.Lines) != 10 || !r.wholeWork().Table.Complete() {
		t.Errorf("table %+v", r.wholeWork().Table)
	}
}

func TestHandMovesUndoAndCycles(t *testing.T) {
	r := newRig(t, new(storage.Memory))
	r.useBuiltin("workshop")
	r.Hand.StartFromSeed(1)
	start := r.Stage.Analysis()
	swap := start.Swaps()[0]
	if r.Hand.Swap(swap.Arc); r.Stage.Analysis().Makespan != swap.Makespan {
		t.Errorf("makespan %d, but the arrow promised %d", r.Stage.Analysis().Makespan, swap.Makespan)
	}
	if r.Stage.Go(-1); !r.Stage.Analysis().Schedule.Equal(start.Schedule) || !r.Stage.CanGo(1) {
		t.Error("undo did not bring the start back")
	}
	r.Hand.Drop(instances.Op{Job: 0, Step: 3}, stage.OwnMachine, 0) // a job's last operation, ahead of all on its machine
	if r.wholeWork().Cycle == nil || !r.Display.On(display.SideBySide) || !r.Stage.Analysis().Schedule.Equal(start.Schedule) {
		t.Errorf("the move was not refused: %s", r.Notices.Message())
	}
	r.do(r.Hand.ContinueByAnnealing)
	if got := r.Result().Phases[0].Runs[0].Trace[0].Current; got != start.Makespan || r.Stage.Mode() != stage.Results {
		t.Errorf("the annealer started at %d, want %d", got, start.Makespan)
	}
}

func TestReplayPlaysToTheRunsResult(t *testing.T) {
	r := newRig(t, new(storage.Memory))
	r.Replay.SetSpeed(len(stage.Speeds) - 1)
	r.do(r.Replay.Play)
	if f := r.wholeWork().Frame; r.Replay.Playing() || f.Step != r.Runs.Selected().Iterations || f.Best != r.Runs.Selected().Makespan {
		t.Errorf("the replay ended at step %d with %d", f.Step, f.Best)
	}
	r.do(func() { r.Replay.StepBy(-1); r.Replay.StepBy(-1) })
	_, steps := r.Replay.Position()
	if got := r.wholeWork().Frame.Step; got != steps-2 {
		t.Errorf("two steps back from %d is %d", steps, got)
	}
}

func TestPinsAreComparedRestoredAndRemoved(t *testing.T) {
	r := newRig(t, new(storage.Memory))
	first := r.Result()
	r.Pins.Pin()
	r.do(func() { r.Sliders.Type("step", "50"); r.Pins.Pin() })
	if r.Pins.Pair() != [2]int{0, 1} || !strings.Contains(r.Pins.Verdict().Details, "Iterations of a run") {
		t.Fatalf("pair %v: %+v", r.Pins.Pair(), r.Pins.Verdict())
	}
	r.Pins.Rename(0, "  short   runs ")
	r.useBuiltin("bakery")
	r.do(func() { r.Pins.Restore(0) })
	if r.Result() != first || r.Instance() != first.Instance || r.Solving.Stale() || r.Pins.List()[0].Name != "short runs" {
		t.Errorf("restored %s with %v", r.Instance().Name, r.Settings())
	}
	if r.Pins.Remove(0); len(r.Pins.List()) != 1 || r.Pins.Pair() != compare.ThePhases {
		t.Errorf("%d pins, pair %v", len(r.Pins.List()), r.Pins.Pair())
	}
}

func TestASweepPointLoadsItsSettings(t *testing.T) {
	r := newRig(t, new(storage.Memory))
	r.do(func() {
		r.Experiments.RunSweep(experiment.Axis{Name: "start-t", From: 0.1, To: 0.9, Points: 3}, nil, 1)
	})
	r.do(func() { r.Experiments.LoadSweepPoint(2) })
	mean := experiment.Pin{Result: r.Result()}.Summary().Mean
	if r.Settings().StartT != 0.9 || mean != r.wholeWork().Sweep.Points[2].Outcomes[0].Mean {
		t.Errorf("start t %v gives mean %v, but the sweep has %+v", r.Settings().StartT, mean, r.wholeWork().Sweep.Points[2])
	}
}

func TestAPictureOfAnotherInstanceIsNeverShown(t *testing.T) {
	r := newRig(t, new(storage.Memory))
	painter, size := r.NewPainter(), viz.Size{Width: 300, Height: 200}
	painter.Want(viz.Gantt, size)
	in, _ := instances.Builtin("bakery")
	r.use(in)
	r.do(func() { painter.Want(viz.Gantt, size) })
	if picture, _ := painter.Picture(); picture != nil {
		t.Fatal("ta01's picture arrived after bakery was chosen")
	}
	r.do(func() { painter.Want(viz.Gantt, size) })
	r.do(func() { r.Hand.MarkNeighbour(1); painter.Want(viz.Gantt, size) })
	if picture, _ := painter.Picture(); painter.Drawn() != 1 || len(picture.Boxes) != 9 {
		t.Errorf("%d pictures, the last with %d bars", painter.Drawn(), len(picture.Boxes))
	}
}

func TestTheCutOfTheEliteIsDraggedAsOneChange(t *testing.T) {
	r := newRig(t, new(storage.Memory))
	first := r.Result()
	values := slices.Sorted(slices.Values(first.Phases[0].Values()))
	for size := len(values); size > 0; size-- {
		if size < len(values) && values[size] == values[size-1] {
			continue // no cut parts equal runs
		}
		r.do(func() { r.DragEliteCut(int64(values[size-1])) })
		if got := len(r.scene(viz.Precedence).Elite.Runs); got != size {
			t.Errorf("a cut after %d of %v gives an elite of %d", size, values, got)
		}
	}
	r.Sliders.Release()
	if r.scene(viz.Runs).Before != first {
		t.Error("the ghost is not from before the drag")
	}
	r.Go(-1)
	if r.Result() != first {
		t.Errorf("one undo gives the share %v", r.Settings().EliteShare)
	}
}

func TestAMethodWithOneRunHasNoCommonalitiesTab(t *testing.T) {
	r := newRig(t, new(storage.Memory))
	r.Display.ShowChart(viz.Thresholds)
	r.do(func() { r.Sliders.SetMethod(solver.SPT) })
	offered := slices.ContainsFunc(r.Display.Tabs(), func(tab *display.Tab) bool { return tab.Name == display.CommonalitiesTab })
	if offered || r.Display.Chart() != viz.Gantt {
		t.Errorf("on offer: %v; %s is in front", offered, r.Display.Chart())
	}
}
