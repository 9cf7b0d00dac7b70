package tabs

import (
	"fmt"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"shoplab/app/internal/lab/display"
	"shoplab/app/internal/widgets"
	"shoplab/app/internal/window/ui"
	"shoplab/solver/experiment"
	"shoplab/viz"
)

// compareTab has the controls for pins, for all methods and for the paper's table.
type compareTab struct {
	env     Env
	verdict *fyne.Container

	sides    [2]*widgets.Select
	repeat   *widgets.Button
	sentence *widgets.Line
	details  *widget.Label
}

func newCompareTab(env Env) *compareTab {
	c := &compareTab{env: env, sentence: widgets.NewLine("", theme.ColorNameForeground), details: widgets.Paragraph("")}
	c.sentence.Bold = true
	for side := range c.sides {
		c.sides[side] = widgets.NewSelect(nil, func(index int) { env.Pins.SetPair(side, index-1) })
	}
	c.repeat = ui.Button(env.Host, "Repeat on 10 seeds", nil,
		"Run the whole experiment again on other seeds: only that can back a claim about the settings.",
		env.Pins.Repeat)
	choice := container.NewHBox(widgets.Caption("Compare"), widgets.Sized(17, 0, c.sides[0]), widgets.Caption("with"),
		widgets.Sized(17, 0, c.sides[1]), layout.NewSpacer(), c.repeat)
	details := widgets.Sized(0, 3.6, container.NewVScroll(c.details))
	c.verdict = container.New(widgets.Tight(), container.NewHScroll(choice), c.sentence, details)
	return c
}

// options shows the buttons of the page in front.
func (c *compareTab) options(t *Tabs) fyne.CanvasObject {
	env, logBook := c.env, c.logBookActions(t)
	actions := map[viz.Chart]fyne.CanvasObject{
		viz.Compare: c.pinActions(t),
		viz.Methods: c.methodActions(t),
		viz.Table2:  c.tableActions(t),
		viz.League:  t.leagueActions(),
	}
	row := container.NewHBox(layout.NewSpacer(), logBook,
		actions[viz.Compare], actions[viz.Methods], actions[viz.Table2], actions[viz.League])
	t.follow(func() {
		inLogBook := env.Display.Page().Table == display.Table(env.LogBook)
		widgets.SetVisibleIn(row, logBook, inLogBook)
		for chart, buttons := range actions {
			widgets.SetVisibleIn(row, buttons, !inLogBook && chart == env.Display.Chart())
		}
		c.update()
	})
	return row
}

func (c *compareTab) pinActions(t *Tabs) fyne.CanvasObject {
	env := c.env
	rename := ui.Button(env.Host, "Rename…", nil, "Give the marked pin another name. Click a row to mark it.", c.rename)
	restore := ui.Button(env.Host, "Restore", nil, "Put the marked pin's settings and result back on screen.",
		func() { env.Pins.Restore(env.Pins.Picked()) })
	remove := ui.Button(env.Host, "Remove", nil, "Remove the marked pin.", func() { env.Pins.Remove(env.Pins.Picked()) })
	paper := ui.Button(env.Host, "SA against SA+C", theme.MediaPlayIcon(),
		"Pin plain annealing and the two phases, with as many runs each, as the paper does.", env.Pins.ComparePaper)
	row := container.NewHBox(rename, restore, remove, paper)
	t.follow(func() {
		widgets.SetVisibleIn(row, paper, env.Shop.HasOrders())
		widgets.SetEnabled(len(env.Pins.List()) > 0, rename, restore, remove)
	})
	return row
}

func (c *compareTab) logBookActions(t *Tabs) fyne.CanvasObject {
	env := c.env
	show := ui.Button(env.Host, "Show", nil,
		"Put the marked schedule on screen. Click a row to mark it.", env.LogBook.ShowPicked)
	remove := ui.Button(env.Host, "Remove", nil,
		"Take the marked schedule out. A pin is removed on its own page.", env.LogBook.RemovePicked)
	keep := ui.Button(env.Host, "Keep", nil, "Put the schedule on screen into the log book (K).", env.LogBook.Keep)
	eachObjective := ui.Button(env.Host, "Each objective", theme.MediaPlayIcon(),
		"Keep this method's best schedule for each objective.", env.LogBook.SolveForEach)
	eachMethod := ui.Button(env.Host, "Each method", theme.MediaPlayIcon(),
		"Add each method's best schedule for this objective; a timed search gets 2 s.", func() {
			env.Experiments.CompareMethods()
			env.LogBook.Show()
		})
	t.follow(func() {
		widgets.SetEnabled(env.LogBook.CanShow(), show)
		widgets.SetEnabled(env.LogBook.CanRemove(), remove)
	})
	return container.NewHBox(show, remove, keep, eachObjective, eachMethod)
}

func (c *compareTab) methodActions(t *Tabs) fyne.CanvasObject {
	run := ui.Button(c.env.Host, "Compare all methods", theme.MediaPlayIcon(),
		"Solve this instance with every method; a timed search gets 2 s.", c.env.Experiments.CompareMethods)
	return t.afterFirstRun(t.check(display.AsTable), run)
}

func (c *compareTab) tableActions(t *Tabs) fyne.CanvasObject {
	env := c.env
	others := ui.Button(env.Host, "Other instances…", nil,
		"Make the same table for instances of your choice.", env.ChooseForTable)
	paper := ui.Button(env.Host, "The paper's ten", theme.MediaPlayIcon(),
		"Solve the ten instances of the paper's Table 2 with the present settings. "+
			"Genetic tabu search adds its third column.", env.RunPaperTable)
	return container.NewHBox(t.afterFirstRun(t.check(display.AsTable)), others, t.afterFirstRun(paper))
}

func (c *compareTab) update() {
	env := c.env
	if env.Display.Chart() != viz.Compare {
		return
	}
	names := ui.Titles(env.Pins.List(), func(pin experiment.Pin) string { return pin.Name })
	if len(names) < 2 {
		names = nil
	}
	phases := []string{"nothing", "nothing"}
	if env.Result() != nil && len(env.Result().Phases) > 1 {
		phases = []string{"Phase 1 of this result", fmt.Sprintf("Phase %d of this result", len(env.Result().Phases))}
	}
	widgets.SetEnabled(names != nil, c.sides[0], c.sides[1])
	for side, phase := range phases {
		c.sides[side].PresentOptions(append([]string{phase}, names...), env.Pins.Pair()[side]+1)
	}
	verdict := env.Pins.Verdict()
	c.sentence.Present(verdict.Sentence, theme.ColorNameForeground)
	widgets.PresentText(c.details, verdict.Details)
	widgets.SetEnabled(verdict.CanRepeat, c.repeat)
}

func (c *compareTab) rename() {
	env, pin := c.env, c.env.Pins.Picked()
	if pin < 0 {
		return
	}
	d := env.Dialogs.New("Rename the pin", "Cancel")
	name := d.Entry(env.Pins.List()[pin].Name)
	d.Accept("Rename", func() { env.Pins.Rename(pin, name.Text) })
	d.Show(30, 0, name)
	env.Host.Canvas().Focus(name)
	name.SelectAll()
}
