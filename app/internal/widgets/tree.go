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

// SetVisibleIn shows or hides a part, and makes room for it in its parent.
func SetVisibleIn(parent *fyne.Container, part fyne.CanvasObject, visible bool) {
	if SetVisible(part, visible) {
		parent.Layout.Layout(parent.Objects, parent.Size())
	}
}
