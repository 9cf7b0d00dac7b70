package picker

import (
	"slices"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/widget"

	"shoplab/app/internal/lab/catalog"
	"shoplab/app/internal/widgets"
	"shoplab/app/internal/window/ui"
	"shoplab/app/internal/window/uitest"
	"shoplab/internal/shareddata"
	"shoplab/solver/experiment"
)

func TestEnterTakesTheInstanceThatWasSearchedFor(t *testing.T) {
	r := uitest.New(t, "bakery")
	Env{Host: r, Dialogs: r.Dialogs, Library: r.State.Library}.ChooseInstance()
	r.Settle()
	search := uitest.ControlsIn[*widgets.Entry](r.Front())[0]
	search.SetText("no such shop")
	search.TypedKey(&fyne.KeyEvent{Name: fyne.KeyReturn})
	if !uitest.Says(r.Front(), "Nothing matches.") {
		t.Fatal("the list should stay, and say that it is empty")
	}
	search.SetText("workshop")
	search.TypedKey(&fyne.KeyEvent{Name: fyne.KeyReturn})
	r.Settle()
	if r.Dialogs.Top() != nil || r.State.Instance().Name != "workshop" {
		t.Errorf("%s is on screen", r.State.Instance().Name)
	}
}

func TestAnEnterThatComesBeforeTheListIsNotLost(t *testing.T) {
	r := uitest.New(t, "bakery")
	Env{Host: r, Dialogs: r.Dialogs, Library: r.State.Library}.ChooseInstance()
	search := uitest.ControlsIn[*widgets.Entry](r.Front())[0]
	search.SetText("workshop")
	search.TypedKey(&fyne.KeyEvent{Name: fyne.KeyReturn})
	if r.Dialogs.Top() == nil {
		t.Fatal("the Enter has gone to the list from before")
	}
	r.Settle()
	if r.Dialogs.Top() != nil || r.State.Instance().Name != "workshop" {
		t.Errorf("%s is on screen", r.State.Instance().Name)
	}
}

func TestATableIsMadeOfTheTickedInstances(t *testing.T) {
	r := uitest.New(t, "bakery")
	var names []string
	runTable := func(listings []catalog.Listing) {
		names = ui.Titles(listings, func(l catalog.Listing) string { return l.Name })
	}
	Env{Host: r, Dialogs: r.Dialogs, Library: r.State.Library, RunTable: runTable}.ChooseForTable()
	r.Settle()
	if !r.Dialogs.Top().Main.Disabled() {
		t.Error("a table of no instances is on offer")
	}
	search := uitest.ControlsIn[*widgets.Entry](r.Front())[0]
	for _, name := range []string{"ta01", "ta02"} {
		search.SetText(name)
		search.TypedKey(&fyne.KeyEvent{Name: fyne.KeyReturn})
	}
	r.Settle()
	r.Press("Make the table")
	if !slices.Equal(names, []string{"ta01", "ta02"}) {
		t.Errorf("the table is of %v", names)
	}
}

func TestFT10IsInSightOnceItIsThere(t *testing.T) {
	r := uitest.New(t, "bakery")
	Env{Host: r, Dialogs: r.Dialogs, Library: r.State.Library}.ChooseInstance()
	r.Settle()
	r.State.Library.AddFile(shareddata.Path(t, "jobshop1.txt"))
	r.Settle()
	if next := r.State.Library.Listings()[len(experiment.PaperInstances())]; next.Name != "bakery" {
		t.Errorf("%s follows the paper's instances", next.Name)
	}
	uitest.ControlsIn[*widget.List](r.Front())[0].Select(2)
	r.Settle()
	if r.State.Instance().Name != "ft10" {
		t.Errorf("a click on the third row takes %s", r.State.Instance().Name)
	}
}

func TestEveryBuiltInDescriptionFitsItsColumn(t *testing.T) {
	r := uitest.New(t, "bakery")
	Env{Host: r, Dialogs: r.Dialogs, Library: r.State.Library}.ChooseInstance()
	r.Settle()
	row := newListingRow()
	row.content.Resize(uitest.ControlsIn[*widget.List](r.Front())[0].Size())
	description := row.content.Objects[len(listingWidths)].(*widgets.Line)
	for _, listing := range r.State.Library.Listings() {
		description.Present(listing.About(), widgets.ColorNameQuiet)
		shown := test.WidgetRenderer(description).Objects()[0].(*canvas.Text)
		if shown.Text != listing.About() || shown.TextSize != widgets.Em() {
			t.Errorf("%s has %q at size %g", listing.Name, shown.Text, shown.TextSize)
		}
	}
}
