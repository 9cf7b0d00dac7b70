package window

import (
	"fyne.io/fyne/v2"

	"shoplab/app/internal/lab/catalog"
)

// Changed merges any number of changes into one update. It is part of lab.Screen.
func (w *Window) Changed() {
	if !w.updateDue {
		w.updateDue = true
		w.config.Dispatch(func() {
			w.updateDue = false
			w.update()
		})
	}
}

// Fail is part of lab.Screen.
func (w *Window) Fail(title string, err error) { w.dialogs.Fail(title, err) }

// Tell is part of lab.Screen.
func (w *Window) Tell(title, text string) { w.dialogs.Tell(title, text) }

// ChooseAmong is part of lab.Screen.
func (w *Window) ChooseAmong(listings []catalog.Listing) { w.picker.ChooseAmong(listings) }

// AskAboutFile is part of lab.Screen.
func (w *Window) AskAboutFile(path string, question error) { w.importer.AskAboutFile(path, question) }

// AskForSchedule is part of lab.Screen.
func (w *Window) AskForSchedule() {
	w.asker.Open("Open a schedule for "+w.lab.Instance().Name, w.lab.Checker.Open)
}

// host is the ui.Host: all that a part can ask of the window.
type host struct{ window *Window }

func (h host) Canvas() fyne.Canvas         { return h.window.fyne.Canvas() }
func (h host) Changed()                    { h.window.Changed() }
func (h host) Dispatch(f func())           { h.window.config.Dispatch(f) }
func (h host) Hint(text string, over bool) { h.window.status.Hint(text, over) }
func (h host) ClearHint()                  { h.window.status.ClearHint() }
