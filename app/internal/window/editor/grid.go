package editor

import (
	"image/color"
	"slices"
	"strconv"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"shoplab/app/internal/grid"
	"shoplab/app/internal/widgets"
)

// columnWidth, in ems, gives names the room that the other columns leave.
func columnWidth(cells grid.Grid, column int) float32 {
	const sheetWidth, numberWidth, widest = 44, 5.4, 14
	count := float32(len(cells.Columns()))
	if cells.Sheet() != grid.Operations {
		return sheetWidth/count - 0.2
	}
	// A list of predecessors gets more room than a name.
	const afterShare = 1.6
	shares, numbers := float32(2), count-2
	if cells.HasPrecedence() {
		shares, numbers = shares+afterShare, numbers-1
	}
	number := numberWidth + max(7-count, 0)/2
	name := min(max((sheetWidth-numbers*number)/shares, numberWidth), widest)
	switch column {
	case grid.Job, grid.Machine:
		return name
	case grid.After:
		return afterShare * name
	}
	return number
}

// cellGrid is the editor's sheet. As in a spreadsheet, one field above it edits
// the current cell, so a sheet of any length costs the same. There is always an
// empty row at the end.
type cellGrid struct {
	editor  *editor
	content fyne.CanvasObject
	table   *widget.Table
	field   *widgets.Entry
	place   *widgets.Line

	// column counts among the columns that are shown.
	row, column int
	// tabs counts those pressed in this row: Enter goes back by as many, as in a spreadsheet.
	tabs    int
	columns []int
	sheet   grid.Sheet
	faulty  map[grid.Cell]bool
	// firstFault is that of the draft's errors from which faulty was made.
	firstFault *grid.CellError
}

func newCellGrid(e *editor) *cellGrid {
	g := &cellGrid{editor: e, field: widgets.NewEntry(""), place: widgets.NewLine("", widgets.ColorNameQuiet)}
	g.field.KeepsTab, g.field.OnKey, g.field.OnShortcut = true, g.onKey, g.onShortcut
	g.field.OnChanged = func(string) { g.table.RefreshItem(widget.TableCellID{Row: g.row, Col: g.column}) }
	g.table = widget.NewTableWithHeaders(
		func() (int, int) { return len(g.rows()) + 1, len(g.columns) },
		func() fyne.CanvasObject {
			text := widgets.NewLine("", theme.ColorNameForeground)
			return container.NewStack(&canvas.Rectangle{}, widgets.Sized(0, 1.8, text))
		}, g.fillCell)
	g.table.CreateHeader = func() fyne.CanvasObject {
		return widgets.Sized(4, 1.8, widgets.NewLine("", widgets.ColorNameQuiet))
	}
	g.table.UpdateHeader = func(id widget.TableCellID, header fyne.CanvasObject) {
		text := strconv.Itoa(id.Row + 1)
		if id.Row < 0 && id.Col < len(g.columns) {
			text = g.sheet.Heading(g.columns[id.Col])
		}
		lineIn(header).Present(text, widgets.ColorNameQuiet)
	}
	g.table.OnSelected = func(id widget.TableCellID) {
		g.table.UnselectAll()
		// The table takes the focus after this returns.
		e.env.Host.Dispatch(func() { g.goTo(id.Row, id.Col) })
	}
	g.content = container.NewBorder(widgets.Row(widgets.Sized(11, 0, g.place), g.field, nil), nil, nil, nil, g.table)
	return g
}

func lineIn(sized fyne.CanvasObject) *widgets.Line {
	return sized.(*fyne.Container).Objects[0].(*widgets.Line)
}

func (g *cellGrid) rows() []grid.Row { return g.editor.draft.Grid().Rows() }

func (g *cellGrid) text(row, column int) string {
	if row < len(g.rows()) && column < len(g.columns) {
		return g.rows()[row][g.columns[column]]
	}
	return ""
}

func (g *cellGrid) fillCell(id widget.TableCellID, cell fyne.CanvasObject) {
	parts := cell.(*fyne.Container).Objects
	paper, text := parts[0].(*canvas.Rectangle), g.text(id.Row, id.Col)
	paper.FillColor, paper.StrokeColor, paper.StrokeWidth = color.Transparent, theme.Color(theme.ColorNamePrimary), 0
	if id.Col < len(g.columns) && g.faulty[grid.Cell{Sheet: g.sheet, Row: id.Row, Column: g.columns[id.Col]}] {
		paper.FillColor = color.NRGBA{R: 0xff, G: 0x30, B: 0x30, A: 0x50}
	}
	if id.Row == g.row && id.Col == g.column {
		paper.StrokeWidth, text = 2, g.field.Text
	}
	paper.Refresh()
	lineIn(parts[1]).Present(text, theme.ColorNameForeground)
}

func (g *cellGrid) update() {
	errs := g.editor.draft.Errors
	var first *grid.CellError
	if len(errs) > 0 {
		first = &errs[0]
	}
	if first != g.firstFault {
		g.firstFault, g.faulty = first, map[grid.Cell]bool{}
		for _, err := range errs {
			g.faulty[err.Cell] = g.editor.draft.Grid().Size() > 0
		}
		g.table.Refresh()
	}
}

// commit puts what was typed into the draft.
func (g *cellGrid) commit() {
	if draft := g.editor.draft; g.typing() {
		draft.Edit(draft.Grid().Set(g.row, g.columns[g.column], g.field.Text))
	}
}

// typing reports whether the field has a text that the draft has not.
func (g *cellGrid) typing() bool { return g.field.Text != g.text(g.row, g.column) }

// load shows the current cell in the field, after the draft or the place changed.
func (g *cellGrid) load() {
	if cells := g.editor.draft.Grid(); cells.Sheet() != g.sheet || !slices.Equal(cells.Columns(), g.columns) {
		g.sheet, g.columns = cells.Sheet(), cells.Columns()
		for i, column := range g.columns {
			g.table.SetColumnWidth(i, columnWidth(cells, column)*widgets.Em())
		}
	}
	g.row, g.column = min(g.row, len(g.rows())), min(g.column, len(g.columns)-1)
	g.field.Replace(g.text(g.row, g.column))
	g.place.Present("Row "+strconv.Itoa(g.row+1)+", "+g.sheet.Heading(g.columns[g.column]), widgets.ColorNameQuiet)
	g.table.Refresh()
	g.table.ScrollTo(widget.TableCellID{Row: g.row, Col: g.column})
	if g.editor.env.Dialogs.Top() == g.editor.Dialog {
		g.editor.focus(g.field)
	}
	g.field.SelectAll()
}

func (g *cellGrid) goTo(row, column int) {
	g.commit()
	g.row, g.column, g.tabs = max(row, 0), column, 0
	g.load()
}

// show goes to a cell of any sheet.
func (g *cellGrid) show(cell grid.Cell) {
	g.commit()
	if cell.Sheet != g.sheet {
		g.editor.draft.Open(cell.Sheet)
	}
	g.row, g.column = cell.Row, max(slices.Index(g.editor.draft.Grid().Columns(), cell.Column), 0)
	g.load()
}

func (g *cellGrid) clear() {
	g.change(grid.Grid.Cleared)
	g.goTo(0, 0)
}

func (g *cellGrid) change(edit func(grid.Grid) grid.Grid) {
	g.commit()
	g.editor.draft.Edit(edit(g.editor.draft.Grid()))
	g.load()
}

func (g *cellGrid) insertRow() { g.change(func(old grid.Grid) grid.Grid { return old.Insert(g.row) }) }

func (g *cellGrid) deleteRow() {
	g.commit()
	if g.row < len(g.rows()) {
		g.change(func(old grid.Grid) grid.Grid { return old.Delete(g.row) })
	}
}

func (g *cellGrid) paste(text string) {
	g.commit()
	pasted, notes, err := g.editor.draft.Grid().Paste(g.row, g.columns[g.column], text)
	if err != nil {
		g.editor.env.Dialogs.Fail("This cannot be pasted", err)
		return
	}
	g.editor.pasteNotes = notes
	g.change(func(grid.Grid) grid.Grid { return pasted })
}
