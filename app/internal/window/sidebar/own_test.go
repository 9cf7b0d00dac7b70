package sidebar

import (
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"shoplab/app/internal/window/uitest"
	"shoplab/solver"
)

func TestAChosenFormulaTakesTheKeysAndItsFreeNameASlider(t *testing.T) {
	r := uitest.New(t, "orders")
	b := show(r)
	r.State.Sliders.SetMethod(solver.Formula)
	r.Settle()
	test.Type(r.Canvas().Focused(), "p + k*d")
	r.Settle()
	if len(b.free) != 1 || r.State.Result().Settings.Formula != "p + k*d" {
		t.Fatalf("%d sliders for %q", len(b.free), r.State.Sliders.Text())
	}
	b.free[0].slider.OnMoved(0.5)
	test.Type(r.Canvas().Focused(), " +")
	r.Settle()
	if k := b.free[0].value.Text; k != "0" || !b.formula.place.Visible() {
		t.Errorf("k is %s, and the panel says %q", k, b.formula.reason.Text)
	}
	b.formula.field.TypedShortcut(&fyne.ShortcutUndo{})
	r.Settle()
	if b.formula.field.Text != "p + k*d" || b.formula.place.Visible() {
		t.Errorf("Undo leaves %q", b.formula.field.Text)
	}
}

func TestAnExcerptKeepsTheFault(t *testing.T) {
	before, faulty, after := excerpt(&solver.FormulaError{Formula: "1 + 2 + 3 + 4 + é + 5", From: 16, To: 17})
	if before != "…+ 3 + 4 + " || faulty != "é" || after != " + 5" {
		t.Errorf("%q, %q, %q", before, faulty, after)
	}
}

func TestWithoutProgramsTheButtonIsOff(t *testing.T) {
	r := uitest.New(t, "bakery")
	b := show(r)
	r.State.Sliders.SetMethod(solver.Program)
	r.State.Sliders.Write("mine")
	r.Settle()
	if !b.Wanted() || !b.program.run.Disabled() || b.program.field.Text != "mine" {
		t.Errorf("the field has %q", b.program.field.Text)
	}
}
