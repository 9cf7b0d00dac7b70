package window

import (
	"strings"
	"testing"

	"fyne.io/fyne/v2"

	"shoplab/app/internal/widgets"
	"shoplab/app/internal/window/uitest"
)

func TestCopyLinkAsksForTheAddressOnceAndPastingOpensTheLink(t *testing.T) {
	home := t.TempDir()
	r := newRig(t, home, "bakery")
	answer := func(text, button string) {
		uitest.ControlsIn[*widgets.Entry](r.front())[0].SetText(text)
		r.press(button)
	}
	r.perform("Copy link")
	if answer("ftp://example.edu", "Copy link"); !uitest.Says(r.front(), "begins with https://") {
		t.Error("a bad address is not refused")
	}
	answer("https://example.edu/lab/", "Copy link")
	r.Quit()

	r = newRig(t, home, "")
	r.perform("Copy link")
	text := r.app.Clipboard().Content()
	if !strings.HasPrefix(text, "https://example.edu/lab/#lab1.") || r.dialogs.Top() != nil {
		t.Fatalf("the clipboard has %q", text)
	}
	r.perform("Address for links…")
	answer("http://example.org", "Keep it")
	if r.perform("Copy link"); !strings.HasPrefix(r.app.Clipboard().Content(), "http://example.org#") {
		t.Error("the address has not changed")
	}

	r.lab.Library.ChooseNamed("orders")
	r.settle()
	r.perform("Pin the result")
	r.onPaste(&fyne.ShortcutPaste{})
	r.settle()
	if r.press("Cancel"); r.lab.Instance().Name != "orders" {
		t.Error("Cancel has opened the link")
	}
	r.perform("Open a link…")
	answer(text, "Open")
	if r.press("Open the link"); r.lab.Instance().Name != "bakery" {
		t.Error("the link has opened", r.lab.Instance().Name)
	}
}
