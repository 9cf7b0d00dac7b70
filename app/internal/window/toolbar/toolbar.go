package toolbar

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"shoplab/app/internal/lab/compare"
	"shoplab/app/internal/lab/core"
	"shoplab/app/internal/lab/display"
	"shoplab/app/internal/lab/home"
	"shoplab/app/internal/lab/runs"
	"shoplab/app/internal/lab/sliders"
	"shoplab/app/internal/phrase"
	"shoplab/app/internal/widgets"
	"shoplab/app/internal/window/dialog"
	"shoplab/app/internal/window/ui"
	"shoplab/instances"
	"shoplab/solver"
)

// Env is what the toolbar needs from outside.
type Env struct {
	ui.Current
	Host    ui.Host
	Dialogs *dialog.Stack
	Shop    *core.Shop
	Display *display.Display
	Prefs   *home.Prefs
	Sliders *sliders.Sliders
	Solving *runs.Solving
	Pins    *compare.Pins

	SetKind func(instances.Kind)
	// The dialogs that its buttons open.
	ChooseInstance, OpenFile, Export func()
}

// Toolbar gives way to a presentation.
type Toolbar struct {
	Content *fyne.Container

	env Env

	instance, reset, firstPhase, laterPhases, pin *widgets.Button
	method                                        *methodMenu
	kind, preset                                  *widgets.Select
	kinds                                         []instances.Kind // in the menu, which follows the shop a moment later
	live                                          *widgets.Check
	row, methodControls, searchControls           *fyne.Container
	presets, phases                               *fyne.Container
}

// New builds the toolbar.
func New(env Env) *Toolbar {
	t := &Toolbar{env: env}
	t.instance = ui.Button(env.Host, "", theme.MenuDropDownIcon(),
		"Choose among the built-in instances and those you have opened (Ctrl+I).", env.ChooseInstance)
	t.instance.IconPlacement = widget.ButtonIconTrailingText
	open := ui.Button(env.Host, "Open…", theme.FolderOpenIcon(),
		"Open instances, a lab file, an exported chart or a lesson (Ctrl+O). Dropping a file works too.", env.OpenFile)

	t.kind = t.newKindMenu()
	t.method = newMethodMenu(env)
	t.preset = widgets.NewSelect(ui.Titles(solver.Presets(), phrase.Preset),
		func(i int) { env.Sliders.UsePreset(solver.Presets()[i]) })
	t.preset.OnPointed = ui.Hinted(env.Host,
		"Paper has the paper's numbers. Tuned is the same method on the same budget, with better settings.")
	t.reset = ui.Button(env.Host, "Reset", nil, "Put every slider back to the preset.",
		func() { env.Sliders.UsePreset(env.Sliders.Preset()) })

	run := ui.Button(env.Host, "Run", theme.MediaPlayIcon(), "Run every phase (Ctrl+R).", env.Solving.RunAll)
	run.Importance = widget.HighImportance
	t.firstPhase = ui.Button(env.Host, "Phase 1", nil, "Run phase 1 alone (Ctrl+1).", env.Solving.RunFirstPhase)
	t.laterPhases = ui.Button(env.Host, "Phase 2", nil,
		"Run phase 2 on the phase 1 that is there, with the present thresholds and penalties (Ctrl+2).",
		env.Solving.RunLaterPhases)
	t.live = widgets.NewCheck("Live", env.Solving.SetLive)
	t.pin = ui.Button(env.Host, "Pin", nil, "Keep this result, to compare it with others (Ctrl+P).", env.Pins.Pin)
	export := ui.Button(env.Host, "Export…", theme.DocumentSaveIcon(),
		"Save charts, tables or the replay (Ctrl+E).", env.Export)

	t.methodControls = container.NewHBox(widgets.Caption("  Method"), t.method.Select)
	t.presets = container.NewHBox(widgets.Caption("  Preset"), t.preset, t.reset)
	t.phases = container.NewHBox(t.firstPhase, t.laterPhases)
	t.searchControls = container.NewHBox(t.presets, widgets.Caption(" "), run, t.phases, t.live)
	t.row = container.NewHBox(t.instance, t.kind, open, t.methodControls, t.searchControls, layout.NewSpacer(), t.pin, export)
	t.Content = container.NewVBox(container.NewHScroll(t.row), widget.NewSeparator())
	return t
}

// Update follows the state.
func (t *Toolbar) Update() {
	env := t.env
	widgets.SetVisible(t.Content, !env.Display.On(display.Presenting))
	nameLength := 20
	if env.Shop.KindMatters() { // that menu needs the room
		nameLength = 12
	}
	if text := ui.Shorten(env.Instance().Name, nameLength) + "  " + env.Instance().Size(); text != t.instance.Text {
		t.instance.SetText(text)
		t.row.Refresh()
	}
	t.updateKind()
	if t.method.update() {
		t.row.Refresh()
	}
	widgets.SetVisibleIn(t.row, t.methodControls, env.Sliders.Compares())
	widgets.SetVisibleIn(t.row, t.searchControls, env.Sliders.Searches())
	widgets.SetVisibleIn(t.row, t.presets, env.Sliders.Improves() || env.Sliders.CanSweep() || env.Sliders.Modified())
	widgets.SetVisibleIn(t.row, t.phases, env.Sliders.Improves())
	widgets.SetVisibleIn(t.row, t.pin, env.Sliders.Compares())
	t.preset.Present(phrase.Preset(env.Sliders.Preset()))
	t.live.Present(env.Prefs.Live())
	widgets.SetEnabled(env.Sliders.PresetsDiffer(), t.preset)
	widgets.SetEnabled(env.Sliders.Modified(), t.reset)
	widgets.SetEnabled(env.Settings().PhaseCount() > 1, t.firstPhase)
	widgets.SetEnabled(env.Solving.CanRunLaterPhases(), t.laterPhases)
	widgets.SetEnabled(env.Result() != nil, t.pin)
}
