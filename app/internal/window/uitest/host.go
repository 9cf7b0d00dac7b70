package uitest

import (
	"fyne.io/fyne/v2"

	"shoplab/app/internal/lab/catalog"
	"shoplab/app/internal/widgets"
	"shoplab/app/internal/window/chartpane"
	"shoplab/app/internal/window/filedialog"
)

// Canvas is part of ui.Host.
func (r *Rig) Canvas() fyne.Canvas { return r.Window.Canvas() }

// Changed is part of ui.Host and of lab.Screen.
func (r *Rig) Changed() {
	if r.updateDue {
		return
	}
	r.updateDue = true
	r.Dispatch(func() {
		r.updateDue = false
		r.update()
		r.Dialogs.Update()
	})
}

// Hint is part of ui.Host.
func (r *Rig) Hint(text string, over bool) {
	r.Hinted = ""
	if over {
		r.Hinted = text
	}
}

// ClearHint is part of ui.Host.
func (r *Rig) ClearHint() { r.Hinted = "" }

// Choose is part of filedialog.Chooser.
func (r *Rig) Choose(filedialog.Request) (string, error) { return r.Path, nil }

// Fail is part of lab.Screen.
func (r *Rig) Fail(title string, err error) { r.Dialogs.Fail(title, err) }

// Tell is part of lab.Screen.
func (r *Rig) Tell(title, text string) { r.Dialogs.Tell(title, text) }

// ChooseAmong is part of lab.Screen.
func (r *Rig) ChooseAmong([]catalog.Listing) { r.t.Error("the state asks for an instance") }

// AskForSchedule is part of lab.Screen.
func (r *Rig) AskForSchedule() { r.t.Error("the state asks for a schedule") }

// AskAboutFile is part of lab.Screen.
func (r *Rig) AskAboutFile(path string, question error) {
	if r.OnQuestion == nil {
		r.t.Errorf("the state asks about %s: %v", path, question)
		return
	}
	r.OnQuestion(path, question)
}

// NewCharts returns a group of panes on the rig's state.
func (r *Rig) NewCharts() *chartpane.Group {
	s := r.State
	return chartpane.NewGroup(chartpane.Env{
		Current: s, Host: r, Dialogs: r.Dialogs,
		Display: s.Display, Stage: s.Stage, Hand: s.Hand, Replay: s.Replay,
		NewPainter: s.NewPainter, Click: s.Click, Sliders: s.Sliders, DragEliteCut: s.DragEliteCut,
		Theme:     func() widgets.Theme { return widgets.Theme{} },
		OnPointed: func() {},
		OnPainted: func(*chartpane.Pane) {},
	})
}
