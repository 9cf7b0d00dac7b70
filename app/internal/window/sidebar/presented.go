package sidebar

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"shoplab/app/internal/lab/display"
	"shoplab/app/internal/lab/sliders"
	"shoplab/app/internal/widgets"
	"shoplab/app/internal/window/ui"
	"shoplab/solver"
)

// presentedColumns is how many sliders a row of the bar holds.
const presentedColumns = 2

// Presented is the bar of those sliders that the lecturer keeps for a presentation.
type Presented struct {
	Content *fyne.Container

	env      Env
	grid     *fyne.Container
	sameWork *widgets.Check
	rows     []*settingRow
}

// NewPresented builds the bar.
func NewPresented(env Env) *Presented {
	p := &Presented{env: env, grid: container.NewGridWithColumns(presentedColumns), sameWork: newSameWork(env)}
	choose := ui.Button(env.Host, "", theme.SettingsIcon(), "Choose the sliders of a presentation.", p.Choose)
	side := container.NewVBox(container.NewHBox(p.sameWork, choose))
	p.Content = container.NewVBox(widgets.Row(nil, p.grid, side), widget.NewSeparator())
	p.Content.Hide()
	return p
}

// inUse lists the settings that the method uses on this shop.
func (p *Presented) inUse() []solver.Setting {
	idle := func(setting solver.Setting) bool { return !setting.Matters(p.env.Instance(), p.env.Settings()) }
	return slices.DeleteFunc(p.env.Settings().All(), idle)
}

// Update follows the state, and reports whether that changed the height. A lesson brings its own sliders.
func (p *Presented) Update() (resized bool) {
	env := p.env
	var kept []solver.Setting
	if env.Display.On(display.Presenting) && env.Lessons.Place().Lesson == nil {
		leftOut := func(setting solver.Setting) bool { return !slices.Contains(env.Prefs.Presented(), setting.Name) }
		kept = slices.DeleteFunc(p.inUse(), leftOut)
	}
	isRowOf := func(row *settingRow, setting solver.Setting) bool { return row.setting.Name == setting.Name }
	if !slices.EqualFunc(p.rows, kept, isRowOf) {
		p.arrange(kept)
		resized = true
	}
	for _, row := range p.rows {
		row.update(env.Settings())
	}
	p.sameWork.Present(env.Sliders.SameWork())
	return resized
}

func (p *Presented) arrange(kept []solver.Setting) {
	p.rows, p.grid.Objects = nil, nil
	for _, setting := range kept {
		row := newSettingRow(p.env, setting)
		p.rows = append(p.rows, row)
		p.grid.Add(container.New(layout.NewCustomPaddedLayout(0, 0, 0, widgets.Em()), row.content))
	}
	widgets.SetVisible(p.sameWork, slices.ContainsFunc(kept, sliders.ShapesCooling))
	widgets.SetVisible(p.Content, len(kept) > 0)
	p.Content.Refresh()
}

// Choose asks which sliders a presentation keeps.
func (p *Presented) Choose() {
	prefs, checks := p.env.Prefs, container.NewGridWithColumns(3)
	for _, setting := range p.inUse() {
		check := widgets.NewCheck(setting.Title(), func(on bool) { prefs.SetPresented(setting.Name, on) })
		check.Present(slices.Contains(prefs.Presented(), setting.Name))
		checks.Add(check)
	}
	text := "These stay over the chart during a presentation."
	if len(checks.Objects) == 0 {
		text = p.env.Settings().Method.Title() + " has no settings."
	}
	d := p.env.Dialogs.New("Sliders of a presentation", "Close")
	d.Show(54, 0, container.NewVBox(widgets.Paragraph(text), checks))
}
