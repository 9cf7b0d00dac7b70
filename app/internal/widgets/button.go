package widgets

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

// A Button is one that Enter presses too.
type Button struct {
	widget.Button
	// OnPointed, unless nil, hears when the pointer comes and goes.
	OnPointed func(over bool)
}

// NewButton returns a button with text, an icon or both.
func NewButton(text string, icon fyne.Resource, tapped func()) *Button {
	b := &Button{Button: widget.Button{Text: text, Icon: icon, OnTapped: tapped}}
	b.ExtendBaseWidget(b)
	return b
}

// MinSize gives text some room at the sides, which the compact theme does not.
func (b *Button) MinSize() fyne.Size {
	if b.Text == "" {
		return b.Button.MinSize()
	}
	return b.Button.MinSize().AddWidthHeight(2*theme.InnerPadding(), 0)
}

// TypedKey presses the button or passes the key on.
func (b *Button) TypedKey(key *fyne.KeyEvent) {
	if key.Name == fyne.KeySpace || key.Name == fyne.KeyReturn {
		b.Tapped(nil)
	} else {
		PassKey(b, key)
	}
}

// TypedRune passes the character on.
func (b *Button) TypedRune(r rune) { PassRune(b, r) }

// MouseIn is part of desktop.Hoverable.
func (b *Button) MouseIn(event *desktop.MouseEvent) {
	b.Button.MouseIn(event)
	notify(b.OnPointed, true)
}

// MouseOut is part of desktop.Hoverable.
func (b *Button) MouseOut() {
	b.Button.MouseOut()
	notify(b.OnPointed, false)
}

// Present sets the text and the look, and repaints only if they change.
func (b *Button) Present(text string, importance widget.Importance) {
	if b.Text != text || b.Importance != importance {
		b.Text, b.Importance = text, importance
		b.Refresh()
	}
}
