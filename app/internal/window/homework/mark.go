package homework

import (
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"shoplab/app/internal/phrase"
	"shoplab/app/internal/widgets"
	"shoplab/app/internal/window/dialog"
	"shoplab/app/internal/window/ui"
)

// markDialog asks for a set and its hand-ins, and shows the verdicts.
type markDialog struct {
	*dialog.Dialog
	env             Env
	set, handIns    *widgets.Line
	table           *widgets.Table
	remark, outcome *widget.Label
	feedback        *sheetView
	progress        *progress
}

// Mark asks for a set of homework and what was handed in, and marks that.
func (env Env) Mark() {
	asker, marker := env.Asker, env.Marker
	d := &markDialog{
		Dialog: env.Dialogs.New("Mark homework", "Close"), env: env, set: pathLine(), handIns: pathLine(),
		table: widgets.NewTable(), remark: widgets.Paragraph(""), outcome: widgets.Paragraph(""),
		feedback: newSheetView(env, 1), progress: newProgress(env.Work),
	}
	d.table.OnRow = marker.Select
	d.table.RightAligned = func(column int) bool { return column >= 3 }
	d.outcome.Selectable = true
	d.Offer("Mark", nil, marker.Mark)
	d.Aside(d.progress.content)
	d.OnUpdate = d.follow
	set := widgets.NewButton("Set…", nil, func() { asker.FolderOrZip("Choose a set of homework", marker.ChooseSet) })
	handIns := container.NewHBox(
		widgets.NewButton("Folder…", nil, func() { asker.Folder("Choose the hand-ins' folder", marker.ChooseHandIns) }),
		widgets.NewButton("Zip…", nil, func() { asker.Open("Choose a zip of hand-ins", marker.ChooseHandIns) }))
	fields := widgets.Form(
		widgets.Field("Homework", widgets.Row(set, d.set, nil)),
		widgets.Field("Hand-ins", widgets.Row(handIns, d.handIns, nil)))
	student := container.NewBorder(scrolling(5.4, d.remark), nil, nil, nil, d.feedback.content)
	d.Show(dialogWidth, dialogHeight,
		container.NewBorder(fields, scrolling(4, d.outcome), widgets.Sized(46, 0, d.table), nil, student))
}

func (d *markDialog) follow() {
	marker := d.env.Marker
	d.set.Present(marker.Set().Dir, theme.ColorNameForeground)
	d.handIns.Present(marker.HandIns(), theme.ColorNameForeground)
	headings, lines := marker.Table()
	d.table.Present(headings, lines, marker.Selected())
	widgets.PresentText(d.remark, marker.Remark())
	empty := "There is no schedule to show."
	if lines == nil {
		empty = "Choose what Set homework made, and what was handed in. " +
			"A file is a student's if their name or id is in its name."
	}
	d.feedback.follow(marker.Feedback(), "", empty)
	d.describeOutcome()
	d.progress.follow(d.Dialog, marker.Busy())
	widgets.SetEnabled(marker.CanMark(), d.Main)
}

func (d *markDialog) describeOutcome() {
	text, importance := d.env.Marker.Outcome(), widget.MediumImportance
	switch chosen := d.env.Marker.Set(); {
	case chosen.Err != nil:
		text, importance = ui.Sentence(chosen.Err.Error()), widget.DangerImportance
	case chosen.Set != nil && text == "":
		text = ui.Sentence(phrase.Count(len(chosen.Set.Assignments), "student") + ": " + chosen.Set.Plan.String())
	}
	present(d.outcome, text, importance)
}
