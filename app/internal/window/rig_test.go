package window

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"shoplab/app/internal/labtest"
	"shoplab/app/internal/widgets"
	"shoplab/app/internal/window/filedialog"
	"shoplab/app/internal/window/menus"
	"shoplab/app/internal/window/uitest"
	"shoplab/instances"
	"shoplab/internal/storage"
)

// A rig is the window on Fyne's test driver, with file dialogs that answer at once.
type rig struct {
	*Window
	labtest.Queue
	t        *testing.T
	programs pretendedPrograms

	mu     sync.Mutex
	answer func(filedialog.Request) string
}

func (r *rig) Choose(request filedialog.Request) (string, error) {
	r.mu.Lock()
	defer r.mu.Unlock()
	return r.answer(request), nil
}

func (r *rig) answerWith(answer func(filedialog.Request) string) {
	r.mu.Lock()
	defer r.mu.Unlock()
	r.answer = answer
}

func newRig(t *testing.T, home, argument string) *rig {
	r := startRig(t, home, argument)
	r.settle()
	return r
}

// startRig does not wait: the last work may be one that runs for hours.
func startRig(t *testing.T, home, argument string) *rig {
	r := &rig{t: t}
	r.Window = New(test.NewTempApp(t), Config{
		Size: fyne.NewSize(1278, 690), Home: storage.Home(home), Documents: storage.Disk(),
		DownloadAddress: labtest.Server(t, ""), RunProgram: r.programs.run,
		Files: r, Dispatch: r.Dispatch, Exit: func(error) { r.fyne.Close() },
	})
	r.lab.Solving.SetLive(false) // there is no instance yet
	r.lab.Sliders.Type("runs", "4")
	r.lab.Sliders.Type("step", "3")
	r.lab.Solving.SetLive(true)
	t.Cleanup(r.QuitNow)
	r.lab.Begin(argument)
	return r
}

func (r *rig) settle() {
	r.t.Helper()
	r.Until(r.t, "the window to come to rest", func() bool { return r.lab.Work.Idle() && !r.asker.Busy() })
}

// front returns what can be reached: the top dialog, or else the window.
func (r *rig) front() fyne.CanvasObject {
	if d := r.dialogs.Top(); d != nil {
		return d.Content()
	}
	return r.frame
}

func (r *rig) openText(name, content string) {
	path := filepath.Join(r.t.TempDir(), name)
	if err := os.WriteFile(path, []byte(content), 0o666); err != nil {
		r.t.Fatal(err)
	}
	r.answerWith(func(filedialog.Request) string { return path })
	r.press("Open…")
}

func (r *rig) press(text string) {
	r.t.Helper()
	uitest.Tap(r.t, r.front(), text)
	r.settle()
}

func (r *rig) perform(label string) {
	r.t.Helper()
	for _, menu := range r.menus.Table() {
		at := slices.IndexFunc(menu.Commands, func(c menus.Command) bool { return c.Label == label })
		if at >= 0 {
			r.menus.Perform(menu.Commands[at])
			r.settle()
			return
		}
	}
	r.t.Fatalf("no menu has %q", label)
}

func (r *rig) hasSlider(name string) bool {
	return slices.Contains(uitest.ControlsIn[*widgets.Slider](r.frame), r.sidebar.Sliders()[name])
}

// score returns the button with an objective's value, or nil if that is not in sight.
func (r *rig) score(objective instances.Objective) *widgets.Button {
	for _, button := range uitest.ControlsIn[*widgets.Button](r.headline.Content) {
		if strings.HasPrefix(button.Text, objective.Symbol()+"  ") {
			return button
		}
	}
	return nil
}
