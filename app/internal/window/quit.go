package window

import (
	"strings"

	"shoplab/app/internal/lab"
	"shoplab/app/internal/widgets"
	"shoplab/app/internal/window/ui"
)

func (w *Window) canQuit() bool { return w.config.Exit != nil }

// KeepNow is as in lab.State, for a page that may be about to end.
func (w *Window) KeepNow() (atRisk bool) { return w.lab.KeepNow() || w.dialogs.Unsaved() }

// Quit keeps the work for the next start and ends the program. It asks first if anything would be lost.
func (w *Window) Quit() {
	if w.closed || !w.canQuit() {
		return
	}
	if w.quitting != nil {
		w.quitting.Close()
	}
	if w.dialogs.Unsaved() {
		w.askAboutEditor()
	} else {
		w.keepAndQuit()
	}
}

func (w *Window) askAboutEditor() {
	d := w.dialogs.New("The editor has changes", "Stay")
	d.Aside(widgets.NewButton("Quit anyway", nil, func() {
		d.Close()
		w.keepAndQuit()
	}))
	d.Show(42, 0, widgets.Paragraph("They are lost if you quit now. To keep them, stay and press “Use this instance”."))
	w.quitting = d
}

func (w *Window) keepAndQuit() {
	if loss := w.lab.Flush(); loss.Any() {
		w.askAboutLoss(loss)
	} else {
		w.QuitNow()
	}
}

func (w *Window) askAboutLoss(loss lab.Loss) {
	d := w.dialogs.New("Your work cannot be kept", "Stay")
	d.Aside(widgets.NewButton("Quit anyway", nil, w.QuitNow))
	quitUnlessStaying := func() {
		if w.dialogs.Top() == d { // a system's file dialog leaves Stay within reach
			w.QuitNow()
		}
	}
	if loss.CanSave() {
		d.Offer("Save elsewhere…", nil, func() {
			w.export.AskForLabFile(func(path string) { w.lab.SaveElsewhere(path, loss, quitUnlessStaying) })
		})
	}
	d.Show(46, 0, widgets.Paragraph(ui.Sentence(loss.Cause.Error())+"\n\nNot saved:\n• "+
		strings.Join(loss.Items(), "\n• ")))
	w.quitting = d
}

// QuitNow keeps what it can and ends the program. It is for when there is nobody to ask, as at a shutdown.
func (w *Window) QuitNow() {
	if !w.closed && w.canQuit() {
		w.closed = true
		w.asker.Close()
		w.events.stop()
		w.config.Exit(w.lab.Close())
	}
}
