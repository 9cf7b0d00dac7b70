package status

import (
	"math"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"shoplab/app/internal/lab/core"
	"shoplab/app/internal/lab/display"
	"shoplab/app/internal/lab/runs"
	"shoplab/app/internal/lab/task"
	"shoplab/app/internal/phrase"
	"shoplab/app/internal/platform"
	"shoplab/app/internal/widgets"
	"shoplab/app/internal/window/ui"
)

// Env is what the bar needs from outside.
type Env struct {
	ui.Current
	System  platform.System
	Work    *task.Runner
	Notices *core.Notices
	Display *display.Display
	Shop    *core.Shop
	Runs    *runs.Runs

	Stop func()
	// MarkedText returns the details of the selected operation.
	MarkedText func() string
	// MessageElsewhere reports whether another part shows the latest remark.
	MessageElsewhere func() bool
}

func presentingHint(system platform.System) string {
	return "1, 2, 3…: tabs · Space: replay · ← →: step · " +
		system.Key("F1") + ": all keys · " + system.Key("F11") + ": leave"
}

// Bar has help or the latest remark at the left, and progress at the right.
type Bar struct {
	Content *fyne.Container

	env         Env
	busy        *fyne.Container
	text, doing *widgets.Line
	progress    *widget.ProgressBar
	hint        string
	pointedAt   bool
}

// NewBar builds the status bar.
func NewBar(env Env) *Bar {
	b := &Bar{
		env:      env,
		text:     widgets.NewLine("", widgets.ColorNameQuiet),
		doing:    widgets.NewLine("", theme.ColorNameForeground),
		progress: &widget.ProgressBar{Max: 1, TextFormatter: func() string { return "" }},
	}
	b.text.Shorten = ui.Qualifying(env)
	b.doing.Align = fyne.TextAlignTrailing
	bar := container.NewCenter(widgets.Sized(10, 0.8, b.progress))
	stop := widgets.NewButton("Stop", theme.MediaStopIcon(), env.Stop)
	b.busy = container.NewHBox(widgets.Sized(19, 0, b.doing), bar, stop)
	overText := widgets.NewHotspot(nil)
	overText.OnPointed = func(over bool) {
		b.pointedAt = over
		b.Update()
	}
	strut := widgets.Sized(0.01, 2.15, layout.NewSpacer()) // the bar is as high without Stop as with it
	b.Content = widgets.Row(strut, container.NewStack(b.text, overText), b.busy)
	return b
}

// ClearHint drops the help at the next update.
func (b *Bar) ClearHint() { b.hint = "" }

// Hint shows the help of the control under the pointer.
func (b *Bar) Hint(hint string, over bool) {
	if over {
		b.hint = hint
	} else if b.hint == hint {
		b.hint = ""
	}
	b.Update()
}

// Update follows the state.
func (b *Bar) Update() {
	env := b.env
	activity, busy := env.Work.Activity()
	widgets.SetVisibleIn(b.Content, b.busy, busy)
	if activity.Left > 0 {
		activity.Text += ", " + phrase.About(activity.Left) + " left"
	}
	b.doing.Present(activity.Text, theme.ColorNameForeground)
	if done := math.Round(activity.Done*100) / 100; done != b.progress.Value {
		b.progress.SetValue(done)
	}
	objective := env.Settings().Objective
	switch marked := env.MarkedText(); {
	case b.hint != "":
		b.text.Present(env.System.Keys(b.hint), theme.ColorNameForeground)
	case env.Notices.Message() != "" && !env.MessageElsewhere():
		b.text.Present(env.Notices.Message(), theme.ColorNameForeground)
	case marked != "":
		b.text.Present(marked, theme.ColorNameForeground)
	case env.Display.On(display.Presenting):
		b.text.Present(presentingHint(env.System), widgets.ColorNameQuiet)
	case busy:
		b.text.Present("", widgets.ColorNameQuiet)
	case b.pointedAt:
		b.text.Present(explain(env.Shop.Problem(objective), objective), theme.ColorNameForeground)
	default:
		summary, problem := env.Runs.Summary(), env.Shop.Problem(objective).String()
		b.text.Present(strings.TrimPrefix(summary+" · "+problem, " · "), widgets.ColorNameQuiet)
	}
}
