package window

import (
	"strings"
	"testing"

	"shoplab/app/internal/lab/display"
	"shoplab/app/internal/lab/stage"
	"shoplab/app/internal/window/chartpane"
	"shoplab/app/internal/window/uitest"
	"shoplab/instances"
	"shoplab/solver"
	"shoplab/viz"
)

func TestControlsAppearWhereTheShopHasAUseForThem(t *testing.T) {
	for name, want := range map[string][3]bool{
		"workshop": {}, "orders": {true, true, false}, "joinery": {true, false, true},
	} {
		r := newRig(t, t.TempDir(), name)
		dueDates := r.lab.Display.AllTabs()[0].Pages[1]
		got := [3]bool{r.score(instances.Makespan) != nil, dueDates.Offered(), r.hasSlider("mac-penalty")}
		if got != want {
			t.Errorf("%s: the values, the due dates and the MAC slider are %v", name, got)
		}
	}
}

func TestAnObjectiveThatNeedsDueDatesOffersThem(t *testing.T) {
	r := newRig(t, t.TempDir(), "workshop")
	r.perform("Total tardiness (ΣT)")
	r.press("Give due dates")
	if !strings.HasPrefix(r.headline.Text(), "Total tardiness") || !r.lab.Shop.Parts().DueDates {
		t.Errorf("the headline is %q", r.headline.Text())
	}
	r.press(r.score(instances.Lateness).Text)
	if r.lab.Result().Settings.Objective != instances.Lateness {
		t.Errorf("a click on the lateness gives %v", r.lab.Result().Settings)
	}
}

func TestEveryViewAndReplayCopesWithDueDatesChoicesAndSetups(t *testing.T) {
	for name, objective := range map[string]instances.Objective{
		"orders": instances.Lateness, "tills": instances.Completion,
		"joinery": instances.Makespan, "dyeworks": instances.LateJobs,
	} {
		r := newRig(t, t.TempDir(), name)
		r.lab.Sliders.SetObjective(objective)
		r.settle()
		r.lookAtEveryChart(name)
		r.lab.Display.ShowChart(viz.Gantt)
		r.lab.Display.Set(display.SideBySide, true)
		for _, method := range r.lab.Sliders.Methods() {
			quick := method == solver.SAC || method == solver.SPT
			if !method.CanReplay() || testing.Short() && !quick {
				continue
			}
			r.lab.Sliders.SetMethod(method)
			r.lab.Solving.RunAll()
			r.settle()
			r.lab.Replay.Seek(2)
			r.settle()
			for _, pane := range r.panesSideBySide() {
				if picture, err := pane.Painter().Picture(); picture == nil || r.lab.Stage.Mode() != stage.Replaying {
					t.Fatal(name, method, err, r.dialogs.Top())
				}
			}
		}
	}
}

func (r *rig) panesSideBySide() []*chartpane.Pane {
	panes := uitest.ControlsIn[*chartpane.Pane](r.tabs.Content)
	if len(panes) != 2 {
		r.t.Fatalf("%d panes are in sight", len(panes))
	}
	return panes
}
