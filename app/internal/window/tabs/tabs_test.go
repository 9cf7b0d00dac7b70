package tabs

import (
	"slices"
	"testing"

	"shoplab/app/internal/widgets"
	"shoplab/app/internal/window/uitest"
	"shoplab/solver"
	"shoplab/viz"
)

func show(r *uitest.Rig) *Tabs {
	s := r.State
	t := New(Env{
		Current: s, Host: r, Dialogs: r.Dialogs, Charts: r.NewCharts(),
		Shop: s.Shop, Display: s.Display, Pins: s.Pins, LogBook: s.LogBook, Experiments: s.Experiments,
		Replay: s.Replay, Hand: s.Hand, Orienter: s.Orienter, Fit: s.Fit, CanFit: s.CanFit, Sweepable: s.Sliders.Sweepable, League: s.League,
	})
	r.Show(t.Content, t.Update)
	return t
}

func TestCompareOffersNoPhaseThatAResultLacks(t *testing.T) {
	r := uitest.New(t, "bakery")
	tabs := show(r)
	r.State.Display.ShowChart(viz.Compare)
	for method, want := range map[solver.Method]string{solver.SAC: "Phase 2 of this result", solver.SPT: "nothing"} {
		r.State.Sliders.SetMethod(method)
		r.Settle()
		if tabs.compare.sides[1].Selected != want || !tabs.compare.sides[1].Disabled() {
			t.Errorf("%s is compared with %q", method, tabs.compare.sides[1].Selected)
		}
	}
}

func TestAnExperimentsPageInvitesUntilItIsRun(t *testing.T) {
	r := uitest.New(t, "bakery")
	tabs := show(r)
	for _, tab := range r.State.Display.Tabs() {
		for _, page := range tab.Pages {
			r.State.Display.ShowPage(page)
			r.Settle()
			chart := r.State.Display.Chart()
			offer, wanted := tabs.invitation.offers[chart]
			starters := slices.DeleteFunc(uitest.ControlsIn[*widgets.Button](r.Front()),
				func(b *widgets.Button) bool { return b.Text != offer.button })
			if tabs.invitation.content.Visible() != wanted || wanted && len(starters) != 1 {
				t.Errorf("%s: invited %v, with %d buttons to start it",
					page.Label, tabs.invitation.content.Visible(), len(starters))
			}
			if chart == viz.Sweep {
				r.Press(offer.button)
				if tabs.invitation.content.Visible() {
					t.Error("the invitation covers the sweep")
				}
			}
		}
	}
}

func TestAClickOnARowChoosesAndShadesIt(t *testing.T) {
	r := uitest.New(t, "workshop")
	tabs := show(r)
	r.State.Display.ShowNamed("commonalities")
	r.Settle()
	tabs.pageTable.table.OnRow(3)
	r.Settle()
	if tabs.pageTable.linked != 3 || r.State.Display.Chosen() == "" {
		t.Errorf("row %d is shaded, and %q chosen", tabs.pageTable.linked, r.State.Display.Chosen())
	}
	r.State.Display.ShowChart(viz.Compare)
	r.Settle()
	if tabs.pageTable.linked != -1 {
		t.Errorf("row %d of another table is shaded", tabs.pageTable.linked)
	}
}
