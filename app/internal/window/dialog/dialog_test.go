package dialog_test

import (
	"testing"

	"shoplab/app/internal/window/uitest"
)

func TestADialogClosesFromUnderAnother(t *testing.T) {
	r := uitest.New(t, "bakery")
	r.Dialogs.Tell("Below", "")
	below := r.Dialogs.Top()
	r.Dialogs.Tell("Above", "")
	below.Close()
	if r.Dialogs.Top().Title != "Above" || len(r.Canvas().Overlays().List()) != 1 {
		t.Fatalf("%q is in front of %d overlays", r.Dialogs.Top().Title, len(r.Canvas().Overlays().List()))
	}
	r.Dialogs.Top().Submit()
	if r.Dialogs.Top() != nil {
		t.Error("Enter leaves a message open")
	}
}

func TestOnlyTheAnswerConfirms(t *testing.T) {
	r := uitest.New(t, "bakery")
	for button, want := range map[string]bool{"Cancel": false, "Remove": true} {
		acted := false
		r.Dialogs.Confirm("Library", "Remove it?", "Remove", func() { acted = true })
		r.Press(button)
		if acted != want || r.Dialogs.Top() != nil {
			t.Errorf("%s: acted %v, with the dialog %v", button, acted, r.Dialogs.Top())
		}
	}
}
