package tabs

import (
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"shoplab/app/internal/lab/display"
	"shoplab/app/internal/widgets"
	"shoplab/app/internal/window/ui"
	"shoplab/solver/experiment"
)

// figures is the table of the page in front.
type figures struct {
	table  *widgets.Table
	source display.Table
	rows   experiment.Rows
	linked int // the row of what is chosen in the charts, or -1
}

func newFigures() *figures {
	f := &figures{table: widgets.NewTable(), linked: -1}
	f.shadeLinkedRow()
	f.table.OnHeading = func(column int) {
		if sorted, ok := f.source.(display.SortedTable); ok {
			sorted.SortBy(column)
		}
	}
	f.table.OnRow = func(row int) {
		if picked, ok := f.source.(interface{ Pick(row int) }); ok {
			picked.Pick(row)
		}
	}
	f.table.StandsOut = func(row, column int) bool {
		stressed, ok := f.source.(display.StressedTable)
		return ok && stressed.StandsOut(row, column)
	}
	f.table.RightAligned = func(column int) bool {
		return len(f.rows) > 1 && column < len(f.rows[1]) && f.rows[1][column].Number
	}
	return f
}

// shadeLinkedRow puts a ground under each cell. The table's own mark would scroll
// a long list from under the pointer.
func (f *figures) shadeLinkedRow() {
	create, update := f.table.CreateCell, f.table.UpdateCell
	f.table.CreateCell = func() fyne.CanvasObject { return container.NewStack(&canvas.Rectangle{}, create()) }
	f.table.UpdateCell = func(id widget.TableCellID, cell fyne.CanvasObject) {
		layers := cell.(*fyne.Container).Objects
		ground := layers[0].(*canvas.Rectangle)
		ground.FillColor = color.Transparent
		if id.Row == f.linked {
			ground.FillColor = theme.Color(theme.ColorNameSelection)
		}
		ground.Refresh()
		update(id, layers[1])
	}
}

// followLink brings the chosen row into view, once the table has its size.
func (f *figures) followLink() {
	row := -1
	if linked, ok := f.source.(display.LinkedTable); ok && f.rows != nil {
		row = linked.Linked()
	}
	if row == f.linked {
		return
	}
	f.linked = row
	if row >= 0 {
		f.table.ScrollTo(widget.TableCellID{Row: row})
	}
	f.table.Refresh()
}

// update fills the table, and says where it goes.
func (f *figures) update(shown *display.Display) split {
	before, where := f.rows, split{layout: shown.Layout()}
	f.source, f.rows = shown.Page().Table, nil
	if where.layout != display.ChartAlone {
		f.rows = f.source.Rows()
	}
	picked, canPick := f.source.(display.PickedTable)
	switch {
	case len(f.rows) == 0:
		f.table.Present(nil, nil, -1)
	case canPick:
		f.present(picked.Picked())
	case len(before) == 0 || &before[0] != &f.rows[0]: // a long table is costly to compare
		f.present(-1)
	}
	if where.layout == display.TableAbove {
		where.rows = len(f.rows)
		if where.rows == 0 {
			return split{}
		}
	}
	return where
}

func (f *figures) present(marked int) {
	texts := ui.Texts(f.rows)
	if sorted, ok := f.source.(display.SortedTable); ok {
		if column, descending := sorted.Order(); column >= 0 && column < len(texts[0]) {
			texts[0][column] += sortArrow(descending)
		}
	}
	f.table.Present(texts[0], texts[1:], marked)
}

func sortArrow(descending bool) string {
	if descending {
		return " ↓"
	}
	return " ↑"
}
