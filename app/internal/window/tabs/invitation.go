package tabs

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"shoplab/app/internal/widgets"
	"shoplab/app/internal/window/ui"
	"shoplab/viz"
)

// An offer says what an experiment's page is for, and starts it.
type offer struct {
	question, answer, button string
	start                    func()
}

func (t *Tabs) offers() map[viz.Chart]offer {
	env := t.env
	return map[viz.Chart]offer{
		viz.Sweep: {
			"What does a setting do?",
			"A sweep solves this shop across the range of the setting above, " +
				"with the others as on the sliders, and draws the results " +
				"with their uncertainty. A second setting makes it a heat map. Click a point to load its settings.",
			"Sweep", t.sweep.start,
		},
		viz.Methods: {
			"Which method suits this shop?",
			"Every method that can solve it gets a turn, from the instant dispatch rules to the searches. " +
				"The chart sets the quality of each against its time. It takes some seconds.",
			"Compare all methods", env.Experiments.CompareMethods,
		},
		viz.Table2: {
			"Do the paper's results hold?",
			"Table 2 of the paper compares annealing with and without commonalities on ten benchmarks. " +
				"This solves the same ten with the present settings, and draws our figures beside the paper's.",
			"The paper's ten", env.RunPaperTable,
		},
		viz.League: t.leagueOffer(),
	}
}

// An invitation covers an experiment's page until it is run.
type invitation struct {
	content  *fyne.Container
	ground   *canvas.Rectangle
	question *widgets.Line
	answer   *widget.Label
	button   *widgets.Button
	offers   map[viz.Chart]offer
	shown    offer
}

func newInvitation(t *Tabs) *invitation {
	v := &invitation{
		ground:   &canvas.Rectangle{},
		question: widgets.NewHeading(""),
		answer:   widgets.Paragraph(""),
		offers:   t.offers(),
	}
	v.question.Align, v.answer.Alignment = fyne.TextAlignCenter, fyne.TextAlignCenter
	v.button = ui.Button(t.env.Host, "", theme.MediaPlayIcon(), "", func() { v.shown.start() })
	card := container.NewVBox(v.question, v.answer, container.NewHBox(layout.NewSpacer(), v.button, layout.NewSpacer()))
	v.content = container.New(cardLayout{}, v.ground, card)
	v.content.Hide()
	return v
}

// invites reports whether the page in front waits for its experiment.
func (t *Tabs) invites() bool { return t.env.Experiments.Awaited(t.env.Display.Chart()) }

// afterFirstRun holds controls that give way to the invitation.
func (t *Tabs) afterFirstRun(controls ...fyne.CanvasObject) fyne.CanvasObject {
	box := container.NewHBox(controls...)
	t.follow(func() { widgets.SetVisible(box, !t.invites()) })
	return container.NewStack(box) // whoever lays out the row may hide this in turn
}

// update reports whether it came or went.
func (v *invitation) update(chart viz.Chart, wanted bool) (changed bool) {
	changed = widgets.SetVisible(v.content, wanted)
	if !wanted {
		return changed
	}
	o, ground := v.offers[chart], theme.Color(theme.ColorNameBackground)
	v.shown = o
	if changed || v.answer.Text != o.answer || v.ground.FillColor != ground {
		v.ground.FillColor = ground
		v.question.Present(o.question, theme.ColorNameForeground)
		v.button.Present(o.button, widget.HighImportance)
		v.answer.SetText(o.answer)
		v.content.Refresh()
	}
	return changed
}

// cardLayout fills the room with a ground, and puts a card of readable width a little above its middle.
type cardLayout struct{}

func (cardLayout) MinSize([]fyne.CanvasObject) fyne.Size { return fyne.Size{} }

func (cardLayout) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	ground, card, width := objects[0], objects[1], min(40*widgets.Em(), size.Width)
	ground.Resize(size)
	card.Resize(fyne.NewSize(width, size.Height)) // wrapped text knows its height only once it has a width
	height := card.MinSize().Height
	widgets.Place(card, (size.Width-width)/2, max(size.Height-height, 0)*0.4, width, height)
}
