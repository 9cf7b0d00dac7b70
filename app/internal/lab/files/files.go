package files

import (
	"fmt"
	"io/fs"
	"path/filepath"
	"strings"

	"shoplab/app/internal/lab/catalog"
	"shoplab/app/internal/lab/core"
	"shoplab/app/internal/lab/home"
	"shoplab/app/internal/lab/task"
	"shoplab/app/internal/labfile"
	"shoplab/instances"
	"shoplab/instances/formats"
	"shoplab/instances/library"
	"shoplab/solver"
)

// Files opens what the user brings, and saves the whole work.
type Files struct {
	core    *core.Core
	needs   Needs
	assumed assumption
	// asked holds the answers that were given before the last question.
	asked formats.Options
}

// Needs is what files are opened with, and where their content goes.
type Needs struct {
	Documents fs.FS
	Shelf     *library.Library
	Library   *catalog.Library
	Keeper    *home.Keeper
	// Ask puts the question that one of the formats package's typed errors stands for.
	Ask           func(path string, question error)
	OpenLesson    func(path string)
	KeepSchedules func([]*formats.Schedule)
	// OnScreen returns the work as the chart in front shows it.
	OnScreen func() *labfile.Lab
	// Work returns the whole work, Replace puts another in its place, and Save writes one.
	Work    func() *labfile.Lab
	Replace func(*labfile.Lab)
	Save    func(path string, doc *labfile.Lab)
}

// New returns with no question open.
func New(c *core.Core, needs Needs) *Files { return &Files{core: c, needs: needs} }

// Open takes whatever the user opens or drops: instances, a lab file, an exported
// chart or a lesson. If that fails, what is on screen stays.
func (f *Files) Open(path string, options formats.Options) {
	switch strings.ToLower(filepath.Ext(path)) {
	case ".shoplab", ".png":
		f.openLab(f.needs.Documents, path)
	case ".pdf", ".svg", ".gif":
		f.core.Fail("This file cannot be opened", fmt.Errorf(
			"%s carries no recipe; of the exported charts, only a PNG brings its experiment back", filepath.Base(path)))
	case ".md":
		f.needs.OpenLesson(path)
	default:
		f.OpenInstances(path, options)
	}
}

// OpenArgument takes a file, or else an instance's name.
func (f *Files) OpenArgument(argument string) {
	if _, err := fs.Stat(f.needs.Documents, argument); err == nil || strings.ContainsAny(argument, `./\`) {
		f.Open(argument, formats.Options{})
		return
	}
	f.needs.Library.ChooseNamed(argument)
}

// openLab opens a lab file, or makes an exported chart's experiment again.
func (f *Files) openLab(store fs.FS, path string) {
	f.core.Tasks.StartShown(&f.core.Opening, "Opening "+filepath.Base(path), func(t *task.Task) func() {
		var doc *labfile.Lab
		var notes []string
		var err error
		message := "Opened " + filepath.Base(path) + "."
		isPicture := strings.EqualFold(filepath.Ext(path), ".png")
		if isPicture {
			progress := func(r *solver.Result) { t.Advance(r.Done) }
			doc, notes, err = labfile.Restore(t.Context(), store, path, solver.Options{Progress: progress})
			message = "Made the experiment of " + filepath.Base(path) + " again, exactly."
		} else {
			doc, err = labfile.Load(store, path)
		}
		switch {
		case t.Context().Err() != nil:
			return func() {}
		case err != nil:
			return func() { f.core.Fail("This file cannot be opened", err) }
		case isPicture && doc.IsBare():
			return f.needs.Library.Shelve([]*instances.Instance{doc.Instance}, nil)
		case len(notes) > 0:
			message = ""
		}
		_, _ = f.needs.Shelf.Add(doc.Instance) // the lab file has it, should the library not
		return func() {
			f.needs.Replace(doc)
			f.needs.Library.Refresh()
			f.core.Notices.SetNotes(notes)
			f.core.Say(message)
		}
	})
}

// SaveLab writes the whole work to a lab file.
func (f *Files) SaveLab(path string) { f.needs.Save(path, f.needs.Work()) }

// Command returns the line that repeats what is on screen. What the line cannot
// repeat goes into Notes.
func (f *Files) Command() string {
	line, notes := f.needs.OnScreen().Command(f.needs.Shelf)
	f.core.Notices.SetNotes(notes)
	f.core.Say("Copied: " + line)
	return line
}

// ReopenPrevious brings back the work that the last change of instance or lab
// replaced.
func (f *Files) ReopenPrevious() {
	if doc := f.needs.Keeper.TakePrevious(); doc != nil {
		f.core.Opening.Drop()
		f.needs.Replace(doc)
		f.core.Notices.SetNotes(nil)
		f.core.Say("Reopened your work on " + doc.Instance.Name + ".")
	} else if store, path, ok := f.needs.Keeper.Previous(); ok {
		f.openLab(store, path)
	} else {
		f.core.Say("No pins, sweeps or schedules of yours have been replaced.")
	}
}
