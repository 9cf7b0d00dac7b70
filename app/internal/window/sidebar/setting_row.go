package sidebar

import (
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"shoplab/app/internal/lab/sliders"
	"shoplab/app/internal/widgets"
	"shoplab/app/internal/window/ui"
	"shoplab/solver"
)

// A settingRow is a slider with its value, or a list of choices.
type settingRow struct {
	setting solver.Setting
	content fyne.CanvasObject
	slider  *widgets.Slider
	value   *widgets.Entry
	choice  *widgets.Select
}

func newSettingRow(env Env, setting solver.Setting) *settingRow {
	r, scale := &settingRow{setting: setting}, sliders.Scale{Setting: setting}
	if setting.Choices != nil {
		r.choice = widgets.NewSelect(ui.Titles(setting.Choices, func(c solver.Choice) string { return string(c) }),
			func(index int) { env.Sliders.Set(setting, float64(index)) })
		r.choice.OnPointed = ui.Hinted(env.Host, setting.Help)
		r.content = widgets.Row(settingLabel(setting.Label), r.choice, nil)
		return r
	}
	hint := ui.Hinted(env.Host, setting.Help+" The mark is at "+setting.Format(setting.Paper)+".")
	r.slider = widgets.NewSlider(scale.Position(setting.Paper),
		func(position float64) { env.Sliders.Drag(setting, scale.Value(position)) },
		func(direction int) { env.Sliders.Set(setting, scale.Step(setting.Get(env.Settings()), direction)) })
	r.slider.OnReleased = env.Sliders.Release
	r.value = widgets.NewEntry("")
	r.value.OnCommit = func(text string) { env.Sliders.Type(setting.Name, text) }
	r.slider.OnPointed, r.value.OnFocus = hint, ui.Hinted(env.Host, setting.Help+" Type "+setting.Range()+".")
	r.content = widgets.Row(titleLabel(setting), r.slider, widgets.Sized(valueWidth, 0, r.value))
	return r
}

func (r *settingRow) update(settings solver.Settings) {
	if r.choice != nil {
		r.choice.Present(r.setting.Text(settings))
		return
	}
	r.slider.Present(sliders.Scale{Setting: r.setting}.Position(r.setting.Get(settings)))
	r.value.Present(r.setting.Text(settings))
}

func settingLabel(text string) fyne.CanvasObject {
	return widgets.Sized(labelWidth, 0, widgets.NewLine(text, theme.ColorNameForeground))
}

// titleLabel puts the last word of a long title, such as "threshold", on a small line of its own.
func titleLabel(setting solver.Setting) fyne.CanvasObject {
	kind, part, long := strings.Cut(setting.Title(), ") ")
	if !long {
		return settingLabel(setting.Title())
	}
	below := widgets.NewLine(part, widgets.ColorNameQuiet)
	below.SizeName = theme.SizeNameCaptionText
	lines := container.New(twoLines{}, widgets.NewLine(kind+")", theme.ColorNameForeground), below)
	return widgets.Sized(labelWidth, 0, lines)
}

// twoLines sets two lines so close that they take the height of a control.
type twoLines struct{}

func (twoLines) MinSize([]fyne.CanvasObject) fyne.Size { return fyne.Size{} }

func (twoLines) Layout(lines []fyne.CanvasObject, size fyne.Size) {
	widgets.Place(lines[0], 0, 0, size.Width, 0.52*size.Height)
	widgets.Place(lines[1], 0, 0.5*size.Height, size.Width, 0.44*size.Height)
}

// newSameWork returns the switch that goes with the sliders of the cooling.
func newSameWork(env Env) *widgets.Check {
	check := widgets.NewCheck("Same work", env.Sliders.SetSameWork)
	check.OnPointed = ui.Hinted(env.Host,
		"Hold the number of iterations: Step length makes up for a change of Start t, Cooling or End t.")
	return check
}
