package editor

import (
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"shoplab/app/internal/grid"
	"shoplab/app/internal/widgets"
	"shoplab/app/internal/window/ui"
)

// askForTimes takes a flow shop as a textbook prints it. It stays open over a table that is refused.
func (e *editor) askForTimes() {
	d := e.env.Dialogs.New("A flow shop's times", "Cancel")
	problem := widgets.NewLine("", theme.ColorNameError)
	table := widgets.NewEntry("")
	table.MultiLine, table.Scroll, table.TextStyle.Monospace = true, container.ScrollBoth, true
	table.PlaceHolder = "A 5 9 4\nB 9 3 8"
	table.SetText(e.times)
	d.Unsaved = func() bool { return table.Text != e.times }
	d.Offer("Fill the sheet", nil, func() {
		filled, err := e.draft.Grid().WithTimes(table.Text)
		if err != nil {
			problem.Present(ui.Sentence(err.Error()), theme.ColorNameError)
			return
		}
		d.Close()
		e.pasteNotes, e.times = nil, table.Text
		e.cells.change(func(grid.Grid) grid.Grid { return filled })
	})
	hint := widgets.Paragraph("Type or paste a line for each job: perhaps a name such as A or J1, " +
		"and then its time on each machine in turn. This replaces the rows in the editor.")
	d.Show(40, 26, container.NewBorder(hint, problem, nil, nil, table))
	e.focus(table)
}
