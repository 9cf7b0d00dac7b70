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

// pageTable is the table of the page in front.
type pageTable struct {
	table  *widgets.Table
	source display.Table
	rows   experiment.Rows
	linked int // the row of what is chosen in the charts, or -1
}

func newPageTable() *pageTable {
	p := &pageTable{table: widgets.NewTable(), linked: -1}
	p.shadeLinkedRow()
	p.table.OnHeading = func(column int) {
		if sorted, ok := p.source.(display.SortedTable); ok {
			sorted.SortBy(column)
		}
	}
	p.table.OnRow = func(row int) {
		if picked, ok := p.source.(interface{ Pick(row int) }); ok {
			picked.Pick(row)
		}
	}
	p.table.StandsOut = func(row, column int) bool {
		stressed, ok := p.source.(display.StressedTable)
		return ok && stressed.StandsOut(row, column)
	}
	p.table.RightAligned = func(column int) bool {
		return len(p.rows) > 1 && column < len(p.rows[1]) && p.rows[1][column].Number
	}
	return p
}

// shadeLinkedRow puts a ground under each cell. The table's own mark would scroll
// a long list from under the pointer.
func (p *pageTable) shadeLinkedRow() {
	create, update := p.table.CreateCell, p.table.UpdateCell
	p.table.CreateCell = func() fyne.CanvasObject { return container.NewStack(&canvas.Rectangle{}, create()) }
	p.table.UpdateCell = func(id widget.TableCellID, cell fyne.CanvasObject) {
		layers := cell.(*fyne.Container).Objects
		ground := layers[0].(*canvas.Rectangle)
		ground.FillColor = color.Transparent
		if id.Row == p.linked {
			ground.FillColor = theme.Color(theme.ColorNameSelection)
		}
		ground.Refresh()
		update(id, layers[1])
	}
}

// followLink brings the chosen row into view, once the table has its size.
func (p *pageTable) followLink() {
	row := -1
	if linked, ok := p.source.(display.LinkedTable); ok && p.rows != nil {
		row = linked.Linked()
	}
	if row == p.linked {
		return
	}
	p.linked = row
	if row >= 0 {
		p.table.ScrollTo(widget.TableCellID{Row: row})
	}
	p.table.Refresh()
}

// update fills the table, and says where it goes.
func (p *pageTable) update(shown *display.Display) split {
	before, where := p.rows, split{layout: shown.Layout()}
	p.source, p.rows = shown.Page().Table, nil
	if where.layout != display.ChartAlone {
		p.rows = p.source.Rows()
	}
	picked, canPick := p.source.(display.PickedTable)
	switch {
	case len(p.rows) == 0:
		p.table.Present(nil, nil, -1)
	case canPick:
		p.present(picked.Picked())
	case len(before) == 0 || &before[0] != &p.rows[0]: // a long table is costly to compare
		p.present(-1)
	}
	if where.layout == display.TableAbove {
		where.rows = len(p.rows)
		if where.rows == 0 {
			return split{}
		}
	}
	return where
}

func (p *pageTable) present(marked int) {
	texts := ui.Texts(p.rows)
	if sorted, ok := p.source.(display.SortedTable); ok {
		if column, descending := sorted.Order(); column >= 0 && column < len(texts[0]) {
			texts[0][column] += sortArrow(descending)
		}
	}
	p.table.Present(texts[0], texts[1:], marked)
}

func sortArrow(descending bool) string {
	if descending {
		return " ↓"
	}
	return " ↑"
}
