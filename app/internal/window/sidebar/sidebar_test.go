package sidebar

import (
	"slices"
	"strings"
	"testing"

	"shoplab/app/internal/lab/display"
	"shoplab/app/internal/widgets"
	"shoplab/app/internal/window/uitest"
	"shoplab/instances/formats"
	"shoplab/solver"
)

func (b *Sidebar) hasSlider(name string) bool {
	return slices.Contains(uitest.ControlsIn[*widgets.Slider](b.Content), b.Sliders()[name])
}

func show(r *uitest.Rig) *Sidebar {
	s := r.State
	b := New(Env{
		Current: s, Host: r, Charts: r.NewCharts(), Shop: s.Shop,
		Display: s.Display, Sliders: s.Sliders, Lessons: s.Lessons, Solving: s.Solving, Asker: r.Asker,
	})
	r.Show(b.Content, b.Update)
	return b
}

func TestASliderSetsItsSettingAndHasItsHelp(t *testing.T) {
	r := uitest.New(t, "bakery")
	cooling := show(r).Sliders()["cooling"]
	before := r.State.Settings().Cooling
	cooling.MouseIn(nil)
	cooling.OnMoved(0)
	if r.State.Settings().Cooling >= before || !strings.Contains(r.Hinted, "The mark is at") {
		t.Errorf("the settings are %v, and the hint is %q", r.State.Settings(), r.Hinted)
	}
}

func TestALessonShowsTheSlidersOfItsStepAndFoldsTheRest(t *testing.T) {
	r := uitest.New(t, "bakery")
	b := show(r)
	path := r.WriteFile("own.md", "## One\n```setup\ninstance: bakery\nruns: 2\n```\nMove Cooling.")
	r.State.Files.Open(path, formats.Options{})
	r.Settle()
	if !b.hasSlider("cooling") || b.hasSlider("runs") {
		t.Error("the step should show Cooling alone")
	}
	r.Press(otherGroup)
	if !b.hasSlider("runs") {
		t.Error("the other sliders do not fold out")
	}
	r.Press("Close")
	if !b.hasSlider("cooling") || !b.hasSlider("runs") {
		t.Error("the sliders do not come back")
	}
}

func TestAPresentationKeepsTheChosenSliders(t *testing.T) {
	r := uitest.New(t, "workshop")
	s := r.State
	bar := NewPresented(Env{
		Current: s, Host: r, Display: s.Display, Sliders: s.Sliders, Lessons: s.Lessons, Prefs: s.Prefs, Dialogs: r.Dialogs,
	})
	r.Show(bar.Content, func() { bar.Update() })
	if bar.Content.Visible() {
		t.Error("the bar is there outside a presentation")
	}
	s.Display.Set(display.Presenting, true)
	bar.Choose()
	for _, check := range uitest.ControlsIn[*widgets.Check](r.Front()) {
		if check.Text == "Cooling" || check.Text == "Elite share" {
			check.SetChecked(!check.Checked)
		}
	}
	r.Press("Close")
	kept := uitest.ControlsIn[*widgets.Slider](bar.Content)
	if len(kept) != 2 || !uitest.Says(bar.Content, "Elite share") || uitest.Says(bar.Content, "Cooling") {
		t.Fatalf("%d sliders are kept", len(kept))
	}
	kept[1].OnMoved(1)
	if got := s.Settings().PenaltyScale; got != 1000 {
		t.Errorf("the scale is %v", got)
	}
}

func TestAMethodWithNothingToSetLeavesTheRoomToTheChart(t *testing.T) {
	r := uitest.New(t, "atelier")
	b := show(r)
	for method, want := range map[solver.Method]bool{solver.DP: false, solver.SAC: true, solver.SPT: true} {
		r.State.Sliders.SetMethod(method)
		r.Settle()
		if b.Wanted() != want {
			t.Errorf("%s has a sidebar: %v", method, b.Wanted())
		}
	}
}
