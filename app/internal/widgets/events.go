package widgets

import "fyne.io/fyne/v2"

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

// notify calls a listener that may be nil.
func notify[T any](listener func(T), value T) {
	if listener != nil {
		listener(value)
	}
}
