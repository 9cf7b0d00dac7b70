package toolbar

import (
	"slices"
	"testing"

	"fyne.io/fyne/v2"

	"shoplab/app/internal/widgets"
	"shoplab/app/internal/window/uitest"
	"shoplab/instances"
	"shoplab/solver"
)

func show(r *uitest.Rig) *Toolbar {
	s := r.State
	t := New(Env{
		Current: s, Host: r, Dialogs: r.Dialogs, Shop: s.Shop, SetKind: s.SetKind,
		Display: s.Display, Prefs: s.Prefs, Sliders: s.Sliders, Solving: s.Solving, Pins: s.Pins,
	})
	r.Show(t.Content, t.Update)
	return t
}

func TestResetGoesBackToThePreset(t *testing.T) {
	r := uitest.New(t, "bakery") // with fewer runs than the preset
	r.State.Solving.SetLive(false)
	bar := show(r)
	r.Press("Reset")
	if r.State.Sliders.Modified() || !bar.reset.Disabled() {
		t.Errorf("the settings are %v", r.State.Settings())
	}
}

func TestTheMethodMenuListsWhatSuitsAndExplainsTheRest(t *testing.T) {
	r := uitest.New(t, "workshop")
	menu := show(r).method.Menu().Items
	last := len(menu) - 1
	var labels []string
	for _, item := range menu[:last] {
		members := []*fyne.MenuItem{item}
		if item.ChildMenu != nil {
			members = item.ChildMenu.Items
		}
		for _, member := range members {
			labels = append(labels, member.Label)
		}
	}
	if !menu[0].Checked || labels[0] != solver.SAC.Title() || len(menu) > 15 {
		t.Errorf("%d lines, with %q", len(menu), labels)
	}
	menu[last].Action()
	for _, method := range solver.AllMethods() {
		suits := method.Suits(r.State.Instance(), instances.Makespan) == nil
		if slices.Contains(labels, method.Title()) != suits || !suits && !uitest.Says(r.Front(), method.Title()) {
			t.Errorf("%s is in the wrong place", method)
		}
	}
	if !uitest.Says(r.Front(), "needs due dates.") {
		t.Error("no reason is given")
	}
}

func TestAMenuOfFewMethodsHasNoFoldOuts(t *testing.T) {
	m := show(uitest.New(t, "workshop")).method
	m.suitable = []solver.Method{solver.SAC, solver.Tabu, solver.SPT, solver.LPT}
	if slices.ContainsFunc(m.Menu().Items, func(item *fyne.MenuItem) bool { return item.ChildMenu != nil }) {
		t.Error("four methods fold out")
	}
}

func TestAFlowShopHasAMenuOfKindsAndAJobShopHasNone(t *testing.T) {
	r := uitest.New(t, "workshop")
	bar := show(r)
	if bar.kind.Visible() {
		t.Error("a job shop has the menu")
	}
	r.State.Library.ChooseNamed("cannery")
	r.Settle()
	bar.kind.SetSelected("No-wait")
	r.Settle()
	if kind := r.State.Result().Instance.Kind; !bar.kind.Visible() || kind != instances.NoWait {
		t.Errorf("the result is for a %s shop", kind)
	}
}

func TestEveryMethodsTitleIsWholeAndTheBarFits(t *testing.T) {
	for _, shop := range []string{"ta01", "garage", "pottery"} {
		r := uitest.New(t, shop)
		bar := show(r)
		for _, method := range solver.AllMethods() {
			bar.method.Present(method.Title())
			arrow := bar.method.Select.Select.MinSize().Width - widgets.TextWidth(" ", false)
			if room := bar.method.MinSize().Width - arrow; room < widgets.TextWidth(method.Title(), false) {
				t.Errorf("%q has a width of %v", method.Title(), room)
			}
			if width := bar.row.MinSize().Width; width > 1270 && r.State.Sliders.Objection(method) == "" {
				t.Errorf("%s, %s: the bar is %v wide", shop, method, width)
			}
		}
	}
}
