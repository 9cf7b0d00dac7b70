package widgets

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

// Fyne gives every key to the focused control, which would swallow Esc and F11.
// The controls here hand back the keys that they have no use for.

// canvasOf also finds a control that has the keyboard before it was first painted.
func canvasOf(object fyne.CanvasObject) fyne.Canvas {
	driver := fyne.CurrentApp().Driver()
	for _, window := range driver.AllWindows() {
		if focused, ok := window.Canvas().Focused().(fyne.CanvasObject); ok && focused == object {
			return window.Canvas()
		}
	}
	return driver.CanvasForObject(object)
}

// PassKey gives a key to the window's own handler.
func PassKey(from fyne.CanvasObject, key *fyne.KeyEvent) {
	if c := canvasOf(from); c != nil && c.OnTypedKey() != nil {
		c.OnTypedKey()(key)
	}
}

// PassRune gives a character to the window's own handler.
func PassRune(from fyne.CanvasObject, r rune) {
	if c := canvasOf(from); c != nil && c.OnTypedRune() != nil {
		c.OnTypedRune()(r)
	}
}

func unfocus(object fyne.CanvasObject) {
	if c := canvasOf(object); c != nil {
		c.Unfocus()
	}
}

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

// A Check is a check box that Present changes without calling back.
type Check struct {
	widget.Check
	// OnPointed, unless nil, hears when the pointer comes and goes.
	OnPointed func(over bool)
}

// NewCheck returns an empty check box.
func NewCheck(text string, changed func(bool)) *Check {
	c := &Check{Check: widget.Check{Text: text, OnChanged: changed}}
	c.ExtendBaseWidget(c)
	return c
}

// Tapped leaves the space bar to the window.
func (c *Check) Tapped(event *fyne.PointEvent) {
	c.Check.Tapped(event)
	unfocus(c)
}

// TypedKey passes on all but the space bar, which arrives as a rune too.
func (c *Check) TypedKey(key *fyne.KeyEvent) {
	if key.Name != fyne.KeySpace {
		PassKey(c, key)
	}
}

// MouseIn is part of desktop.Hoverable.
func (c *Check) MouseIn(event *desktop.MouseEvent) {
	c.Check.MouseIn(event)
	notify(c.OnPointed, true)
}

// MouseOut is part of desktop.Hoverable.
func (c *Check) MouseOut() {
	c.Check.MouseOut()
	notify(c.OnPointed, false)
}

// Present sets the tick.
func (c *Check) Present(checked bool) {
	if c.Checked != checked {
		c.Checked = checked
		c.Refresh()
	}
}

func notify[T bool | float64 | int | string](listener func(T), value T) {
	if listener != nil {
		listener(value)
	}
}
