package editor

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"shoplab/app/internal/grid"
	"shoplab/app/internal/lab/editing"
	"shoplab/app/internal/widgets"
	"shoplab/app/internal/window/dialog"
	"shoplab/app/internal/window/ui"
	"shoplab/instances"
)

// The size of the editor's preview, in ems.
const previewWidth, previewHeight = 38, 20

// editor is the dialog in which an instance is made or changed.
type editor struct {
	*dialog.Dialog
	env        Env
	draft      *editing.Draft
	cells      *cellGrid
	sheets     *sheetBar
	name       *widgets.Entry
	kind       *widgets.Select
	undo, redo *widgets.Button
	summary    *widgets.Line
	remarks    *widget.Label
	preview    *canvas.Image
	pasteNotes []string
	// times is the flow shop's table that last filled the sheet.
	times string
}

// NewInstance opens the editor on a small example.
func (env Env) NewInstance() {
	job := func(name string, ops ...instances.Operation) instances.Job {
		return instances.Job{Name: name, Operations: ops}
	}
	machines := []string{"Saw", "Drill"}
	env.showEditor("New instance", "my-shop", &instances.Instance{Machines: machines, Jobs: []instances.Job{
		job("Shelf", instances.Operation{Machine: 0, Duration: 3}, instances.Operation{Machine: 1, Duration: 2}),
		job("Stool", instances.Operation{Machine: 1, Duration: 4}, instances.Operation{Machine: 0, Duration: 1}),
	}})
}

// EditInstance opens the editor on a copy of the instance on screen.
func (env Env) EditInstance() {
	in := env.Instance()
	env.showEditor("Edit "+in.Name, strings.TrimSuffix(in.Name, "-edited")+"-edited", in)
}

func (env Env) showEditor(title, name string, in *instances.Instance) {
	size := ui.PictureSize(previewWidth, previewHeight, ui.PixelsPerUnit(env.Host.Canvas()))
	e := &editor{
		env: env, Dialog: env.Dialogs.New(title, "Cancel"), draft: env.NewDraft(in, size), name: widgets.NewEntry(name),
		summary: widgets.NewLine("", theme.ColorNameForeground), remarks: widgets.Paragraph(""),
		preview: &canvas.Image{Image: ui.Blank, FillMode: canvas.ImageFillContain},
	}
	e.summary.Bold = true
	e.cells, e.sheets, e.kind = newCellGrid(e), newSheetBar(e), newKindMenu(e)
	e.undo = widgets.NewButton("Undo", theme.ContentUndoIcon(), func() { e.OnHistory(-1) })
	e.redo = widgets.NewButton("Redo", theme.ContentRedoIcon(), func() { e.OnHistory(1) })
	paste := func() { e.cells.paste(fyne.CurrentApp().Clipboard().Content()) }
	e.Aside(
		widgets.NewButton("Insert row", nil, e.cells.insertRow),
		widgets.NewButton("Delete row", nil, e.cells.deleteRow),
		widgets.NewButton("Clear all", nil, e.cells.clear),
		widgets.NewButton("Paste", theme.ContentPasteIcon(), paste),
		widgets.NewButton("Flow shop table…", nil, e.askForTimes),
		e.undo, e.redo)
	e.Offer("Use this instance", nil, e.use)
	e.OnUpdate, e.OnDismiss = e.follow, e.cancel
	e.Unsaved = func() bool { return e.draft.CanGo(-1) || e.cells.typing() }
	e.OnHistory = func(direction int) {
		e.cells.commit()
		e.draft.Go(direction)
		e.cells.load()
	}
	side := container.NewBorder(
		container.NewVBox(widgets.Form(widgets.Field("Name", e.name), widgets.Field("Kind", e.kind)), e.summary),
		widgets.Sized(previewWidth, previewHeight, e.preview),
		nil, nil, container.NewVScroll(e.remarks))
	sheet := container.NewBorder(e.sheets.content, nil, nil, nil, e.cells.content)
	e.Show(90, 48, container.NewBorder(nil, nil, nil, side, sheet))
	e.cells.load()
}

func (e *editor) follow() {
	d := e.draft
	e.cells.update()
	e.sheets.update()
	e.updateKind()
	widgets.SetEnabled(d.CanGo(-1), e.undo)
	widgets.SetEnabled(d.CanGo(1), e.redo)
	if !d.Checked {
		return
	}
	e.summary.Present(d.Summary(), theme.ColorNameForeground)
	widgets.PresentText(e.remarks, e.remarksText())
	picture := ui.Blank
	if d.Preview != nil {
		picture = d.Preview.Image
	}
	if e.preview.Image != picture {
		e.preview.Image = picture
		e.preview.Refresh()
	}
}

// remarksText has what the last edit did, the faults, and then the help.
func (e *editor) remarksText() string {
	d, lines := e.draft, ui.Titles(e.pasteNotes, ui.Sentence)
	if note := d.Grid().Relinked(); note != "" {
		lines = append(lines, note)
	}
	if d.Grid().Size() > 0 {
		lines = append(lines, faultLines(d.Errors, d.Grid().Sheet())...)
	}
	if len(lines) > 0 {
		lines = append(lines, "")
	}
	lines = append(lines, e.env.System.Keys(sheetHint(d.Grid())))
	return strings.Join(lines, "\n")
}

// faultLines tells the first faults. Cells with the same one, such as those of a cycle, share a line.
func faultLines(faults []grid.CellError, open grid.Sheet) (lines []string) {
	const mostLines, mostRows = 4, 6
	for len(faults) > 0 && len(lines) < mostLines {
		first := faults[0]
		var rows []string
		for len(faults) > 0 && faults[0].Sheet == first.Sheet && faults[0].Message == first.Message {
			rows, faults = append(rows, strconv.Itoa(faults[0].Row+1)), faults[1:]
		}
		rows = slices.Compact(rows)
		if len(rows) > mostRows {
			rows = append(rows[:mostRows], "…")
		}
		place := "Row"
		if first.Sheet != open {
			place = first.Sheet.String() + ", row"
		}
		if len(rows) > 1 {
			place += "s"
		}
		message := strings.TrimSuffix(first.Message, ".")
		lines = append(lines, fmt.Sprintf("%s %s: %s.", place, strings.Join(rows, ", "), message))
	}
	return lines
}

func (e *editor) use() {
	e.cells.commit()
	if in := e.draft.Instance(e.name.Text); in != nil {
		e.Close()
		e.env.Library.Adopt(in)
	} else if len(e.draft.Errors) > 0 {
		e.cells.show(e.draft.Errors[0].Cell)
	}
}

func (e *editor) cancel() {
	e.cells.commit()
	if e.draft.CanGo(-1) {
		e.env.Dialogs.Confirm("Leave the editor", "Your changes will be lost.", "Discard them", e.Close)
	} else {
		e.Close()
	}
}

func (e *editor) focus(entry fyne.Focusable) { e.env.Host.Canvas().Focus(entry) }
