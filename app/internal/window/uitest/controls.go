package uitest

import (
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/widget"

	"shoplab/app/internal/widgets"
)

// ControlsIn returns the visible objects of a type, in the order of their containers.
func ControlsIn[T fyne.CanvasObject](root fyne.CanvasObject) (found []T) {
	widgets.Walk(root, func(object fyne.CanvasObject) {
		if control, ok := object.(T); ok {
			found = append(found, control)
		}
	})
	return found
}

// Tap presses the first visible, enabled button that has a text.
func Tap(t *testing.T, root fyne.CanvasObject, text string) {
	t.Helper()
	for _, button := range ControlsIn[*widgets.Button](root) {
		if button.Text == text && !button.Disabled() {
			test.Tap(button)
			return
		}
	}
	t.Fatalf("there is no button %q to press", text)
}

// Says reports whether a visible line or label holds a text.
func Says(root fyne.CanvasObject, text string) (found bool) {
	widgets.Walk(root, func(object fyne.CanvasObject) {
		switch words := object.(type) {
		case *widgets.Line:
			found = found || strings.Contains(words.Text(), text)
		case *widget.Label:
			found = found || strings.Contains(words.Text, text)
		}
	})
	return found
}
