package footer

import (
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"shoplab/app/internal/lab/core"
	"shoplab/app/internal/lab/display"
	"shoplab/app/internal/lab/runs"
	"shoplab/app/internal/lab/stage"
	"shoplab/app/internal/widgets"
	"shoplab/app/internal/window/chartpane"
	"shoplab/app/internal/window/trail"
	"shoplab/app/internal/window/ui"
	"shoplab/viz"
)

// Env is what the footer needs from outside.
type Env struct {
	ui.Current
	Host    ui.Host
	Charts  *chartpane.Group
	Display *display.Display
	Stage   *stage.Stage
	Notices *core.Notices
	Trail   *trail.Trail

	PlayOrPause func()
}

// The footer's height and the trail's width, in ems.
const height, trailWidth = 7.4, 19

// Footer is under the chart: the run strip with the trail, or the bar of another mode. All are
// equally high, so that the chart stays put.
type Footer struct {
	Content *fyne.Container

	env     Env
	modal   *fyne.Container
	results *fyne.Container
	strip   *chartpane.Pane
	bars    map[stage.Mode]*modeBar
	message *widgets.Line
}

// New builds the footer, with the bar of every mode.
func New(env Env) *Footer {
	f := &Footer{env: env, strip: env.Charts.NewPane(), bars: map[stage.Mode]*modeBar{}}
	f.message = widgets.NewLine("", theme.ColorNameForeground)
	f.message.Shorten = ui.Qualifying(env)
	stack := container.NewStack()
	for mode, bar := range env.Stage.Bars() {
		f.bars[mode] = newModeBar(env, bar)
		stack.Add(f.bars[mode].content)
	}
	done := ui.Button(env.Host, "Done", nil, "Back to the result (Esc).", env.Stage.Leave)
	f.modal = container.NewVBox(widget.NewSeparator(), f.message, widgets.Row(nil, stack, done))
	f.results = widgets.Row(nil, f.strip, widgets.Sized(trailWidth, 0, env.Trail.Content))
	f.Content = widgets.Sized(0, height, container.NewStack(f.results, f.modal))
	return f
}

// Strip returns the pane of the runs.
func (f *Footer) Strip() *chartpane.Pane { return f.strip }

// Wanted reports whether the tab in front has a footer, and there is something to put in it.
func (f *Footer) Wanted() bool {
	settings := f.env.Settings()
	hasStripOrTrail := runs.Several(settings) || len(settings.FreeNames()) > 0
	return f.env.Display.Tab().Footer && (f.env.Stage.Mode() != stage.Results || hasStripOrTrail)
}

// ShowsMessage reports whether remarks stand here, beside the controls they answer.
func (f *Footer) ShowsMessage() bool { return f.Wanted() && f.bars[f.env.Stage.Mode()].Answers }

// Update follows the state.
func (f *Footer) Update() {
	mode, message := f.env.Stage.Mode(), f.env.Notices.Message()
	widgets.SetVisible(f.results, mode == stage.Results)
	widgets.SetVisible(f.modal, mode != stage.Results)
	for of, bar := range f.bars {
		widgets.SetVisible(bar.content, of == mode)
	}
	f.bars[mode].update()
	if f.Wanted() && mode == stage.Results {
		f.strip.Present(viz.Runs)
		f.env.Trail.Update()
	} else {
		f.strip.Release()
	}
	switch {
	case message == "" || !f.ShowsMessage():
		f.message.Present(f.bars[mode].Hint(), widgets.ColorNameQuiet)
	case strings.HasPrefix(message, "Refused"):
		f.message.Present(message, theme.ColorNameError)
	default:
		f.message.Present(message, theme.ColorNameForeground)
	}
}
