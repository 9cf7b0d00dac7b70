package explore

import (
	"testing"

	"shoplab/app/internal/lab/runs"
	"shoplab/app/internal/lab/sliders"
	"shoplab/app/internal/labtest"
	"shoplab/instances"
	"shoplab/solver"
	"shoplab/solver/experiment"
	"shoplab/viz"
)

type rig struct {
	*labtest.Bench
	*Explorer
}

func newRig(t *testing.T) rig {
	b := labtest.NewBench(t, "ta01")
	set, shown := sliders.New(b.Core), runs.New(b.Core)
	set.Adopt(labtest.ShortRuns())
	solving := runs.NewSolving(b.Core, new(labtest.Live), set, shown)
	r := rig{b, New(b.Core, set, shown, solving)}
	b.Do(solving.Update)
	return r
}

func (r rig) move(name, value string) { r.Do(func() { r.sliders.Type(name, value) }) }

func (r rig) held() (view viz.View) {
	view.Chart = viz.Runs
	r.Hold(&view)
	return view
}

func TestTheGhostIsFromBeforeTheDragBegan(t *testing.T) {
	r := newRig(t)
	first := r.runs.Result()
	if _, shown := r.Effect(); shown || r.Before() != nil {
		t.Fatal("there is an effect before any change")
	}
	cooling, _ := solver.FindSetting("cooling")
	r.Do(func() { r.sliders.Drag(cooling, 0.9) })
	r.sliders.Drag(cooling, 0.72)
	if effect, _ := r.Effect(); effect.Change != "Cooling 0.95 → 0.72" || effect.Finding != "" {
		t.Errorf("while it is solved: %q", effect.Sentence())
	}
	r.Settle()
	want, _ := experiment.EffectOf(first, r.runs.Result())
	if effect, _ := r.Effect(); r.Before() != first || effect.Sentence() != want.Sentence() {
		t.Errorf("%q, want %q", effect.Sentence(), want.Sentence())
	}
	r.Do(func() { r.sliders.Drag(cooling, 0.95) })
	if r.Before() != nil {
		t.Error("a drag that came back has a ghost")
	}
}

func TestAxesGrowAndShrinkOnlyOnFit(t *testing.T) {
	r := newRig(t)
	first := r.held()
	r.move("step", "50")
	grown := r.held()
	r.move("step", "5")
	r.Dismiss()
	if grown == first || r.held() != grown || !r.Stretched() {
		t.Fatalf("%v, then %v, then %v", first, grown, r.held())
	}
	r.Fit()
	if r.held() != first || r.Stretched() {
		t.Errorf("%v after Fit, want %v", r.held(), first)
	}
}

func TestAnotherObjectiveOrKindOfMethodHasNoGhost(t *testing.T) {
	r := newRig(t)
	r.Do(func() { r.sliders.SetMethod(solver.SA) })
	if r.Before() == nil {
		t.Error("plain annealing is not set beside the two phases")
	}
	r.Do(func() { r.sliders.SetObjective(instances.Completion) })
	if r.Before() != nil || r.held().Extent != (viz.Extent{}).With(r.runs.Result()) {
		t.Error("makespans are left in a chart of sums")
	}
	r.Do(func() { r.sliders.SetMethod(solver.SPT) })
	if r.Before() != nil {
		t.Error("a rule has annealing's ghost")
	}
}

func TestTheTrailHasTheValuesTriedWithAllElseEqual(t *testing.T) {
	r := newRig(t)
	r.move("start-t", "0.3")
	r.move("seed", "2")
	r.move("start-t", "0.1")
	trail, _ := r.Trail()
	mean := experiment.Pin{Result: r.runs.Result()}.Summary().Mean
	if p := trail.Points; len(p) != 2 || !p[0].Current || p[0].Mean != mean || p[1].Value != 0.3 || !p[1].Before {
		t.Fatalf("%+v", p)
	}
	shown := r.runs.Result()
	r.Do(r.Fill)
	trail, _ = r.Trail()
	last := trail.Points[len(trail.Points)-1]
	if len(trail.Points) < fillPoints || last.Value != 1 || r.runs.Result() != shown {
		t.Fatalf("%+v", trail.Points)
	}
	r.sliders.Set(trail.Setting, last.Value)
	if want := (experiment.Pin{Result: r.Solve(r.sliders.Settings())}).Summary().Mean; r.solving.Busy() || last.Mean != want {
		t.Errorf("the point has %v, and a fresh solve %v; busy %v", last.Mean, want, r.solving.Busy())
	}
}

func TestATrailUnderSameWorkKeepsToThatWork(t *testing.T) {
	r := newRig(t)
	r.move("cooling", "0.8")
	r.move("cooling", "0.95")
	r.sliders.SetSameWork(true)
	r.move("cooling", "0.7")
	trail, _ := r.Trail()
	if p := trail.Points; len(p) != 2 || p[0].Value != 0.7 || p[1].Value != 0.95 {
		t.Errorf("%+v", p)
	}
}

func TestAResultThatIsNotWholeHasNoEffect(t *testing.T) {
	r := newRig(t)
	r.move("cooling", "0.8")
	r.Do(r.solving.RunFirstPhase)
	if effect, shown := r.Effect(); shown {
		t.Errorf("phase 1 alone has %q", effect.Sentence())
	}
	r.Do(r.solving.RunLaterPhases)
	if effect, _ := r.Effect(); effect.Change != "Cooling 0.95 → 0.8" || effect.Finding == "" {
		t.Errorf("both phases have %q", effect.Sentence())
	}
}
