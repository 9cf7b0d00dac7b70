package window

import (
	"os"
	"path/filepath"
	"testing"

	"shoplab/app/internal/labfile"
	"shoplab/app/internal/window/filedialog"
	"shoplab/app/internal/window/menus"
	"shoplab/app/internal/window/uitest"
	"shoplab/internal/storage"
)

func TestQuitAsksUntilTheWorkIsSavedElsewhere(t *testing.T) {
	dir := t.TempDir()
	notAFolder, stick := filepath.Join(dir, "file"), filepath.Join(dir, "stick.shoplab")
	if err := os.WriteFile(notAFolder, nil, 0o666); err != nil {
		t.Fatal(err)
	}
	r := newRig(t, notAFolder, "bakery")
	r.lab.Pins.Pin()
	r.Quit()
	r.perform(menus.QuitLabel)
	if r.press("Stay"); r.closed || r.dialogs.Top() != nil {
		t.Fatal("Stay does not lead back to the window")
	}
	r.Quit()
	for _, answer := range []string{"", filepath.Join(notAFolder, "stick.shoplab")} {
		r.answerWith(func(filedialog.Request) string { return answer })
		if r.press("Save elsewhere…"); r.closed {
			t.Fatalf("it has quit after the answer %q", answer)
		}
	}
	r.press("Close")
	r.answerWith(func(filedialog.Request) string { return stick })
	uitest.Tap(t, r.front(), "Save elsewhere…")
	r.Until(t, "the end", func() bool { return r.closed })
	if doc, err := labfile.Load(storage.Disk(), stick); err != nil || len(doc.Pins) != 1 {
		t.Errorf("the pin is not saved (%v)", err)
	}
}

func TestQuitAsksAboutChangesInTheEditor(t *testing.T) {
	r := newRig(t, t.TempDir(), "bakery")
	if r.perform("New instance…"); r.KeepNow() {
		t.Error("an untouched editor is at risk")
	}
	r.press("Insert row")
	if r.Quit(); r.closed || !r.KeepNow() {
		t.Fatal("the changes count for nothing")
	}
	if uitest.Tap(t, r.front(), "Quit anyway"); !r.closed {
		t.Error("it has not quit")
	}
}
