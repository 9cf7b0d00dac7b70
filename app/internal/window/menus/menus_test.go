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
