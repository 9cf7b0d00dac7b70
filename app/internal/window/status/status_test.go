package status

import (
	"testing"

	"shoplab/app/internal/platform"
	"shoplab/app/internal/window/uitest"
)

func TestHelpComesBeforeARemarkAndThatBeforeTheSelection(t *testing.T) {
	r := uitest.New(t, "bakery")
	s, elsewhere := r.State, false
	b := NewBar(Env{
		Current: s, System: platform.Mac,
		Work: s.Work, Notices: s.Notices, Display: s.Display, Shop: s.Shop, Runs: s.Runs,
		MarkedText:       func() string { return "J1 on M1" },
		MessageElsewhere: func() bool { return elsewhere },
	})
	want := func(text string) {
		t.Helper()
		b.Update()
		if b.text.Text() != text {
			t.Errorf("the bar says %q, want %q", b.text.Text(), text)
		}
	}
	s.Notices.Say("Saved.")
	b.Hint("Run (Ctrl+R).", true)
	b.Hint("The control that the pointer left.", false)
	want("Run (Cmd+R).")
	b.ClearHint()
	want("Saved.")
	elsewhere = true
	want("J1 on M1")
}

func TestNotesStayUntilTheyAreDismissed(t *testing.T) {
	r := uitest.New(t, "bakery")
	n := NewNotes(r.Dialogs, r.State.Notices, r.State.Files)
	r.State.Notices.Warn("one thing", "another")
	r.Show(n.Content, func() { n.Update() })
	if !uitest.Says(n.Content, "One thing. Another.") {
		t.Errorf("the banner says %q", n.text.Text)
	}
	r.Press("Dismiss")
	if n.Content.Visible() {
		t.Error("the banner stays")
	}
}
