package headline

import (
	"cmp"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/widget"

	"shoplab/app/internal/lab/display"
	"shoplab/app/internal/lab/stage"
	"shoplab/app/internal/widgets"
	"shoplab/app/internal/window/ui"
	"shoplab/instances"
)

// scoreboard has a button for each objective, with its value for the schedule on
// screen. A classic shop under the makespan goes without it.
type scoreboard struct {
	env          Env
	content, row *fyne.Container
	label        fyne.CanvasObject
	buttons      map[instances.Objective]*widgets.Button
}

func newScoreboard(env Env) *scoreboard {
	b := &scoreboard{env: env, row: container.NewHBox(), buttons: map[instances.Objective]*widgets.Button{}}
	b.label = widgets.Caption("Objective")
	b.row.Add(b.label)
	for _, objective := range instances.Objectives() {
		hint := objective.Title() + " of the schedule on screen. Click to make it the objective."
		b.buttons[objective] = ui.Button(env.Host, "", nil, hint,
			func() { env.Sliders.SetObjective(objective) })
		b.row.Add(b.buttons[objective])
	}
	b.content = container.New(layout.NewCustomPaddedLayout(3, 0, 0, 0), container.NewHScroll(b.row))
	b.content.Hide()
	return b
}

// update reports whether the board came or went.
func (b *scoreboard) update() bool {
	env := b.env
	scores := env.Stage.Scores()
	changed := widgets.SetVisible(b.label, !env.Display.On(display.Presenting)) // large type leaves it no room
	for objective, button := range b.buttons {
		at := slices.IndexFunc(scores, func(score stage.Score) bool { return score.Objective == objective })
		changed = widgets.SetVisible(button, at >= 0) || changed
		if at < 0 {
			continue
		}
		text, importance := objective.Symbol()+"  "+cmp.Or(scores[at].Text, "–"), widget.MediumImportance
		if objective == env.Settings().Objective {
			importance = widget.HighImportance
		}
		changed = changed || text != button.Text
		button.Present(text, importance)
	}
	if widgets.SetVisible(b.content, len(scores) > 0) {
		return true
	}
	if changed {
		b.row.Refresh()
	}
	return false
}
