package trail

import (
	"testing"

	"fyne.io/fyne/v2/test"

	"shoplab/app/internal/window/uitest"
)

func TestAClickFillsTheTrailInAndAnotherGoesToAPoint(t *testing.T) {
	r := uitest.New(t, "workshop")
	trail := New(Env{Host: r, Sliders: r.State.Sliders, Explorer: r.State.Explorer})
	r.Show(trail.Content, trail.Update)
	r.State.Sliders.Type("start-t", "0.3")
	r.Settle()
	if !uitest.Says(trail.Content, "Phase 2's mean by Start t") || uitest.Says(trail.Content, "Move a slider") {
		t.Error("the trail is not that of the slider in hand")
	}
	r.Press("Fill in")
	last := trail.curve.trail.Points[len(trail.curve.trail.Points)-1]
	test.TapAt(trail.curve, trail.curve.frame().at(last.Position, last.Mean))
	if got := r.State.Settings().StartT; got != 1 || r.State.Solving.Busy() {
		t.Errorf("Start t is %v; solving %v", got, r.State.Solving.Busy())
	}
}
