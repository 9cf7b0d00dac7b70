package window

import (
	"slices"

	"fyne.io/fyne/v2"

	"shoplab/app/internal/lab/display"
	"shoplab/app/internal/lesson"
	"shoplab/app/internal/window/menus"
	"shoplab/instances"
)

func (w *Window) commands() []menus.Menu {
	return []menus.Menu{
		{Title: "File", Commands: w.fileCommands()},
		{Title: "Edit", Commands: w.editCommands()},
		{Title: "Objective", Commands: w.objectiveCommands()},
		{Title: "Run", Commands: w.runCommands()},
		{Title: "View", Commands: w.viewCommands()},
		{Title: "Lessons", Commands: w.lessonCommands()},
		{Title: "Help", Commands: []menus.Command{
			{Label: "Keys", Key: menus.Plain(fyne.KeyF1), Act: func() { w.menus.ShowKeys() }},
			{Label: "This instance and its bounds", Act: w.showInstanceFacts},
			{Label: "About Shoplab", Act: w.showAbout},
		}},
	}
}

func (w *Window) fileCommands() []menus.Command {
	return []menus.Command{
		{Label: "Open…", Key: menus.Control(fyne.KeyO), Act: w.open},
		{Label: "Open with a layout…", Act: w.openWithLayout},
		{Label: "Open a link…", Act: w.askForLink},
		{Label: "Choose an instance…", Key: menus.Control(fyne.KeyI), Act: w.picker.ChooseInstance},
		{Label: "Open a schedule to check…", Act: w.AskForSchedule},
		{Label: "Reopen replaced work", Act: w.lab.ReopenReplaced},
		menus.Separator,
		{Label: "New instance…", Key: menus.Control(fyne.KeyN), Act: w.editor.NewInstance},
		{Label: "Generate an instance…", Key: menus.Control(fyne.KeyG), Act: w.editor.Generate},
		menus.Separator,
		{Label: "Save lab…", Key: menus.Control(fyne.KeyS), Act: w.export.SaveLab},
		{Label: "Save instance…", Act: w.export.SaveInstance},
		{Label: "Save schedule…", Act: w.export.SaveSchedule},
		{Label: "Export…", Key: menus.Control(fyne.KeyE), Act: w.export.Export},
		{Label: "Copy link", Act: w.copyLink},
		w.classAddressCommand(),
		menus.Separator,
		{Label: menus.QuitLabel, Key: menus.Control(fyne.KeyQ), Act: w.Quit, Useful: w.canQuit},
	}
}

func (w *Window) editCommands() []menus.Command {
	s, hasOrders := w.lab, w.lab.Shop.HasOrders
	return []menus.Command{
		{Label: "Undo", Key: menus.Control(fyne.KeyZ), Act: func() { s.Go(-1) }},
		{Label: "Redo", Key: menus.Control(fyne.KeyY), Act: func() { s.Go(1) }},
		menus.Separator,
		{Label: "Work by hand", Key: menus.Plain(fyne.KeyH), Act: s.Hand.Resume, Useful: hasOrders},
		{Label: "Start from a random schedule", Act: s.Hand.StartFromRandom, Useful: hasOrders},
		{Label: "Select the next operation", Key: menus.Typed('.'), Act: func() { s.Hand.MarkNeighbour(1) }},
		{Label: "Select the previous operation", Key: menus.Typed(','), Act: func() { s.Hand.MarkNeighbour(-1) }},
		{
			Label: "Move it earlier", Key: menus.Control(fyne.KeyComma), Act: func() { s.Hand.ShiftMarked(-1) },
			Useful: hasOrders,
		},
		{
			Label: "Move it later", Key: menus.Control(fyne.KeyPeriod), Act: func() { s.Hand.ShiftMarked(1) },
			Useful: hasOrders,
		},
		{Label: "Move it to its next machine", Key: menus.Plain(fyne.KeyM), Act: s.Hand.SendMarkedOn, Useful: hasOrders},
		menus.Separator,
		{Label: "Orient the edges", Act: s.Orienter.StartBlank, Useful: s.Shop.OrientsByHand},
		{Label: "Step through the longest path", Act: s.Orienter.StartLongestPath, Useful: s.Shop.OrientsByHand},
		menus.Separator,
		{Label: "Edit the instance…", Act: w.editor.EditInstance},
		w.openShopCommand(),
		{Label: "Copy as command", Key: menus.Control(fyne.KeyK), Act: w.copyCommand},
	}
}

// openShopCommand is the way there for a job shop, which has no menu of kinds.
func (w *Window) openShopCommand() menus.Command {
	s := w.lab
	isOpen := func() bool { return s.Shop.Parts().Kind == instances.Open }
	return menus.Command{
		Label: "Treat it as an open shop", Checked: isOpen,
		Useful: func() bool { return slices.Contains(s.Shop.Kinds(), instances.Open) },
		Act: func() {
			if isOpen() {
				s.SetKind(instances.Plain)
			} else {
				s.SetKind(instances.Open)
			}
		},
	}
}

func (w *Window) runCommands() []menus.Command {
	s, hasOrders, searches := w.lab, w.lab.Shop.HasOrders, w.lab.Sliders.Searches
	flipLive := func() { s.Solving.SetLive(!s.Prefs.Live()) }
	return []menus.Command{
		{Label: "Run", Key: menus.Control(fyne.KeyR), Act: s.Solving.RunAll, Useful: searches},
		{Label: "Phase 1 alone", Key: menus.Control(fyne.Key1), Act: s.Solving.RunFirstPhase, Useful: searches},
		{Label: "Phase 2 alone", Key: menus.Control(fyne.Key2), Act: s.Solving.RunLaterPhases, Useful: searches},
		{Label: "Continue from the schedule on screen", Act: s.Hand.ContinueByAnnealing, Useful: hasOrders},
		{Label: "Prove it", Act: s.Proof.Start, Useful: searches},
		{Label: "Stop, or go back", Key: menus.Plain(fyne.KeyEscape), Act: s.Escape},
		{Label: "Live", Key: menus.Control(fyne.KeyL), Act: flipLive, Checked: s.Prefs.Live, Useful: searches},
		menus.Separator,
		{Label: "Play or pause the replay", Key: menus.Plain(fyne.KeySpace), Act: s.PlayOrPause},
		{Label: "Next improvement", Key: menus.Plain(fyne.KeyN), Act: s.Replay.NextImprovement, Useful: s.Sliders.Improves},
		menus.Separator,
		{Label: "Pin the result", Key: menus.Control(fyne.KeyP), Act: s.Pins.Pin, Useful: s.Sliders.Compares},
		{Label: "SA against SA+C", Act: s.Pins.ComparePaper, Useful: searches},
		{Label: "Repeat the comparison on 10 seeds", Act: s.Pins.Repeat, Useful: searches},
		{Label: "Compare all methods", Act: s.Experiments.CompareMethods, Useful: s.Sliders.Compares},
		{Label: "The paper's Table 2", Act: w.picker.RunPaperTable, Useful: searches},
		{Label: "Sweep", Act: w.tabs.StartSweep, Useful: s.Sliders.CanSweep},
	}
}

func (w *Window) viewCommands() []menus.Command {
	s, searches := w.lab, w.lab.Sliders.Searches
	var list []menus.Command
	for i, tab := range s.Display.AllTabs() {
		show := func() { s.Display.ShowTab(tab) }
		useful := func() bool { return searches() || tab.Page() != nil }
		list = append(list, menus.Command{Label: string(tab.Name), Key: menus.Typed('1' + rune(i)), Act: show, Useful: useful})
	}
	flipDark := func() { s.Prefs.SetDark(!s.Prefs.Dark()) }
	flip := func(option display.Switch, k menus.Key) menus.Command {
		on := func() bool { return s.Display.On(option) }
		return menus.Command{Label: option.Label, Key: k, Act: func() { s.Display.Set(option, !on()) }, Checked: on}
	}
	swaps := flip(display.Swaps, menus.Plain(fyne.KeyA))
	sideBySide := flip(display.SideBySide, menus.Plain(fyne.KeyS))
	swaps.Useful, sideBySide.Useful = s.Shop.HasOrders, func() bool { return !s.Shop.IsPreemptive() }
	return append(list,
		menus.Command{Label: "Next chart of the tab", Key: menus.Plain(fyne.KeyC), Act: s.Display.NextChart},
		menus.Separator,
		menus.Command{
			Label: "Next run", Key: menus.Typed(']'), Act: func() { s.Runs.SelectNeighbour(1) },
			Useful: searches,
		},
		menus.Command{
			Label: "Previous run", Key: menus.Typed('['), Act: func() { s.Runs.SelectNeighbour(-1) },
			Useful: searches,
		},
		menus.Command{Label: "Best run", Key: menus.Plain(fyne.KeyB), Act: s.Runs.SelectBest, Useful: searches},
		menus.Separator,
		menus.Command{Label: "Zoom in", Key: menus.Typed('+'), Act: func() { w.tabs.ZoomBy(1.5) }},
		menus.Command{Label: "Zoom out", Key: menus.Typed('-'), Act: func() { w.tabs.ZoomBy(1 / 1.5) }},
		menus.Command{Label: "Fit", Key: menus.Typed('0'), Act: s.Fit},
		menus.Separator,
		swaps, sideBySide,
		menus.Command{Label: "Dark theme", Key: menus.Control(fyne.KeyD), Act: flipDark, Checked: s.Prefs.Dark},
		flip(display.Presenting, menus.PresentingKey(w.config.System)),
		menus.Command{Label: "Sliders of a presentation…", Act: w.presented.Choose, Useful: searches},
	)
}

func (w *Window) lessonCommands() []menus.Command {
	s := w.lab
	course, err := lesson.Course()
	if err != nil {
		s.Notices.Warn(err.Error())
	}
	var list []menus.Command
	if own := w.config.Handout.Lessons; len(own) > 0 {
		list = append(list, menus.Command{Label: "From your lecturer", FoldOut: w.startLessons(own)}, menus.Separator)
	}
	for _, chapter := range course {
		lessons := w.startLessons(chapter.Lessons)
		switch {
		case chapter.Title == lesson.PaperChapter: // one click away
			list = append(list, menus.Separator)
			list = append(list, lessons...)
		case len(lessons) > 1:
			list = append(list, menus.Command{Label: chapter.Title, FoldOut: lessons})
		default:
			list = append(list, lessons...)
		}
	}
	return append(list, menus.Separator,
		menus.Command{Label: "Next step", Key: menus.Plain(fyne.KeyPageDown), Act: func() { w.turnPage(1) }},
		menus.Command{Label: "Previous step", Key: menus.Plain(fyne.KeyPageUp), Act: func() { w.turnPage(-1) }},
		menus.Command{Label: "Close the lesson", Act: s.Lessons.Close},
		menus.Separator,
		menus.Command{Label: "Open a lesson…", Act: func() { w.asker.Open("Open a lesson", s.Lessons.Open) }},
		menus.Command{Label: "Export a worksheet…", Act: w.export.ExportWorksheet},
		menus.Command{Label: "Set homework…", Act: w.homework.Set},
		menus.Command{Label: "Mark homework…", Act: w.homework.Mark},
	)
}

// startLessons returns a command for each lesson.
func (w *Window) startLessons(lessons []*lesson.Lesson) (list []menus.Command) {
	for _, l := range lessons {
		list = append(list, menus.Command{Label: l.Title, Act: func() { w.lab.Lessons.Show(l, 0) }})
	}
	return list
}

// turnPage serves a presenter's clicker: the lesson's steps, or else the tabs.
func (w *Window) turnPage(direction int) {
	if s := w.lab; s.Lessons.Place().Lesson != nil {
		s.Lessons.Turn(direction)
	} else {
		s.Display.NextTab(direction)
	}
}

func (w *Window) objectiveCommands() []menus.Command {
	s, compares := w.lab, w.lab.Sliders.Compares
	var list []menus.Command
	for _, objective := range instances.Objectives() {
		list = append(list, menus.Command{
			Label:   objective.Title() + " (" + objective.Symbol() + ")",
			Checked: func() bool { return s.Settings().Objective == objective },
			Act: func() {
				if objective.NeedsDueDates() && !s.Shop.Parts().DueDates {
					w.editor.AskForDueDates(objective)
				} else {
					s.Sliders.SetObjective(objective)
				}
			},
		})
	}
	return append(list, menus.Separator,
		menus.Command{
			Label: "Give the shop due dates…",
			Act:   func() { w.editor.AskForDueDates(s.Settings().Objective) },
		},
		menus.Separator,
		menus.Command{Label: "Log book", Key: menus.Plain(fyne.KeyL), Act: s.LogBook.Show, Useful: compares},
		menus.Command{
			Label: "Keep the schedule in the log book", Key: menus.Plain(fyne.KeyK), Act: s.LogBook.Keep,
			Useful: compares,
		},
		menus.Command{Label: "Solve for each objective", Act: s.LogBook.SolveForEach, Useful: compares},
	)
}
