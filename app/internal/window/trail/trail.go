package trail

import (
	"fmt"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"shoplab/app/internal/lab/explore"
	"shoplab/app/internal/lab/sliders"
	"shoplab/app/internal/widgets"
	"shoplab/app/internal/window/ui"
	"shoplab/solver"
)

// Env is what the trail needs from outside.
type Env struct {
	Host     ui.Host
	Sliders  *sliders.Sliders
	Explorer *explore.Explorer
}

// Trail stands beside the strip of runs.
type Trail struct {
	Content *fyne.Container

	env        Env
	invitation fyne.CanvasObject
	body       *fyne.Container
	title      *widgets.Line
	curve      *curve
}

// New builds the trail, which has only its invitation until a slider moves.
func New(env Env) *Trail {
	t := &Trail{env: env, title: caption(""), curve: newCurve(env)}
	fill := ui.Button(env.Host, "Fill in", nil,
		"Try values along the whole slider, with the other settings as they are.", env.Explorer.Fill)
	t.title.Color = theme.ColorNameForeground
	t.body = container.NewBorder(widgets.Row(nil, t.title, fill), nil, nil, nil, t.curve)
	t.invitation = container.New(widgets.Tight(),
		layout.NewSpacer(), caption("Move a slider, and the mean at each"), caption("value that you try appears here."),
		layout.NewSpacer())
	t.Content = widgets.Row(widget.NewSeparator(), container.NewStack(t.invitation, t.body), nil)
	return t
}

func caption(text string) *widgets.Line {
	line := widgets.NewLine(text, widgets.ColorNameQuiet)
	line.SizeName = theme.SizeNameCaptionText
	return line
}

// Update follows the state.
func (t *Trail) Update() {
	trail, ok := t.env.Explorer.Trail()
	widgets.SetVisible(t.invitation, !ok)
	if widgets.SetVisible(t.body, ok) {
		t.Content.Refresh()
	}
	if ok {
		t.title.Present(t.whoseMean(trail.Setting)+" by "+trail.Setting.Title(), theme.ColorNameForeground)
		t.curve.present(trail)
	}
}

// whoseMean names the phase that the trail is of, which is the last.
func (t *Trail) whoseMean(inHand solver.Setting) string {
	phases := t.env.Sliders.Settings().PhaseCount()
	switch {
	case inHand.Name == "phases":
		return "Last phase's mean"
	case phases > 1:
		return fmt.Sprintf("Phase %d's mean", phases)
	}
	return "Mean"
}
