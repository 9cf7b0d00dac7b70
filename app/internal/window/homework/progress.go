package homework

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"shoplab/app/internal/lab/task"
	"shoplab/app/internal/widgets"
	"shoplab/app/internal/window/dialog"
)

// A progress stands in for the status bar's, which a dialog covers.
type progress struct {
	work    *task.Runner
	content *fyne.Container
	text    *widgets.Line
	bar     *widget.ProgressBar
}

func newProgress(work *task.Runner) *progress {
	p := &progress{
		work: work, text: widgets.NewLine("", widgets.ColorNameQuiet),
		bar: &widget.ProgressBar{Max: 1, TextFormatter: func() string { return "" }},
	}
	stop := widgets.NewButton("Stop", theme.MediaStopIcon(), work.Stop)
	p.content = container.NewHBox(widgets.Sized(9, 0, p.text), widgets.Sized(16, 0, p.bar), stop)
	return p
}

func (p *progress) follow(d *dialog.Dialog, busy bool) {
	if widgets.SetVisible(p.content, busy) {
		d.Content().Refresh()
	}
	if activity, ok := p.work.Activity(); ok && busy {
		p.text.Present(activity.Text, widgets.ColorNameQuiet)
		p.bar.SetValue(activity.Done)
	}
}
