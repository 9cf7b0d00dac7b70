package export

import (
	"context"
	"encoding/csv"
	"errors"
	"io"
	"io/fs"
	"path/filepath"
	"strings"

	"shoplab/app/internal/lab/core"
	"shoplab/app/internal/lab/display"
	"shoplab/app/internal/lab/home"
	"shoplab/app/internal/lab/runs"
	"shoplab/app/internal/lab/stage"
	"shoplab/app/internal/lab/task"
	"shoplab/app/internal/labfile"
	"shoplab/app/internal/parcel"
	"shoplab/instances"
	"shoplab/instances/formats"
	"shoplab/internal/mip"
	"shoplab/internal/storage"
	"shoplab/solver/experiment"
	"shoplab/viz"
)

// Exports writes files in the background.
type Exports struct {
	core  *core.Core
	needs Needs

	available available
}

// Needs is what exports are made from.
type Needs struct {
	Documents storage.Store
	Prefs     *home.Prefs
	Runs      *runs.Runs
	Display   *display.Display
	Stage     *stage.Stage
	Replay    *stage.Replay
	// Pictured returns the work as a chart shows it.
	Pictured func(viz.Chart) *labfile.Lab
	// LabSaved hears of each lab file that has been written.
	LabSaved func(*labfile.Lab)
}

// New returns exports that write to the user's documents.
func New(c *core.Core, needs Needs) *Exports { return &Exports{core: c, needs: needs} }

// A saving writes one command's files.
type saving func(context.Context, storage.Store) (notes []string, err error)

// write saves something in the background and says how it went.
func (e *Exports) write(path string, save saving) { e.writeThen(path, path, save, func() {}) }

// writeThen speaks of the files as what, and calls saved if all went well.
func (e *Exports) writeThen(path, what string, save saving, saved func()) {
	e.core.Tasks.StartShown(new(task.Slot), "Writing "+filepath.Base(path), func(t *task.Task) func() {
		out := parcel.For(e.needs.Documents)
		var download string
		notes, err := save(t.Context(), out.Store)
		if err == nil {
			download, err = out.Send(strings.TrimSuffix(path, filepath.Ext(path)))
		}
		return func() {
			switch {
			case errors.Is(err, context.Canceled):
				e.core.Say("Stopped writing " + what + ".")
			case err != nil:
				e.core.Fail("This could not be saved", err)
			default:
				e.core.Notices.AddNotes(notes)
				saved()
				if download != "" {
					e.core.Say("Downloaded " + download)
				} else {
					e.core.Say("Saved " + what)
				}
			}
		}
	})
}

func (e *Exports) writeWith(path string, fill func(io.Writer) error) {
	e.write(path, func(_ context.Context, store storage.Store) ([]string, error) {
		return nil, store.Write(path, fill)
	})
}

// Exists reports whether writing to a path would replace something.
func (e *Exports) Exists(path string) bool {
	_, err := fs.Stat(e.needs.Documents, path)
	return err == nil
}

// Lab writes a lab file.
func (e *Exports) Lab(path string, doc *labfile.Lab) {
	e.writeThen(path, path, func(_ context.Context, store storage.Store) ([]string, error) {
		return nil, labfile.Save(store, path, doc)
	}, func() { e.needs.LabSaved(doc) })
}

// Rows writes a table as CSV, or as Markdown or a workbook if the path's extension says so.
func (e *Exports) Rows(path string, rows experiment.Rows) {
	e.writeWith(path, func(w io.Writer) error {
		switch strings.ToLower(filepath.Ext(path)) {
		case ".md":
			_, err := io.WriteString(w, rows.Markdown())
			return err
		case ".xlsx":
			return rows.WriteXLSX(w)
		}
		return rows.WriteCSV(w)
	})
}

// Instance writes the instance on screen.
func (e *Exports) Instance(path string, format formats.Format) {
	in := e.core.Instance()
	e.write(path, func(_ context.Context, store storage.Store) ([]string, error) {
		return nil, formats.WriteFS(store, path, in, format)
	})
}

// Model writes the mixed-integer model of the instance on screen.
func (e *Exports) Model(path string, objective instances.Objective) {
	in := e.core.Instance()
	e.writeWith(path, func(w io.Writer) error { return mip.Write(w, in, objective) })
}

// HasSchedule reports whether Schedule has something to write.
func (e *Exports) HasSchedule() bool { return e.needs.Stage.Schedule() != nil }

// ScheduleName is what its file is called after the instance's name, such as spt-schedule.
func (e *Exports) ScheduleName() string {
	if result := e.needs.Runs.Result(); result != nil && e.needs.Stage.Mode() == stage.Results {
		return string(result.Settings.Method) + "-schedule"
	}
	return "schedule"
}

// Schedule writes the schedule on screen.
func (e *Exports) Schedule(path string, format formats.Format) {
	if shown := e.needs.Stage.Schedule(); shown != nil {
		e.writeWith(path, func(w io.Writer) error { return shown.Write(w, format) })
	}
}

// ScheduleCells returns what Schedule writes to a spreadsheet, for a preview.
func (e *Exports) ScheduleCells() [][]string {
	var text strings.Builder
	shown := e.needs.Stage.Schedule()
	if shown == nil || shown.Write(&text, formats.CSV) != nil {
		return nil
	}
	withoutMark := strings.TrimPrefix(text.String(), "\ufeff")
	cells, _ := csv.NewReader(strings.NewReader(withoutMark)).ReadAll() // our own CSV
	return cells
}
