package uitest

import (
	"os"
	"path/filepath"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"shoplab/app/internal/lab"
	"shoplab/app/internal/labtest"
	"shoplab/app/internal/widgets"
	"shoplab/app/internal/window/dialog"
	"shoplab/app/internal/window/filedialog"
	"shoplab/internal/storage"
)

// A Rig stands in for the window: it is a ui.Host, a lab.Screen and a
// filedialog.Chooser.
type Rig struct {
	labtest.Queue
	State   *lab.State
	Window  fyne.Window
	Dialogs *dialog.Stack
	Asker   *filedialog.Asker
	// Path is what every file dialog answers.
	Path string
	// Hinted is the help that the status bar would show.
	Hinted string
	// OnQuestion, unless nil, gets the state's questions about files.
	OnQuestion func(path string, question error)

	t         *testing.T
	update    func()
	updateDue bool
}

// New returns a rig that has solved a built-in instance, with a few short runs.
func New(t *testing.T, instance string) *Rig {
	r := &Rig{t: t, update: func() {}}
	app := test.NewTempApp(t)
	app.Settings().SetTheme(widgets.Theme{})
	r.Window = app.NewWindow("")
	r.Window.SetPadded(false)
	r.Window.Resize(fyne.NewSize(1278, 690))
	r.Dialogs = dialog.NewStack(r)
	r.State = lab.New(lab.Env{
		Screen: r, Dispatch: r.Dispatch, Home: new(storage.Memory), Documents: storage.Disk(),
		DownloadAddress: labtest.Server(t, ""),
	})
	r.Asker = filedialog.New(filedialog.Env{
		Host: r, Dialogs: r.Dialogs, Chooser: r, Memory: r.State.Prefs,
		Exists: r.State.Exports.Exists, Say: r.State.Notices.Say,
	})
	t.Cleanup(func() {
		if err := r.State.Close(); err != nil {
			t.Error(err)
		}
	})
	r.State.Solving.SetLive(false) // there is no instance yet
	r.State.Sliders.Type("runs", "4")
	r.State.Sliders.Type("step", "3")
	r.State.Solving.SetLive(true)
	r.State.Begin(instance)
	r.Settle()
	return r
}

// Show makes a part the window's content, and calls update after every change.
func (r *Rig) Show(content fyne.CanvasObject, update func()) {
	r.update = update
	size := r.Canvas().Size()
	r.Window.SetContent(content)
	r.Window.Resize(size)
	r.Changed()
	r.Settle()
}

// Settle waits until all work is done and shown.
func (r *Rig) Settle() {
	r.t.Helper()
	r.Until(r.t, "the part to come to rest", func() bool { return r.State.Work.Idle() && !r.Asker.Busy() })
}

// Front returns what can be reached: the top dialog, or else the part.
func (r *Rig) Front() fyne.CanvasObject {
	if d := r.Dialogs.Top(); d != nil {
		return d.Content()
	}
	return r.Window.Content()
}

// Press taps the button in front that has a text, and settles.
func (r *Rig) Press(text string) {
	r.t.Helper()
	Tap(r.t, r.Front(), text)
	r.Settle()
}

// WriteFile returns the path of a new file.
func (r *Rig) WriteFile(name, content string) string {
	path := filepath.Join(r.t.TempDir(), name)
	if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
		r.t.Fatal(err)
	}
	return path
}
