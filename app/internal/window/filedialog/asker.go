package filedialog

import (
	"path/filepath"
	"slices"
	"strings"

	"shoplab/app/internal/widgets"
	"shoplab/app/internal/window/dialog"
	"shoplab/app/internal/window/ui"
)

// Env is what an Asker needs from outside.
type Env struct {
	Host    ui.Host
	Dialogs *dialog.Stack
	Chooser Chooser
	Memory  Memory
	Exists  func(path string) bool
	// Downloads says that what is saved is downloaded: there is no place to ask for, and nothing to replace.
	Downloads bool
	// Say makes a passing remark.
	Say func(message string)
}

// A Memory lets a dialog start where the last one ended.
type Memory interface {
	Folder() string
	RememberFolder(path string)
}

// An Asker puts all of the window's questions about paths. The answers come on the
// UI thread, and none comes after Cancel.
type Asker struct {
	env          Env
	busy, closed bool
}

// New returns an asker with no dialog open.
func New(env Env) *Asker { return &Asker{env: env} }

// Busy reports whether a file dialog is open.
func (a *Asker) Busy() bool { return a.busy }

// Downloads is as in Env.
func (a *Asker) Downloads() bool { return a.env.Downloads }

// Close drops the answer that may still come.
func (a *Asker) Close() { a.closed = true }

// Open asks for a file to read.
func (a *Asker) Open(title string, open func(path string)) {
	a.choose(Request{Purpose: ToOpen, Title: title}, open)
}

// Folder asks for one that exists.
func (a *Asker) Folder(title string, chosen func(dir string)) {
	a.choose(Request{Purpose: ToChooseFolder, Title: title}, chosen)
}

// FolderOrZip is Folder, but where folders are downloaded as zips it takes those too.
func (a *Asker) FolderOrZip(title string, chosen func(dir string)) {
	if !a.env.Downloads {
		a.Folder(title, chosen)
		return
	}
	d := a.env.Dialogs.New(title, "Cancel")
	d.Aside(widgets.NewButton("A folder…", nil, func() {
		d.Close()
		a.Folder(title, chosen)
	}))
	d.Accept("A zip…", func() { a.choose(Request{Purpose: ToUnzip, Title: title}, chosen) })
	d.Show(40, 0, widgets.Paragraph("Is it a folder, or a zip of one? Your browser may speak of uploading, "+
		"but the files stay on this computer."))
}

// Fill asks for a folder to write charts into, and asks again if it holds some already.
// A download gets the name.
func (a *Asker) Fill(name string, holdsCharts func(dir string) bool, fill func(dir string)) {
	if a.env.Downloads {
		fill(name)
		return
	}
	a.Folder("Export into a folder", func(dir string) {
		if !holdsCharts(dir) {
			fill(dir)
			return
		}
		question := filepath.Base(dir) + " holds charts already. Replace them?"
		a.env.Dialogs.Confirm("Export", question, "Replace", func() { fill(dir) })
	})
}

// Save asks where to save a file, and gives the answer the extension of name,
// unless it has one of the others.
func (a *Asker) Save(title, name string, save func(path string), others ...string) {
	if a.env.Downloads {
		save(name)
		return
	}
	a.choose(Request{Purpose: ToSave, Title: title, Name: name}, func(path string) {
		if Extension(path) == Extension(name) || slices.Contains(others, Extension(path)) {
			save(path)
			return
		}
		// The dialog's own question about replacing was for another name.
		path += filepath.Ext(name)
		a.UnlessTaken(title, path, func() { save(path) })
	})
}

// UnlessTaken saves at once, or asks first if the file exists.
func (a *Asker) UnlessTaken(title, path string, save func()) {
	if a.env.Downloads || !a.env.Exists(path) {
		save()
	} else {
		a.env.Dialogs.Confirm(title, filepath.Base(path)+" exists already. Replace it?", "Replace", save)
	}
}

// choose shows one dialog at a time: a native one has no parent window, so
// nothing else stops a second click.
func (a *Asker) choose(request Request, chosen func(path string)) {
	if a.busy {
		a.env.Say("A file dialog is open already; it may be behind this window.")
		return
	}
	a.busy = true
	request.Folder = a.env.Memory.Folder()
	go func() {
		path, err := a.env.Chooser.Choose(request)
		a.env.Host.Dispatch(func() {
			a.busy = false
			switch {
			case a.closed:
			case err != nil:
				a.env.Dialogs.Fail(request.Title, err)
			case path != "":
				if !a.env.Downloads { // a browser remembers the folder itself
					a.env.Memory.RememberFolder(path)
				}
				chosen(path)
			}
		})
	}()
}

// Extension returns that of a path in lower case, without the dot.
func Extension(path string) string {
	return strings.ToLower(strings.TrimPrefix(filepath.Ext(path), "."))
}
