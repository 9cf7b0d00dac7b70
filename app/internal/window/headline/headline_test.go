package headline

import (
	"strings"
	"testing"

	"shoplab/app/internal/widgets"
	"shoplab/app/internal/window/uitest"
	"shoplab/instances"
)

func show(r *uitest.Rig) *Headline {
	s := r.State
	h := New(Env{
		Current: s, Host: r,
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
