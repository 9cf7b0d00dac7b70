package window

import (
	"shoplab/app/internal/parcel"
	"shoplab/app/internal/widgets"
	"shoplab/app/internal/window/chartpane"
	"shoplab/app/internal/window/dialog"
	"shoplab/app/internal/window/editor"
	"shoplab/app/internal/window/export"
	"shoplab/app/internal/window/filedialog"
	"shoplab/app/internal/window/footer"
	"shoplab/app/internal/window/headline"
	"shoplab/app/internal/window/homework"
	"shoplab/app/internal/window/importer"
	"shoplab/app/internal/window/menus"
	"shoplab/app/internal/window/picker"
	"shoplab/app/internal/window/sidebar"
	"shoplab/app/internal/window/status"
	"shoplab/app/internal/window/tabs"
	"shoplab/app/internal/window/toolbar"
	"shoplab/app/internal/window/trail"
	"shoplab/app/internal/window/ui"
)

// buildDialogs comes first: the other parts open them.
func (w *Window) buildDialogs(h ui.Host) {
	s := w.lab
	w.dialogs = dialog.NewStack(h)
	w.asker = filedialog.New(filedialog.Env{
		Host: h, Dialogs: w.dialogs, Chooser: w.config.Files,
		Memory: s.Prefs, Exists: s.Exports.Exists, Say: s.Notices.Say,
		Downloads: parcel.Downloads(w.config.Documents),
	})
	w.importer = importer.Env{Host: h, Dialogs: w.dialogs, Files: s.Files, NewImport: s.NewImport}
	w.editor = editor.Env{
		Current: s, Host: h, Dialogs: w.dialogs, System: w.config.System,
		Shop: s.Shop, Library: s.Library, NewDraft: s.NewDraft, GiveDueDates: s.GiveDueDates,
	}
	w.homework = homework.Env{
		Host: h, Dialogs: w.dialogs, Asker: w.asker, Work: s.Work, Prefs: s.Prefs, Setter: s.Setter, Marker: s.Marker,
	}
	w.picker = picker.Env{
		Host: h, Dialogs: w.dialogs, Asker: w.asker,
		Library: s.Library, RunTable: s.Experiments.RunTable,
		OpenFile: w.open, NewInstance: w.editor.NewInstance, Generate: w.editor.Generate,
	}
}

// buildCharts makes the parts that show a chart.
func (w *Window) buildCharts(h ui.Host) {
	s := w.lab
	w.charts = chartpane.NewGroup(chartpane.Env{
		Current: s, Host: h, Dialogs: w.dialogs,
		Display: s.Display, Stage: s.Stage, Hand: s.Hand, Replay: s.Replay,
		NewPainter: s.NewPainter, Click: s.Click, Sliders: s.Sliders, DragEliteCut: s.DragEliteCut,
		Theme:      func() widgets.Theme { return w.theme },
		SlowFrames: w.config.System.InBrowser(),
		OnPainted:  w.onPainted,
		OnPointed:  w.onPointed,
	})
	settings := sidebar.Env{
		Current: s, Host: h, Dialogs: w.dialogs, Charts: w.charts,
		Shop: s.Shop, Display: s.Display, Sliders: s.Sliders, Lessons: s.Lessons, Prefs: s.Prefs,
		Solving: s.Solving, Asker: w.asker, System: w.config.System,
	}
	w.sidebar, w.presented = sidebar.New(settings), sidebar.NewPresented(settings)
	w.tabs = tabs.New(tabs.Env{
		Current: s, Host: h, Dialogs: w.dialogs, Charts: w.charts,
		Shop: s.Shop, Display: s.Display, Pins: s.Pins, LogBook: s.LogBook, Experiments: s.Experiments,
		Replay: s.Replay, Hand: s.Hand, Orienter: s.Orienter, Fit: s.Fit, CanFit: s.CanFit, Sweepable: s.Sliders.Sweepable,
		RunPaperTable: w.picker.RunPaperTable, ChooseForTable: w.picker.ChooseForTable,
		League: s.League, ChooseForLeague: w.picker.ChooseForLeague,
	})
	w.footer = footer.New(footer.Env{
		Current: s, Host: h, Charts: w.charts,
		Trail:   trail.New(trail.Env{Host: h, Sliders: s.Sliders, Explorer: s.Explorer}),
		Display: s.Display, Stage: s.Stage, Notices: s.Notices, PlayOrPause: s.PlayOrPause,
	})
	w.export = export.Env{
		Current: s, Host: h, Dialogs: w.dialogs, Asker: w.asker, InSight: w.tabs,
		Display: s.Display, Stage: s.Stage, Replay: s.Replay, Runs: s.Runs, Pins: s.Pins, Activities: s.Activities,
		Explorer: s.Explorer, Prefs: s.Prefs, Files: s.Files, Exports: s.Exports, NewPainter: s.NewPainter,
	}
}

// buildBars makes the rows round the charts.
func (w *Window) buildBars(h ui.Host) {
	s := w.lab
	w.toolbar = toolbar.New(toolbar.Env{
		Current: s, Host: h, Dialogs: w.dialogs, Shop: s.Shop, SetKind: s.SetKind,
		Display: s.Display, Prefs: s.Prefs, Sliders: s.Sliders, Solving: s.Solving, Pins: s.Pins,
		ChooseInstance: w.picker.ChooseInstance, OpenFile: w.open, Export: w.export.Export,
	})
	w.headline = headline.New(headline.Env{
		Current: s, Host: h, Dialogs: w.dialogs, Shop: s.Shop, SetHarmless: s.SetHarmless,
		Display: s.Display, Stage: s.Stage, Sliders: s.Sliders, Solving: s.Solving,
		Proof: s.Proof, Explorer: s.Explorer,
	})
	w.notes = status.NewNotes(w.dialogs, s.Notices, s.Files)
	w.status = status.NewBar(status.Env{
		Current: s, System: w.config.System,
		Work: s.Work, Notices: s.Notices, Display: s.Display, Shop: s.Shop, Runs: s.Runs, Stop: s.Stop,
		MarkedText: w.charts.MarkedText, MessageElsewhere: w.footer.ShowsMessage,
	})
}

// buildMenus comes last: its commands belong to the other parts.
func (w *Window) buildMenus(h ui.Host) {
	w.menus = menus.New(menus.Env{
		Window: w.fyne, Host: h, Dialogs: w.dialogs, System: w.config.System,
		OnHistory: w.lab.Go, OnOtherKey: w.onArrow,
	}, w.commands())
}
