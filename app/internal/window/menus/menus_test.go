package menus

import (
	"slices"
	"testing"

	"fyne.io/fyne/v2"

	"shoplab/app/internal/platform"
	"shoplab/app/internal/window/uitest"
)

func TestKeysGoToTheDialogInFrontOrElseToTheirCommands(t *testing.T) {
	r := uitest.New(t, "bakery")
	var heard []string
	hear := func(what string) func() { return func() { heard = append(heard, what) } }
	New(Env{
		Window: r.Window, Host: r, Dialogs: r.Dialogs,
		OnOtherKey: func(name fyne.KeyName) { heard = append(heard, string(name)) },
	}, []Menu{{Title: "View", Commands: []Command{
		{Label: "Best run", Key: Plain(fyne.KeyB), Act: hear("best")},
		Separator,
		{Label: "Zoom in", Key: Typed('+'), Act: hear("zoom")},
	}}})
	press := func(name fyne.KeyName) { r.Canvas().OnTypedKey()(&fyne.KeyEvent{Name: name}) }

	press(fyne.KeyB)
	r.Canvas().OnTypedRune()('=')
	press(fyne.KeyLeft)
	r.Dialogs.Confirm("Sure?", "", "Yes", hear("yes"))
	press(fyne.KeyB)
	r.Canvas().OnTypedRune()('+')
	press(fyne.KeyReturn)
	if want := []string{"best", "zoom", "Left", "yes"}; !slices.Equal(heard, want) {
		t.Errorf("heard %v, want %v", heard, want)
	}
}

func TestAMacsMenuOnlyNamesAPlainKey(t *testing.T) {
	label, shortcut := Plain(fyne.KeyEscape).inMenu(platform.Mac, "Stop")
	if label != "Stop  (Esc)" || shortcut != nil {
		t.Errorf("got %q and %v", label, shortcut)
	}
}

func TestInABrowserTheKeyThatAMenuNamesIsTheOneThatActs(t *testing.T) {
	r, acts := uitest.New(t, "bakery"), 0
	run := Command{Label: "Run", Key: Control(fyne.KeyR), Act: func() { acts++ }}
	bar := New(Env{Window: r.Window, Host: r, Dialogs: r.Dialogs, System: platform.Browser},
		[]Menu{{Commands: []Command{run}}})
	r.Canvas().OnTypedRune()('R')
	named := bar.bar.Items[0].Items[0].Shortcut.(fyne.KeyboardShortcut)
	if acts != 1 || named.Key() != "Shift+R" || named.Mod() != 0 {
		t.Errorf("%d acts, and the menu names %s", acts, named.ShortcutName())
	}
}

func TestACommandOfNoUseLeavesItsMenu(t *testing.T) {
	r, useful, acts := uitest.New(t, "bakery"), true, 0
	sweep := Command{Label: "Sweep", Act: func() { acts++ }, Useful: func() bool { return useful }}
	bar := New(Env{Window: r.Window, Host: r, Dialogs: r.Dialogs},
		[]Menu{{Title: "Run", Commands: []Command{{Label: "Stop", Act: func() {}}, Separator, sweep}}})
	for _, lines := range []int{1, 3} {
		useful = lines == 3
		bar.Update()
		bar.Perform(sweep)
		if got := len(bar.bar.Items[0].Items); got != lines || (acts > 0) != useful {
			t.Errorf("%d lines and %d acts, want %d lines", got, acts, lines)
		}
	}
}

func TestAHeadingFoldsOutItsCommands(t *testing.T) {
	r, acts := uitest.New(t, "bakery"), 0
	heading := Command{Label: "Job shops", FoldOut: []Command{{Label: "Late jobs", Act: func() { acts++ }}}}
	bar := New(Env{Window: r.Window, Host: r, Dialogs: r.Dialogs}, []Menu{{Commands: []Command{heading}}})
	bar.bar.Items[0].Items[0].ChildMenu.Items[0].Action()
	if acts != 1 {
		t.Errorf("%d acts", acts)
	}
}
