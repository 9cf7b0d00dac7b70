package widgets

import (
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"
)

func TestAnOptionThatHasGoneFromUnderTheOpenListIsNotChosen(t *testing.T) {
	test.NewTempApp(t)
	var chosen []int
	list := NewSelect([]string{"Open", "No-wait"}, func(index int) { chosen = append(chosen, index) })
	window := test.NewTempWindow(t, list)
	takeFirst := func(meanwhile ...string) {
		list.Tapped(nil)
		list.PresentOptions(meanwhile, -1)
		for _, key := range []fyne.KeyName{fyne.KeyDown, fyne.KeyReturn} {
			window.Canvas().Focused().TypedKey(&fyne.KeyEvent{Name: key})
		}
	}
	takeFirst("Plain", "Open")
	takeFirst("Pre-emptive")
	if len(chosen) != 1 || chosen[0] != 1 {
		t.Errorf("the list has chosen %v, want only Open at its new place", chosen)
	}
}
