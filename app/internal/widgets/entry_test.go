package widgets

import (
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"
)

func TestAFieldRedoesWithShift(t *testing.T) {
	test.NewTempApp(t)
	entry := NewEntry("")
	test.Type(entry, "12")
	entry.TypedShortcut(&fyne.ShortcutUndo{})
	undone := entry.Text
	entry.TypedShortcut(ShiftedUndo)
	if undone != "" || entry.Text != "12" {
		t.Errorf("undone to %q, and redone to %q", undone, entry.Text)
	}
}
