package headline

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"shoplab/app/internal/lab/core"
	"shoplab/app/internal/lab/display"
	"shoplab/app/internal/lab/explore"
	"shoplab/app/internal/lab/proof"
	"shoplab/app/internal/lab/runs"
	"shoplab/app/internal/lab/sliders"
	"shoplab/app/internal/lab/stage"
	"shoplab/app/internal/widgets"
	"shoplab/app/internal/window/dialog"
	"shoplab/app/internal/window/ui"
	"shoplab/instances"
	"shoplab/solver/experiment"
)

// Env is what the headline needs from outside.
type Env struct {
	ui.Current
	Host     ui.Host
	Dialogs  *dialog.Stack
	Shop     *core.Shop
	Display  *display.Display
	Stage    *stage.Stage
	Sliders  *sliders.Sliders
	Solving  *runs.Solving
	Proof    *proof.Proof
	Explorer *explore.Explorer
	// SetHarmless declares a part that is left out harmless, or takes that back.
	SetHarmless func(name string, harmless bool)
}

// Headline stands over the tabs.
type Headline struct {
	Content *fyne.Container

	env           Env
	top, below    *fyne.Container
	first, second *widgets.Line
	effect        *widgets.Line // in the second's place
	warning       *widget.Label
	proof         *widgets.Button
	leftOut       *widgets.Button
	qualification *widgets.Hotspot // over the first line
	bound         *widgets.Hotspot // there too, while it speaks of a bound and has no qualification
	interval      *widgets.Hotspot // over the second line, while it has a ±
	stated        *widgets.Button  // offers the objective of the file's title
	scores        *scoreboard
}

// New builds the headline.
func New(env Env) *Headline {
	h := &Headline{
		env:     env,
		first:   widgets.NewHeading(""),
		second:  widgets.NewLine("", widgets.ColorNameQuiet),
		warning: &widget.Label{Importance: widget.WarningImportance, TextStyle: fyne.TextStyle{Bold: true}},
	}
	h.effect = widgets.NewLine("", theme.ColorNameForeground)
	h.effect.SizeName, h.effect.Bold = widgets.SizeNameLead, true
	h.proof = widgets.NewButton("", nil, func() {
		if offer := env.Proof.Offer(); offer.Act != nil {
			env.Host.ClearHint()
			offer.Act()
		}
	})
	h.proof.OnPointed = func(over bool) { env.Host.Hint(env.Proof.Offer().Hint, over) }
	h.proof.Hide()
	h.first.Shorten, h.second.Shorten = ui.Qualifying(env), ui.Qualifying(env)
	h.qualification = widgets.NewHotspot(h.showLeftOut)
	h.bound = widgets.NewHotspot(env.Display.ShowBound)
	h.interval = widgets.NewHotspot(nil)
	h.interval.OnPointed = func(over bool) {
		env.Host.Hint("± gives a 95 % interval for the difference of the means: luck seldom puts it further off.", over)
	}
	h.leftOut = ui.Button(env.Host, "", nil, "List what the file has and the shop lacks, and say what is harmless.",
		h.showLeftOut)
	h.stated = ui.Button(env.Host, "", nil, "Choose the objective that the file's title names.",
		func() { env.Sliders.SetObjective(env.Instance().StatedObjective) })
	h.leftOut.Hide()
	h.stated.Hide()
	buttons := container.NewHBox(h.warning, h.leftOut, h.proof)
	h.top = widgets.Row(nil, container.NewStack(h.first, h.bound, h.qualification), buttons)
	offer := container.New(layout.NewCustomPaddedLayout(3, 0, 0, 0), h.stated)
	h.below = widgets.Row(nil, container.NewStack(h.second, h.effect, h.interval), offer)
	h.scores = newScoreboard(env)
	h.Content = container.New(widgets.Tight(), h.top, h.below, h.scores.content)
	return h
}

// Update follows the state, and reports whether that changed the height.
func (h *Headline) Update() (resized bool) {
	env := h.env
	first, second := env.Stage.Headline()
	color := theme.ColorNameForeground
	if h.outOfDate() {
		color = widgets.ColorNameQuiet
	}
	resized = h.scores.update()
	h.first.Present(first, color)
	effect, effectColor := h.effectLine()
	if effect != "" {
		second = ""
	}
	h.second.Present(second, widgets.ColorNameQuiet)
	h.effect.Present(effect, effectColor)
	widgets.SetVisible(h.interval, strings.Contains(second+effect, "±"))
	present(h.proof, env.Proof.Offer().Label, h.top)
	if warning := env.Solving.Warning(); warning != h.warning.Text {
		h.warning.SetText(warning)
		h.top.Refresh()
	}
	qualification := env.Instance().Qualification()
	widgets.SetVisible(h.qualification, qualification != "" && strings.Contains(first, qualification))
	widgets.SetVisible(h.bound, !h.qualification.Visible() && !env.Shop.IsProject() && speaksOfBound(first))
	present(h.leftOut, leftOutLabel(env.Instance()), h.top)
	return present(h.stated, h.statedLabel(), h.below) || resized
}

// outOfDate reports whether the result is not that of the sliders, and no other is on its way.
func (h *Headline) outOfDate() bool {
	waitsForRun := h.env.Solving.Stale() && !h.env.Solving.Busy()
	return waitsForRun || h.env.Sliders.Fault() != nil
}

// speaksOfBound reports whether a line holds a value against a bound or an optimum.
func speaksOfBound(line string) bool {
	return strings.Contains(line, "bound") || strings.Contains(line, "optim")
}

// present hides a button that has no text, and reports whether the text has changed.
func present(button *widgets.Button, text string, row *fyne.Container) bool {
	if text == button.Text {
		return false
	}
	button.SetText(text)
	widgets.SetVisible(button, text != "")
	row.Refresh()
	return true
}

// statedLabel offers the objective of the file's title, unless that is in force.
func (h *Headline) statedLabel() string {
	stated := h.env.Instance().StatedObjective
	applies := slices.Contains(h.env.Shop.Objectives(), stated)
	if !applies || stated == instances.Makespan || stated == h.env.Settings().Objective {
		return ""
	}
	return "Minimise " + stated.Symbol() + ", as the title says"
}

// effectLine says what the last change did, over the result that it gave.
func (h *Headline) effectLine() (string, fyne.ThemeColorName) {
	effect, ok := h.env.Explorer.Effect()
	switch {
	case !ok || h.env.Stage.Mode() != stage.Results:
		return "", widgets.ColorNameQuiet
	case effect.Finding == "":
		return effect.Change + " …", widgets.ColorNameQuiet
	case effect.Comparison.Verdict == experiment.Better:
		return effect.Sentence(), theme.ColorNameSuccess
	case effect.Comparison.Verdict == experiment.Worse:
		return effect.Sentence(), theme.ColorNameError
	}
	return effect.Sentence(), theme.ColorNameForeground
}

// Effect returns the sentence on the last change, if there is one.
func (h *Headline) Effect() string { return h.effect.Text() }

// Text returns the first line.
func (h *Headline) Text() string { return h.first.Text() }
