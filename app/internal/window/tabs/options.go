package tabs

import (
	"cmp"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"shoplab/app/internal/lab/commonalities"
	"shoplab/app/internal/lab/display"
	"shoplab/app/internal/widgets"
	"shoplab/app/internal/window/ui"
	"shoplab/instances"
	"shoplab/viz"
)

// optionRows holds what stands beside a tab's page buttons.
func (t *Tabs) optionRows() map[display.TabName]fyne.CanvasObject {
	return map[display.TabName]fyne.CanvasObject{
		display.ScheduleTab:      t.scheduleOptions(),
		display.GraphTab:         t.graphOptions(),
		display.ConvergenceTab:   t.convergenceOptions(),
		display.CommonalitiesTab: t.commonalityOptions(),
		display.CompareTab:       t.compare.options(t),
		display.TreeTab:          container.NewHBox(layout.NewSpacer(), t.replayButton()),
		display.SweepTab:         t.sweep.options(t),
	}
}

// follow registers a function that keeps a control in step with the state.
func (t *Tabs) follow(update func()) { t.updates = append(t.updates, update) }

// check returns a switch that folds away when its row is full.
func (t *Tabs) check(option display.Switch) fyne.CanvasObject {
	shown := t.env.Display
	check := widgets.NewCheck(option.Label, func(on bool) { shown.Set(option, on) })
	t.follow(func() { check.Present(shown.On(option)) })
	return container.New(foldable{}, check)
}

// radioButton is one of several buttons of which the one in force stands out.
func (t *Tabs) radioButton(label, hint string, inForce func() bool, choose func()) *widgets.Button {
	button := ui.Button(t.env.Host, label, nil, hint, choose)
	t.follow(func() {
		if inForce() {
			button.Present(label, widget.HighImportance)
		} else {
			button.Present(label, widget.MediumImportance)
		}
	})
	return button
}

// withPages puts a button for each page before a tab's options, while there is a
// choice. options may be nil.
func (t *Tabs) withPages(tab *display.Tab, options fyne.CanvasObject) *foldingRow {
	shown, buttons := t.env.Display, container.NewHBox()
	for _, page := range tab.Pages {
		inForce := func() bool { return tab.Page() == page }
		buttons.Add(t.radioButton(page.Label, page.Hint, inForce, func() { shown.ShowPage(page) }))
	}
	row := newFoldingRow(t.env.Host, buttons, cmp.Or[fyne.CanvasObject](options, layout.NewSpacer()))
	t.follow(func() {
		offered, changed := 0, false
		for i, page := range tab.Pages {
			changed = widgets.SetVisible(buttons.Objects[i], page.Offered()) || changed
			if page.Offered() {
				offered++
			}
		}
		if widgets.SetVisible(buttons, offered > 1) || changed {
			row.content.Refresh()
		}
	})
	return row
}

func (t *Tabs) machineSelect() *widgets.Select {
	const mostListed = 500
	env := t.env
	list := widgets.NewSelect([]string{"All machines"}, env.Display.SetMachine)
	var listed *instances.Instance
	t.follow(func() {
		options := list.Options
		if listed != env.Instance() {
			listed, options = env.Instance(), slices.Clone(options[:1])
			for machine := range min(len(listed.Machines), mostListed) {
				options = append(options, listed.MachineName(machine))
			}
		}
		first := "All machines"
		if env.Display.Chart() == viz.Agreement { // it shows one, and picks that itself
			first = "Any machine"
		}
		if options[0] != first {
			options = slices.Concat([]string{first}, options[1:])
		}
		list.PresentOptions(options, env.Display.Machine())
	})
	return list
}

func (t *Tabs) fitButton() *widgets.Button {
	env := t.env
	fit := ui.Button(env.Host, "Fit", nil,
		"Show the whole chart, and shrink the axes to it (0). The wheel, + and − zoom; a drag pans.", env.Fit)
	t.follow(func() { widgets.SetEnabled(env.CanFit(), fit) })
	return fit
}

func (t *Tabs) replayButton() *widgets.Button {
	env := t.env
	replay := ui.Button(env.Host, "Replay", nil, "Watch this run in slow motion (Space).", env.Replay.StartWithSteps)
	t.follow(func() { widgets.SetEnabled(env.Replay.Possible(), replay) })
	return replay
}

func (t *Tabs) scheduleOptions() fyne.CanvasObject {
	env := t.env
	orderSwitches := container.NewHBox(
		t.check(display.Slack), t.check(display.AllCritical), t.check(display.Swaps), t.check(display.Commonalities))
	ganttSwitches := container.NewHBox(t.check(display.ByJob), t.check(display.IdleTime), orderSwitches)
	beside := t.check(display.SideBySide)
	byHand := ui.Button(env.Host, "By hand", nil,
		"Change the order yourself, and try to beat the annealer (H).", env.Hand.Resume)
	row := container.NewHBox(ganttSwitches, beside, layout.NewSpacer(), t.fitButton(), t.replayButton(), byHand)
	t.follow(func() {
		plain := env.Display.Chart() == viz.DueDates || env.Display.Chart() == viz.Relaxation
		widgets.SetVisibleIn(row, ganttSwitches, !plain && !env.Shop.IsProject())
		widgets.SetVisibleIn(ganttSwitches, orderSwitches, env.Shop.HasOrders())
		widgets.SetVisibleIn(row, beside, !env.Shop.IsPreemptive())
		widgets.SetVisibleIn(row, byHand, env.Shop.HasOrders())
	})
	return row
}

func (t *Tabs) graphOptions() fyne.CanvasObject {
	env := t.env
	graphSwitches := container.NewHBox(t.check(display.ByTime), t.check(display.AllCritical), t.check(display.Commonalities))
	shopControls := container.NewHBox(t.machineSelect(), graphSwitches)
	exercises := container.NewHBox(
		ui.Button(env.Host, "Orient", nil,
			"Direct the edges one at a time, on a small instance.", env.Orienter.StartBlank),
		ui.Button(env.Host, "Longest path", nil,
			"Step through the calculation node by node, on a small instance.", env.Orienter.StartLongestPath))
	beside, fit, replay := t.check(display.SideBySide), t.fitButton(), t.replayButton()
	row := container.NewHBox(shopControls, beside, layout.NewSpacer(), fit, exercises, replay)
	t.follow(func() {
		isProject, hasChart := env.Shop.IsProject(), env.Display.Layout() != display.TableAlone
		widgets.SetVisibleIn(shopControls, graphSwitches, env.Display.Chart() != viz.Model)
		widgets.SetVisibleIn(row, shopControls, !isProject)
		widgets.SetVisibleIn(row, exercises, env.Shop.OrientsByHand())
		widgets.SetVisibleIn(row, replay, isProject)
		widgets.SetVisibleIn(row, beside, hasChart)
		widgets.SetVisibleIn(row, fit, hasChart)
	})
	return row
}

func (t *Tabs) convergenceOptions() fyne.CanvasObject {
	env := t.env
	part := func(label, hint string, part viz.Part) *widgets.Button {
		return t.radioButton(label, hint, func() bool { return env.Display.Part() == part },
			func() { env.Display.SetPart(part) })
	}
	parts := container.NewHBox(
		part("Both", "The selected run beside all runs.", ""),
		part("This run", "The selected run. Click the plot to replay it from there.", viz.OneRun),
		part("All runs", "The median and the band of each phase.", viz.AllRuns))
	t.follow(func() { widgets.SetVisible(parts, !env.Settings().Method.Proves()) })
	return container.NewHBox(parts, layout.NewSpacer(), t.fitButton(), t.replayButton())
}

func (t *Tabs) commonalityOptions() fyne.CanvasObject {
	shown := t.env.Display
	machine, count := t.machineSelect(), widgets.NewLine("", widgets.ColorNameQuiet)
	count.Align = fyne.TextAlignTrailing
	row := widgets.Row(machine, count, t.fitButton())
	t.follow(func() {
		widgets.SetVisibleIn(row, machine, !t.env.Shop.Parts().Kind.OneOrder())
		widgets.SetEnabled(shown.Chart() == viz.Precedence || shown.Chart() == viz.Agreement, machine)
		caption := ""
		if table, ok := shown.Page().Table.(*commonalities.Table); ok {
			caption = table.Caption()
		}
		count.Present(caption, theme.ColorNameForeground)
	})
	return row
}
