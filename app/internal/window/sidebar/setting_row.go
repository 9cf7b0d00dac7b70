package sidebar

import (
	"fyne.io/fyne/v2"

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
	// title and kind, its first line, are nil unless the setting is of a kind of commonality.
	title *fyne.Container
	kind  *widgets.Line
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
	r.content = widgets.Row(r.titleLabel(), r.slider, widgets.Sized(valueWidth, 0, r.value))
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

// newSameWork returns the switch that goes with the sliders of the cooling.
func newSameWork(env Env) *widgets.Check {
	check := widgets.NewCheck("Same work", env.Sliders.SetSameWork)
	check.OnPointed = ui.Hinted(env.Host,
		"Tick this first, then move Start t, Cooling or End t: Step length follows, and the iterations stay.")
	return check
}
