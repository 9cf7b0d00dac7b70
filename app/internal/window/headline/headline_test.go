package headline

import (
	"strings"
	"testing"

	"fyne.io/fyne/v2/test"

	"shoplab/app/internal/widgets"
	"shoplab/app/internal/window/uitest"
	"shoplab/instances"
)

func show(r *uitest.Rig) *Headline {
	s := r.State
	h := New(Env{
		Current: s, Host: r, Dialogs: r.Dialogs, Shop: s.Shop, SetHarmless: s.SetHarmless,
		Display: s.Display, Stage: s.Stage, Sliders: s.Sliders, Solving: s.Solving, Proof: s.Proof, Explorer: s.Explorer,
	})
	r.Show(h.Content, func() { h.Update() })
	return h
}

func TestAResultOfOtherSettingsIsGreyAndWarnedOf(t *testing.T) {
	r := uitest.New(t, "bakery")
	h := show(r)
	if !strings.HasPrefix(h.Text(), "Makespan") || h.warning.Text != "" || h.scores.content.Visible() {
		t.Fatalf("a classic shop has %q and the warning %q", h.Text(), h.warning.Text)
	}
	r.State.Solving.SetLive(false)
	r.State.Sliders.Type("runs", "5")
	r.Settle()
	if h.warning.Text == "" || h.first.Color != widgets.ColorNameQuiet {
		t.Errorf("the warning is %q, and the colour %s", h.warning.Text, h.first.Color)
	}
}

func TestAClickOnAScoreMakesItTheObjective(t *testing.T) {
	r := uitest.New(t, "orders")
	r.Press(show(r).scores.buttons[instances.Completion].Text)
	if got := r.State.Settings().Objective; got != instances.Completion {
		t.Errorf("the objective is %v", got)
	}
}

func TestAClickDeclaresAPartHarmlessAndAnotherTakesItBack(t *testing.T) {
	r := uitest.New(t, "bakery")
	h := show(r)
	path := r.WriteFile("oven.csv", "1|batch|ΣC\njob,p\nA,4\nB,6\n")
	open := func() {
		r.State.Files.OpenArgument(path)
		r.Settle()
	}
	tick := func(want string) {
		t.Helper()
		test.Tap(uitest.ControlsIn[*widgets.Check](r.Front())[0])
		r.Settle()
		r.Press("Close")
		for _, when := range []string{"at once", "on opening the file again"} {
			if h.Text() != want {
				t.Errorf("%s: %q, want %q", when, h.Text(), want)
			}
			open()
		}
	}
	open()
	test.Tap(h.qualification)
	tick("Makespan 10 · optimal")
	if notes := r.State.Notices.Notes(); strings.Contains(strings.Join(notes, " "), "batch") {
		t.Errorf("the notes still say %q", notes)
	}
	r.Press("Ignored…")
	tick("Makespan 10 · optimal without the file's batches")

	r.Press("Minimise ΣC, as the title says")
	if got := r.State.Settings().Objective; got != instances.Completion || h.stated.Visible() {
		t.Errorf("the objective is %v, and still on offer: %v", got, h.stated.Visible())
	}
}
