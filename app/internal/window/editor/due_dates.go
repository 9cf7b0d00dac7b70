package editor

import (
	"errors"
	"strconv"
	"strings"

	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"shoplab/app/internal/widgets"
	"shoplab/app/internal/window/ui"
	"shoplab/instances"
)

// AskForDueDates offers to give the shop due dates, for an objective. It stays open
// over a factor that is refused.
func (env Env) AskForDueDates(objective instances.Objective) {
	d, problem := env.Dialogs.New("Give the shop due dates", "Cancel"), widgets.NewLine("", theme.ColorNameError)
	text := "Each job is due at its release time plus the factor times its total time; " +
		"1.3 is tight and 1.6 is loose. " +
		"The first fifth of the jobs get weight 4, the last fifth 1, and the rest 2. " +
		"This makes a copy of " + env.Instance().Name + ". For dates of your own, use Edit > Edit the instance."
	if env.Shop.Parts().Precedence {
		text += " A job's total time includes the least that it must wait for its predecessors."
	}
	if objective.NeedsDueDates() && !env.Shop.Parts().DueDates {
		text = objective.Title() + " needs due dates, and this shop has none.\n\n" + text
	}
	factor := d.Entry("1.3")
	d.Offer("Give due dates", nil, func() {
		number, err := parseFactor(factor.Text)
		if err == nil {
			err = env.GiveDueDates(number, objective)
		}
		if err != nil {
			problem.Present(ui.Sentence(err.Error()), theme.ColorNameError)
		} else {
			d.Close()
		}
	})
	field := widgets.Form(widgets.Field("Tightness factor", factor))
	d.Show(44, 0, container.NewVBox(widgets.Paragraph(text), field, problem))
	env.Host.Canvas().Focus(factor)
	factor.SelectAll()
}

// parseFactor also takes a decimal comma.
func parseFactor(text string) (float64, error) {
	factor, err := strconv.ParseFloat(strings.Replace(strings.TrimSpace(text), ",", ".", 1), 64)
	if err != nil {
		return 0, errors.New("the due-date factor must be a number, such as 1.3")
	}
	return factor, nil
}
