package widgets

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"
)

// A Hotspot is invisible, and makes the text under it something to click or to point at.
type Hotspot struct {
	widget.BaseWidget
	// OnPointed, unless nil, hears when the pointer comes and goes.
	OnPointed func(over bool)

	onTapped func()
}

// NewHotspot takes nil for one that is only pointed at.
func NewHotspot(tapped func()) *Hotspot {
	h := &Hotspot{onTapped: tapped}
	h.ExtendBaseWidget(h)
	return h
}

// Tapped is part of fyne.Tappable.
func (h *Hotspot) Tapped(*fyne.PointEvent) {
	if h.onTapped != nil {
		h.onTapped()
	}
}

// Cursor is part of desktop.Cursorable.
func (h *Hotspot) Cursor() desktop.Cursor {
	if h.onTapped != nil {
		return desktop.PointerCursor
	}
	return desktop.DefaultCursor
}

// MouseIn is part of desktop.Hoverable.
func (h *Hotspot) MouseIn(*desktop.MouseEvent) { notify(h.OnPointed, true) }

// MouseMoved is part of desktop.Hoverable.
func (*Hotspot) MouseMoved(*desktop.MouseEvent) {}

// MouseOut is part of desktop.Hoverable.
func (h *Hotspot) MouseOut() { notify(h.OnPointed, false) }

// CreateRenderer is part of fyne.Widget.
func (*Hotspot) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(container.NewWithoutLayout())
}
