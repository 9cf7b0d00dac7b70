package widgets

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"
)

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
