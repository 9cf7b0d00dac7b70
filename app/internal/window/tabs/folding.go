package tabs

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"shoplab/app/internal/widgets"
	"shoplab/app/internal/window/ui"
)

// foldable is the layout of a container round one switch. The state hides the container
// when the switch is of no use, and a foldingRow hides the switch when there is no room.
type foldable struct{}

func (foldable) MinSize(check []fyne.CanvasObject) fyne.Size {
	if !check[0].Visible() {
		return fyne.Size{}
	}
	return check[0].MinSize()
}

func (foldable) Layout(check []fyne.CanvasObject, size fyne.Size) { check[0].Resize(size) }

// A foldingRow moves the last switches of a row into a menu, until the rest fits.
type foldingRow struct {
	content *fyne.Container
	row     *fyne.Container
	more    *widgets.Button
	folded  []*widgets.Check
}

func newFoldingRow(host ui.Host, pages, options fyne.CanvasObject) *foldingRow {
	f := &foldingRow{}
	f.more = ui.Button(host, "", theme.MoreHorizontalIcon(), "The options for which there is no room.", func() {
		widgets.DropDown(f.menu(), host.Canvas(), f.more)
	})
	f.more.Hide()
	f.row = widgets.Row(pages, options, f.more)
	f.content = container.New(f, container.NewHScroll(f.row)) // a very narrow window must still scroll
	return f
}

func (f *foldingRow) menu() *fyne.Menu {
	menu := fyne.NewMenu("")
	for _, check := range f.folded {
		flip := func() { check.SetChecked(!check.Checked) }
		menu.Items = append(menu.Items, &fyne.MenuItem{Label: check.Text, Checked: check.Checked, Action: flip})
	}
	return menu
}

// switches returns those that are of use, folded or not.
func (f *foldingRow) switches() (checks []*widgets.Check) {
	widgets.Walk(f.row, func(object fyne.CanvasObject) {
		if holder, ok := object.(*fyne.Container); ok && holder.Layout == (foldable{}) {
			checks = append(checks, holder.Objects[0].(*widgets.Check))
		}
	})
	return checks
}

// fit follows a change of the row's width, or of what it holds.
func (f *foldingRow) fit() {
	checks, room := f.switches(), f.content.Size().Width
	menuWidth := f.more.MinSize().Width + theme.Padding()
	needed := f.row.MinSize().Width
	if f.more.Visible() {
		needed -= menuWidth
	}
	for _, check := range checks {
		if !check.Visible() {
			needed += check.MinSize().Width
		}
	}
	kept := len(checks)
	if room > 0 && needed > room {
		for needed += menuWidth; needed > room && kept > 0; kept-- {
			needed -= checks[kept-1].MinSize().Width
		}
	}
	f.folded = slices.Clone(checks[kept:])
	changed := widgets.SetVisible(f.more, len(f.folded) > 0)
	for i, check := range checks {
		changed = widgets.SetVisible(check, i < kept) || changed
	}
	if changed {
		f.content.Objects[0].Refresh()
	}
}

// MinSize is part of fyne.Layout.
func (*foldingRow) MinSize(scroll []fyne.CanvasObject) fyne.Size { return scroll[0].MinSize() }

// Layout is part of fyne.Layout.
func (f *foldingRow) Layout(scroll []fyne.CanvasObject, size fyne.Size) {
	if f.content != nil {
		f.fit()
	}
	scroll[0].Resize(size)
}
