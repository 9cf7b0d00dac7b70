package headline

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"shoplab/app/internal/lab/display"
	"shoplab/app/internal/lab/explore"
	"shoplab/app/internal/lab/proof"
	"shoplab/app/internal/lab/runs"
	"shoplab/app/internal/lab/sliders"
	"shoplab/app/internal/lab/stage"
	"shoplab/app/internal/widgets"
	"shoplab/app/internal/window/ui"
	"shoplab/solver/experiment"
)

// Env is what the headline needs from outside.
type Env struct {
	ui.Current
	Host     ui.Host
	Display  *display.Display
	Stage    *stage.Stage
	Sliders  *sliders.Sliders
	Solving  *runs.Solving
	Proof    *proof.Proof
	Explorer *explore.Explorer
}

// Headline stands over the tabs.
type Headline struct {
	Content *fyne.Container

	env           Env
	top           *fyne.Container
	first, second *widgets.Line
	effect        *widgets.Line // in the second's place
	warning       *widget.Label
	proof         *widgets.Button
	scores        *scoreboard
}

// New builds the headline.
func New(env Env) *Headline {
	h := &Headline{
		env:     env,
		first:   widgets.NewLine("", theme.ColorNameForeground),
		second:  widgets.NewLine("", widgets.ColorNameQuiet),
		warning: &widget.Label{Importance: widget.WarningImportance, TextStyle: fyne.TextStyle{Bold: true}},
	}
	h.first.SizeName, h.first.Bold = theme.SizeNameSubHeadingText, true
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
	h.top = widgets.Row(nil, h.first, container.NewHBox(h.warning, h.proof))
	h.scores = newScoreboard(env)
	h.Content = container.New(widgets.Tight(), h.top, container.NewStack(h.second, h.effect), h.scores.content)
	return h
}

// Update follows the state, and reports whether that changed the height.
func (h *Headline) Update() (resized bool) {
	env := h.env
	first, second := env.Stage.Headline()
	color := theme.ColorNameForeground
	if env.Solving.Stale() && !env.Solving.Busy() {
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
	if offer := env.Proof.Offer(); offer.Label != h.proof.Text {
		h.proof.SetText(offer.Label)
		widgets.SetVisible(h.proof, offer.Act != nil)
		h.top.Refresh()
	}
	if warning := env.Solving.Warning(); warning != h.warning.Text {
		h.warning.SetText(warning)
		h.top.Refresh()
	}
	return resized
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
