package editor

import (
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"shoplab/app/internal/widgets"
	"shoplab/app/internal/window/uitest"
	"shoplab/instances"
)

func envOf(r *uitest.Rig) Env {
	s := r.State
	return Env{
		Current: s, Host: r, Dialogs: r.Dialogs,
		Shop: s.Shop, Library: s.Library, NewDraft: s.NewDraft, GiveDueDates: s.GiveDueDates,
	}
}

func TestJobsWithDueDatesAreTypedRowByRow(t *testing.T) {
	r := uitest.New(t, "")
	envOf(r).NewInstance()
	r.Press("Clear all")
	uitest.ControlsIn[*widgets.Check](r.Front())[0].SetChecked(true)
	r.Settle()
	field := uitest.ControlsIn[*widgets.Entry](r.Front())[0]
	typeRow := func(cells ...string) {
		for i, text := range cells {
			test.Type(field, text)
			if i < len(cells)-1 {
				field.TypedKey(&fyne.KeyEvent{Name: fyne.KeyTab})
			}
		}
		field.TypedKey(&fyne.KeyEvent{Name: fyne.KeyReturn})
		r.Settle()
	}
	typeRow("A", "Press", "7", "", "9", "2")
	typeRow("B", "Press", "3", "1", "12")
	r.Press("Machines")
	typeRow("", "3")
	r.Press("Operations")
	typeRow("", "", "", "")
	field.TypedKey(&fyne.KeyEvent{Name: fyne.KeyUp})
	typeRow("", "", "", "10")
	r.Press("Use this instance")
	in := r.State.Instance()
	if len(in.Jobs) != 2 || len(in.Machines) != 3 {
		t.Fatalf("got %+v", in)
	}
	if *in.Jobs[1].Due != 12 || in.Jobs[0].Release != 10 || in.FormatWeight(0) != "2" {
		t.Errorf("got %+v", in)
	}
}

func TestTheGeneratorStaysOpenOverARefusedRecipe(t *testing.T) {
	r := uitest.New(t, "bakery")
	envOf(r).Generate()
	jobs := uitest.ControlsIn[*widgets.Entry](r.Front())[0]
	jobs.SetText("3x")
	r.Press("Generate")
	if !uitest.Says(r.Front(), `"3x" is not a whole number`) {
		t.Fatal("the dialog does not say what is wrong")
	}
	jobs.SetText("3")
	r.Press("Generate")
	if r.Dialogs.Top() != nil || len(r.State.Instance().Jobs) != 3 {
		t.Errorf("%s is on screen", r.State.Instance().Name)
	}
}

func TestACycleIsToldOnceAndKeepsTheEditorOpen(t *testing.T) {
	r := uitest.New(t, "")
	envOf(r).NewInstance()
	r.Press("Clear all")
	uitest.ControlsIn[*widgets.Check](r.Front())[1].SetChecked(true)
	r.Settle()
	field := uitest.ControlsIn[*widgets.Entry](r.Front())[0]
	for _, text := range []string{"Dig", "", "2", "Build", "Build", "", "3", "Dig"} {
		test.Type(field, text)
		field.TypedKey(&fyne.KeyEvent{Name: fyne.KeyTab})
	}
	r.Press("Use this instance")
	r.Settle()
	if !uitest.Says(r.Front(), "Rows 1, 2: the precedence has a cycle") {
		t.Fatal("the editor does not show the cycle")
	}
	field.SetText("") // the first cell at fault
	r.Press("Use this instance")
	if in := r.State.Instance(); !in.IsProject() || len(in.Jobs[1].After[0]) != 1 {
		t.Errorf("got %+v", in)
	}
}

func TestTheGeneratorMakesEveryKind(t *testing.T) {
	r := uitest.New(t, "bakery")
	for i, choice := range shopChoices {
		envOf(r).Generate()
		uitest.ControlsIn[*widgets.Entry](r.Front())[0].SetText("3")
		uitest.ControlsIn[*widgets.Select](r.Front())[0].SetSelectedIndex(i)
		r.Press("Generate")
		if in := r.State.Instance(); r.Dialogs.Top() != nil || in.IsProject() != choice.project || in.Kind != choice.kind {
			t.Errorf("%s gives %s", choice.title, in.Name)
		}
	}
}

func TestAPermutationShopIsTypedAsATable(t *testing.T) {
	r := uitest.New(t, "bakery")
	envOf(r).NewInstance()
	r.Settle()
	uitest.ControlsIn[*widgets.Select](r.Front())[0].SetSelected(kindTitles[instances.Permutation])
	r.Press("Flow shop table…")
	uitest.ControlsIn[*widgets.Entry](r.Front())[0].SetText("A 5 9 4\nB 9 3 8")
	r.Press("Fill the sheet")
	r.Press("Flow shop table…")
	r.Press("Fill the sheet") // which it can only if the table is still there
	r.Press("Use this instance")
	if in := r.State.Instance(); in.Kind != instances.Permutation || in.Size() != "2×3" {
		t.Errorf("got %+v", in)
	}
}
