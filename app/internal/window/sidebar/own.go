package sidebar

import (
	"fyne.io/fyne/v2"

	"shoplab/solver"
)

// arrangeOwn returns what a method of the user's own has above the other settings.
func (b *Sidebar) arrangeOwn() (objects []fyne.CanvasObject) {
	b.free = nil
	switch b.laidOut.Method {
	case solver.Program:
		return []fyne.CanvasObject{b.program.content}
	case solver.Formula:
		objects = append(objects, b.formula.content)
		for _, setting := range b.env.Settings().FreeNames() {
			row := newSettingRow(b.env, setting)
			b.free = append(b.free, row)
			objects = append(objects, row.content)
		}
		return append(objects, b.formula.glossary)
	}
	return nil
}

// updateOwn lets the user who has just chosen such a method type at once.
func (b *Sidebar) updateOwn() {
	var field *textField
	switch b.laidOut.Method {
	case solver.Program:
		field = b.program.field
		if b.program.update() {
			b.settings.Refresh()
		}
	case solver.Formula:
		field = b.formula.field
		b.formula.update()
	}
	canvas := b.env.Host.Canvas()
	if b.justChosen && field != nil && b.Wanted() && canvas.Focused() == nil {
		b.settings.ScrollToTop()
		canvas.Focus(field.Entry)
		field.SelectAll()
	}
	b.justChosen = false
}
