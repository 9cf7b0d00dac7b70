package toolbar

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/widget"

	"shoplab/app/internal/widgets"
	"shoplab/solver"
)

const otherMethods = "Methods for other shops"

// showOtherMethods says of each method that the menu lacks why it does not suit.
func showOtherMethods(env Env) {
	rows := container.New(layout.NewFormLayout())
	for _, method := range append(solver.AllMethods(), solver.Program) {
		if objection := env.Sliders.Objection(method); objection != "" {
			rows.Add(widget.NewLabelWithStyle(method.Title(), fyne.TextAlignTrailing, fyne.TextStyle{Bold: true}))
			rows.Add(widgets.Paragraph(objection + "."))
		}
	}
	env.Dialogs.New(otherMethods, "Close").Show(56, 44, container.NewVScroll(rows))
}
