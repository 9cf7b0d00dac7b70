package widgets

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/widget"
)

// A FormRow is a control with its label.
type FormRow struct {
	label   string
	control fyne.CanvasObject
}

// Field returns a row for Form.
func Field(label string, control fyne.CanvasObject) FormRow { return FormRow{label, control} }

// Form lays out labels and their controls in two columns.
func Form(rows ...FormRow) *fyne.Container {
	form := container.New(layout.NewFormLayout())
	for _, row := range rows {
		form.Add(widget.NewLabel(row.label))
		form.Add(row.control)
	}
	return form
}

// Caption returns a label that lines up with the controls in its row.
func Caption(text string) fyne.CanvasObject {
	return container.New(Tight(), layout.NewSpacer(), widget.NewLabel(text), layout.NewSpacer())
}

// Tight stacks objects without the theme's padding.
func Tight() fyne.Layout { return layout.NewCustomPaddedVBoxLayout(0) }

// Paragraph returns text that wraps.
func Paragraph(text string) *widget.Label {
	label := widget.NewLabel(text)
	label.Wrapping = fyne.TextWrapWord
	return label
}

// PresentText sets a label's text, and repaints only if it changes.
func PresentText(label *widget.Label, text string) {
	if label.Text != text {
		label.SetText(text)
	}
}
