package ui

import (
	"fyne.io/fyne/v2"

	"shoplab/app/internal/widgets"
)

// A Host is the window, as one of its parts sees it.
type Host interface {
	Canvas() fyne.Canvas
	// Changed asks for an update of all parts. Any number of calls make one update.
	Changed()
	// Dispatch queues a function for the UI thread.
	Dispatch(func())
	// Hint shows a sentence of help while the pointer is over its control.
	Hint(text string, over bool)
	// ClearHint makes room for what comes of an action.
	ClearHint()
}

// Hinted returns the OnPointed of a control that has a sentence of help.
func Hinted(host Host, hint string) func(over bool) {
	return func(over bool) { host.Hint(hint, over) }
}

// Button returns a button with a sentence of help.
func Button(host Host, text string, icon fyne.Resource, hint string, tapped func()) *widgets.Button {
	b := widgets.NewButton(text, icon, func() {
		host.ClearHint()
		tapped()
	})
	b.OnPointed = Hinted(host, hint)
	return b
}
