package widgets

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
)

// Em returns the size of ordinary text. Lengths in ems follow the theme.
func Em() float32 { return theme.TextSize() }

// TextWidth measures ordinary text.
func TextWidth(text string, bold bool) float32 {
	return fyne.MeasureText(text, Em(), fyne.TextStyle{Bold: bold}).Width
}

// Place moves and resizes an object.
func Place(object fyne.CanvasObject, x, y, width, height float32) {
	object.Move(fyne.NewPos(x, y))
	object.Resize(fyne.NewSize(width, height))
}

// Sized fixes an object's width and height in ems; 0 leaves one as it is.
func Sized(width, height float32, object fyne.CanvasObject) *fyne.Container {
	return container.New(sizedLayout{width, height}, object)
}

type sizedLayout struct{ width, height float32 }

func (l sizedLayout) MinSize(objects []fyne.CanvasObject) fyne.Size {
	size := objects[0].MinSize()
	if l.width > 0 {
		size.Width = l.width * Em()
	}
	if l.height > 0 {
		size.Height = l.height * Em()
	}
	return size
}

func (sizedLayout) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	Place(objects[0], 0, 0, size.Width, size.Height)
}

// Row puts a stretching object between two others, either of which may be nil.
func Row(left, middle, right fyne.CanvasObject) *fyne.Container {
	return container.NewBorder(nil, nil, left, right, middle)
}
