package status

import (
	"strings"
	"testing"

	"shoplab/app/internal/platform"
	"shoplab/app/internal/widgets"
	"shoplab/app/internal/window/uitest"
	"shoplab/instances"
	"shoplab/solver"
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

func TestTheNotationExplainsItselfWhenPointedAt(t *testing.T) {
	r := uitest.New(t, "bakery")
	s := r.State
	b := NewBar(Env{
		Current: s, Work: s.Work, Notices: s.Notices, Display: s.Display, Shop: s.Shop, Runs: s.Runs,
		MarkedText: func() string { return "" },
	})
	hotspot := uitest.ControlsIn[*widgets.Hotspot](b.Content)[0]
	hotspot.MouseIn(nil)
	want := "J3||Cmax, in three-field notation: a job shop with 3 machines | no further constraints | minimise the makespan."
	if b.text.Text() != want {
		t.Errorf("the bar says %q", b.text.Text())
	}
	hotspot.MouseOut()
	if !strings.HasSuffix(b.text.Text(), "J3||Cmax: NP-hard") {
		t.Errorf("afterwards it says %q", b.text.Text())
	}
}

func TestEveryBuiltInShopsNotationHasWords(t *testing.T) {
	for _, listing := range uitest.New(t, "bakery").State.Library.Listings() {
		in, err := listing.Load()
		if err != nil {
			t.Fatal(err)
		}
		problem := solver.Classify(in, instances.Makespan)
		text := explain(problem, instances.Makespan)
		if strings.Contains(text, ":  ") || strings.Contains(text, "with  ") {
			t.Errorf("%s: %s", in.Name, text)
		}
		for entry := range strings.SplitSeq(strings.Split(problem.Notation, "|")[1], ",") {
			if constraintWords[entry] == "" {
				t.Errorf("%s: there are no words for %q", in.Name, entry)
			}
		}
	}
}
