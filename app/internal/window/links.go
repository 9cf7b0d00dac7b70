package window

import (
	"cmp"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"shoplab/app/internal/link"
	"shoplab/app/internal/widgets"
	"shoplab/app/internal/window/menus"
	"shoplab/app/internal/window/ui"
)

// FollowLink opens the experiment in a link, and asks first if that would replace the user's work.
func (w *Window) FollowLink(text string) {
	w.lab.FollowLink(text, w.config.Handout.Lessons, func(question string, yes func()) {
		w.dialogs.Confirm("Open the link?", question, "Open the link", yes)
	})
}

func (w *Window) classAddressCommand() menus.Command {
	return menus.Command{
		Label: "Address for links…", Useful: func() bool { return w.config.Address == "" },
		Act: func() { w.askForAddress("Keep it", func() {}) },
	}
}

func (w *Window) copyLink() {
	address, err := link.ParseAddress(cmp.Or(w.config.Address, w.lab.Prefs.ClassAddress()))
	if err != nil && w.config.Address == "" {
		w.askForAddress("Copy link", w.copyLink)
		return
	}
	var text string
	if err == nil {
		text, err = w.lab.Link(address)
	}
	if err != nil {
		w.Fail("There is no link to this", err)
		return
	}
	w.app.Clipboard().SetContent(text)
}

// askForAddress stays open until it has a good one.
func (w *Window) askForAddress(answer string, then func()) {
	d := w.dialogs.New("Address for links", "Cancel")
	entry := d.Entry(w.lab.Prefs.ClassAddress())
	entry.SetPlaceHolder("https://example.edu/shoplab/")
	fault := widgets.Paragraph("")
	fault.Importance = widget.DangerImportance
	d.Offer(answer, nil, func() {
		address, err := link.ParseAddress(entry.Text)
		if err != nil {
			fault.SetText(ui.Sentence(err.Error()))
			return
		}
		w.lab.Prefs.SetClassAddress(address)
		d.Close()
		then()
	})
	question := widgets.Paragraph("Where does your class open Shoplab in a browser? Links begin with this address. " +
		"Nothing is sent there.")
	d.Show(44, 0, container.NewVBox(question, entry, fault))
	w.fyne.Canvas().Focus(entry)
}

func (w *Window) askForLink() {
	d := w.dialogs.New("Open a link", "Cancel")
	entry := d.Entry("")
	d.Accept("Open", func() { w.FollowLink(entry.Text) })
	hint := widgets.Paragraph("Paste the whole link. The experiment is inside it, so nothing is fetched.")
	d.Show(44, 0, container.NewVBox(hint, entry))
	w.fyne.Canvas().Focus(entry)
}

// onPaste hears what is pasted outside any field.
func (w *Window) onPaste(fyne.Shortcut) {
	if w.dialogs.Top() != nil {
		return
	}
	if text := w.app.Clipboard().Content(); link.Is(text) {
		w.FollowLink(text)
	} else {
		w.lab.Notices.Say("A link can be pasted here, but the clipboard holds none.")
	}
}
