package dialog

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/widget"

	"shoplab/app/internal/widgets"
)

// A Dialog is a modal panel. Esc closes it and Enter presses its main button,
// which Fyne's own dialogs do not offer.
type Dialog struct {
	Title string
	// Main is the button that Enter presses, or nil.
	Main *widgets.Button
	// OnUpdate, unless nil, follows changes of the state while the dialog is open.
	OnUpdate func()
	// OnHistory, unless nil, gets Undo (-1) and Redo (1) in the window's stead.
	OnHistory func(direction int)
	// OnDismiss is what Esc and the Cancel button do: Close, unless it is replaced.
	OnDismiss func()
	// Unsaved, unless nil, reports whether the dialog holds work that is nowhere else.
	Unsaved func() bool

	stack   *Stack
	popUp   *widget.PopUp
	buttons *fyne.Container
}

// Offer adds the main button, which leaves the dialog open.
func (d *Dialog) Offer(text string, icon fyne.Resource, act func()) {
	d.Main = widgets.NewButton(text, icon, act)
	d.Main.Importance = widget.HighImportance
	d.buttons.Add(d.Main)
}

// Accept adds the main button, which closes the dialog and then acts.
func (d *Dialog) Accept(text string, act func()) {
	d.Offer(text, nil, func() {
		d.Close()
		act()
	})
}

// Aside puts further controls at the left of the buttons.
func (d *Dialog) Aside(controls ...fyne.CanvasObject) {
	d.buttons.Objects = append(controls, d.buttons.Objects...)
}

// Show opens the dialog at a size in ems, or as near as the window allows. A
// height of 0 fits the content.
func (d *Dialog) Show(width, height float32, content fyne.CanvasObject) {
	canvas := d.stack.host.Canvas()
	gap := layout.NewCustomPaddedLayout(6, 6, 8, 8)
	padded := container.New(layout.NewCustomPaddedLayout(6, 8, 0, 0), content)
	body := container.NewBorder(widgets.NewHeading(d.Title), d.buttons, nil, nil, padded)
	canvas.Unfocus()
	d.popUp = widget.NewModalPopUp(container.New(gap, body), canvas)
	size := fyne.NewSize(width*widgets.Em(), height*widgets.Em()).Min(canvas.Size().SubtractWidthHeight(24, 24))
	d.popUp.Resize(size)
	d.popUp.Show()
	d.popUp.Resize(size) // wrapped text knows its height only once it has a width
	d.stack.open = append(d.stack.open, d)
	d.stack.host.Changed()
}

// Content returns all that the dialog shows, once it is open.
func (d *Dialog) Content() fyne.CanvasObject { return d.popUp.Content }

// Refit gives the dialog a width in ems, and the height of what it now holds.
func (d *Dialog) Refit(width float32) {
	d.popUp.Content.Refresh()
	d.popUp.Resize(fyne.NewSize(width*widgets.Em(), 0))
}

// Close takes the dialog away, and leaves the others open.
func (d *Dialog) Close() {
	open := d.stack.open
	at := slices.Index(open, d)
	if at < 0 {
		return
	}
	// Fyne takes whatever lies on top of an overlay away with it.
	d.popUp.Hide()
	d.stack.open = slices.Clone(open[:at])
	for _, above := range open[at+1:] {
		above.popUp.Hide()
		above.popUp.Show()
		d.stack.open = append(d.stack.open, above)
	}
	d.stack.host.Changed()
}

// Submit presses the main button, or closes a dialog that has none.
func (d *Dialog) Submit() {
	if d.Main == nil {
		d.Close()
	} else {
		d.Main.Tapped(nil)
	}
}

// Entry returns a field in which Enter presses the main button.
func (d *Dialog) Entry(text string) *widgets.Entry {
	e := widgets.NewEntry(text)
	e.OnSubmitted = func(string) { d.Submit() }
	return e
}
