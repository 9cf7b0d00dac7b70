package tabs

import (
	"fmt"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"shoplab/app/internal/lab/catalog"
	"shoplab/app/internal/lab/compare"
	"shoplab/app/internal/lab/display"
	"shoplab/app/internal/phrase"
	"shoplab/app/internal/widgets"
	"shoplab/app/internal/window/ui"
)

func (t *Tabs) leagueOffer() offer {
	return offer{
		"Which rule is best, and not only on this shop?",
		fmt.Sprintf("The dispatch rules meet on %d variations of this shop, each with other durations, and are ranked "+
			"by their distance from the best. Your formula or program takes part, and so do those that you have pinned.",
			compare.Variations),
		"Run the league", func() { t.runLeague(t.env.League.Variations()) },
	}
}

func (t *Tabs) leagueActions() fyne.CanvasObject {
	env := t.env
	choose := ui.Button(env.Host, "Other instances…", nil, "Run the league on those of your choice, or on a folder.",
		func() {
			env.ChooseForLeague(
				func(listings []catalog.Listing) { t.runLeague(env.League.Choose(listings)) },
				func(dir string) { t.runLeague(env.League.ChooseFolder(dir)) })
		})
	again := ui.Button(env.Host, "Again", theme.MediaPlayIcon(),
		"Run the league on the instances that you chose, with the formulas and programs as they are now.",
		func() { t.runLeague(env.League.Chosen()) })
	variations := ui.Button(env.Host, "Variations", theme.MediaPlayIcon(),
		fmt.Sprintf("Run the league on %d variations of this shop, with the formulas and programs as they are now.",
			compare.Variations), t.leagueOffer().start)
	row := container.NewHBox(t.afterFirstRun(t.check(display.AsTable)), choose, again, t.afterFirstRun(variations))
	t.follow(func() { widgets.SetVisibleIn(row, again, env.League.Chosen() != nil) })
	return row
}

// runLeague shows the programs' commands first, since a pin may come from somebody's file.
func (t *Tabs) runLeague(source compare.Source) {
	league := t.env.League
	commands := league.Commands()
	if commands == nil {
		league.Run(source)
		return
	}
	d := t.env.Dialogs.New("Start "+phrase.Count(len(commands), "program")+"?", "Cancel")
	d.Aside(widgets.NewButton("Run without programs", nil, func() {
		d.Close()
		league.Run(source)
	}))
	d.Accept("Start", func() { league.Run(source, commands...) })
	warning := widgets.Paragraph("The league starts each command on this computer, once for each instance:")
	list := widgets.Paragraph(strings.Join(commands, "\n"))
	list.TextStyle.Monospace = true
	d.Show(46, 20, container.NewBorder(warning, nil, nil, nil, container.NewVScroll(list)))
}
