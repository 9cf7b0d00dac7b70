package widgets

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
)

// Walk visits the visible objects in containers.
func Walk(object fyne.CanvasObject, visit func(fyne.CanvasObject)) {
	if !object.Visible() {
		return
	}
	visit(object)
	switch parent := object.(type) {
	case *fyne.Container:
		for _, child := range parent.Objects {
			Walk(child, visit)
		}
	case *container.Scroll:
		Walk(parent.Content, visit)
	}
}

// SetVisible shows or hides an object, and reports whether that was a change.
func SetVisible(object fyne.CanvasObject, visible bool) bool {
	switch {
	case object.Visible() == visible:
		return false
	case visible:
		object.Show()
		// Fyne repaints only for an object that it has painted before.
		for _, window := range fyne.CurrentApp().Driver().AllWindows() {
			window.Canvas().Refresh(object)
		}
	default:
		object.Hide()
	}
	return true
}

// SetVisibleIn shows or hides a part, and makes room for it in its parent.
func SetVisibleIn(parent *fyne.Container, part fyne.CanvasObject, visible bool) {
	if SetVisible(part, visible) {
		parent.Layout.Layout(parent.Objects, parent.Size())
	}
}

// SetEnabled enables or disables controls, and repaints only those that change.
func SetEnabled(enabled bool, controls ...fyne.Disableable) {
	for _, control := range controls {
		if enabled && control.Disabled() {
			control.Enable()
		} else if !enabled && !control.Disabled() {
			control.Disable()
		}
	}
}
