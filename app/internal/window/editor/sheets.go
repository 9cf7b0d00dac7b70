package editor

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/widget"

	"shoplab/app/internal/grid"
	"shoplab/app/internal/widgets"
)

// sheetBar turns the editor's sheets, and brings out the columns for due dates and precedence.
type sheetBar struct {
	editor            *editor
	content           *fyne.Container
	buttons           []*widgets.Button
	terms, precedence *widgets.Check
}

func newSheetBar(e *editor) *sheetBar {
	b := &sheetBar{editor: e, content: container.NewHBox()}
	for _, sheet := range grid.Sheets() {
		open := func() { e.cells.show(grid.Cell{Sheet: sheet}) }
		b.buttons = append(b.buttons, widgets.NewButton(sheet.String(), nil, open))
		b.content.Add(b.buttons[sheet])
	}
	fold := func(label string, with func(grid.Grid, bool) grid.Grid) *widgets.Check {
		return widgets.NewCheck(label, func(shown bool) {
			e.cells.change(func(old grid.Grid) grid.Grid { return with(old, shown) })
			e.env.Host.Dispatch(e.cells.load) // the box gives up the focus after this returns
		})
	}
	b.terms = fold("Due dates, releases, weights", grid.Grid.WithTerms)
	b.precedence = fold("Precedence", grid.Grid.WithPrecedence)
	b.content.Add(layout.NewSpacer())
	b.content.Add(b.terms)
	b.content.Add(b.precedence)
	return b
}

func (b *sheetBar) update() {
	cells := b.editor.draft.Grid()
	for _, sheet := range grid.Sheets() {
		importance := widget.MediumImportance
		if sheet == cells.Sheet() {
			importance = widget.HighImportance
		}
		b.buttons[sheet].Present(sheet.String(), importance)
	}
	b.terms.Present(cells.HasTerms())
	b.precedence.Present(cells.HasPrecedence())
}

func sheetHint(cells grid.Grid) string {
	switch {
	case cells.Sheet() == grid.Machines:
		return "Type 3 under “How many” for three equal machines: " +
			"each of their operations may then run on any of them.\n" +
			"“Free from” is when a machine can start, and “First family” what it is set up for then. " +
			"An operation that names a workcentre may run on any of its machines."
	case cells.Sheet() == grid.Setups:
		return "One row for each change between two families that takes time; other changes take none. " +
			"Leave the machine empty for all machines.\n" +
			"Give each operation its family in the column Family of Operations."
	case cells.HasPrecedence():
		return "Under After, list the jobs that must end first, such as 2, 4 or B, C. " +
			"To wait only for step 1 of job B, type B.1.\n" +
			"For one machine, name it in every row: with no machine at all, this is a project.\n" +
			"Tab moves on, and Ctrl+Enter finishes."
	case cells.HasTerms():
		return "One row for each operation; a job's release time, due date and weight go in any one of its rows. " +
			"Left empty, it may start at 0, is never late and has weight 1. " +
			"For a single machine, leave Machine empty.\n" +
			"Tab moves on, and Ctrl+Enter finishes. Then choose what counts in the Objective menu."
	}
	return "One row for each operation, in the order of its job. " +
		"For a choice of machines, type Saw | Laser, and 3 | 2 if they differ.\n" +
		"Tab and Enter move on, and Ctrl+Enter finishes. " +
		"Ctrl+V pastes cells from a spreadsheet, or a whole instance. " +
		"The preview is a first schedule by a dispatch rule."
}
