package editing

import (
	"cmp"
	"strings"

	"shoplab/app/internal/grid"
	"shoplab/app/internal/lab/core"
	"shoplab/app/internal/lab/history"
	"shoplab/app/internal/lab/task"
	"shoplab/app/internal/phrase"
	"shoplab/instances"
	"shoplab/viz"
)

// historyRows bounds the editor's undo history.
const historyRows = 1_000_000

// A Draft is an instance in the editor.
type Draft struct {
	// Errors and Preview are those of the grid once Checked is set.
	Errors  []grid.CellError
	Preview *viz.Picture
	Checked bool

	core     *core.Core
	grids    history.History[grid.Grid]
	slot     task.Slot
	instance *instances.Instance
	look     Look
}

// NewDraft begins with an instance.
func NewDraft(c *core.Core, in *instances.Instance, look Look) *Draft {
	d := &Draft{core: c, look: look}
	d.Edit(grid.Of(in))
	return d
}

// Grid returns the cells as they now are.
func (d *Draft) Grid() grid.Grid { return d.grids.Current() }

// Edit makes a changed grid the current one.
func (d *Draft) Edit(changed grid.Grid) {
	d.grids.Push(changed, history.StepsWithin(historyRows, changed.Size()))
	d.check()
}

// Open turns to another sheet, which is no step to undo.
func (d *Draft) Open(sheet grid.Sheet) {
	d.grids.Amend(d.Grid().Open(sheet))
	d.check()
}

// CanGo reports whether there is something to undo (-1) or to redo (1).
func (d *Draft) CanGo(direction int) bool { return d.grids.CanGo(direction) }

// Go undoes (-1) or redoes (1) an edit.
func (d *Draft) Go(direction int) {
	if d.grids.Go(direction) {
		d.check()
	}
}

// check previews the grid by a dispatch rule, which takes no time to speak of.
func (d *Draft) check() {
	cells, view := d.Grid(), d.look.View()
	d.Checked = false
	d.core.Tasks.Start(&d.slot, func(t *task.Task) func() {
		in, errs := cells.Instance("")
		var preview *viz.Picture
		if in != nil && len(errs) == 0 {
			preview = previewOf(t.Context(), in, view, d.look.Size)
		}
		return func() { d.instance, d.Errors, d.Preview, d.Checked = in, errs, preview, true }
	})
	d.core.Changed()
}

// Instance returns the draft under a name, or nil while it has errors.
func (d *Draft) Instance(name string) *instances.Instance {
	in, errs := d.Grid().Instance(cmp.Or(strings.TrimSpace(name), "my-shop"))
	d.Errors = errs
	return in
}

// Summary describes the draft as it was last checked.
func (d *Draft) Summary() string {
	if in := d.instance; in != nil && len(d.Errors) == 0 {
		return phrase.Size(in)
	}
	if d.Grid().Size() == 0 {
		return "No jobs yet"
	}
	return phrase.Count(len(d.Errors), "cell") + " to mend"
}
