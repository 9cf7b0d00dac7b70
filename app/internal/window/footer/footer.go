package footer

import (
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"shoplab/app/internal/lab/core"
	"shoplab/app/internal/lab/display"
	"shoplab/app/internal/lab/stage"
	"shoplab/app/internal/widgets"
	"shoplab/app/internal/window/chartpane"
	"shoplab/app/internal/window/ui"
	"shoplab/viz"
)

// Env is what the footer needs from outside.
type Env struct {
	Host    ui.Host
	Charts  *chartpane.Group
	Display *display.Display
	Stage   *stage.Stage
	Notices *core.Notices

	PlayOrPause func()
}

// Footer is under the chart: the run strip, or the bar of another mode. All are
// equally high, so that the chart stays put.
type Footer struct {
	Content *fyne.Container

	env     Env
	modal   *fyne.Container
	strip   *chartpane.Pane
	bars    map[stage.Mode]*modeBar
	message *widgets.Line
}

// New builds the footer, with the bar of every mode.
func New(env Env) *Footer {
	f := &Footer{env: env, strip: env.Charts.NewPane(), bars: map[stage.Mode]*modeBar{}}
	f.message = widgets.NewLine("", theme.ColorNameForeground)
	stack := container.NewStack()
	for mode, bar := range env.Stage.Bars() {
		f.bars[mode] = newModeBar(env, bar)
		stack.Add(f.bars[mode].content)
	}
	done := ui.Button(env.Host, "Done", nil, "Back to the result (Esc).", env.Stage.Leave)
	f.modal = container.NewVBox(widget.NewSeparator(), f.message, widgets.Row(nil, stack, done))
	f.Content = widgets.Sized(0, 5.4, container.NewStack(f.strip, f.modal))
	return f
}

// Strip returns the pane of the runs.
func (f *Footer) Strip() *chartpane.Pane { return f.strip }

// Wanted reports whether the tab in front has a footer.
func (f *Footer) Wanted() bool { return f.env.Display.Tab().Footer }

// ShowsMessage reports whether remarks stand here, beside the controls they answer.
func (f *Footer) ShowsMessage() bool { return f.Wanted() && f.bars[f.env.Stage.Mode()].Answers }

// Update follows the state.
func (f *Footer) Update() {
	mode, message := f.env.Stage.Mode(), f.env.Notices.Message()
	widgets.SetVisible(f.strip, mode == stage.Results)
	widgets.SetVisible(f.modal, mode != stage.Results)
	for of, bar := range f.bars {
		widgets.SetVisible(bar.content, of == mode)
	}
	f.bars[mode].update()
	if f.Wanted() && mode == stage.Results {
		f.strip.Present(viz.Runs)
	} else {
		f.strip.Release()
	}
	switch {
	case message == "" || !f.ShowsMessage():
		f.message.Present(f.bars[mode].Hint, widgets.ColorNameQuiet)
	case strings.HasPrefix(message, "Refused"):
		f.message.Present(message, theme.ColorNameError)
	default:
		f.message.Present(message, theme.ColorNameForeground)
	}
}
