package compare

import (
	"context"
	"io/fs"
	"slices"
	"strings"

	"shoplab/app/internal/lab/catalog"
	"shoplab/app/internal/league"
	"shoplab/instances"
	"shoplab/instances/formats"
	"shoplab/solver"
	"shoplab/solver/experiment"
	"shoplab/viz"
)

// Variations is the number of shops in a league for which none were chosen.
const Variations = 20

// A Source gets a league's instances, in the background.
type Source func(context.Context) (list []*instances.Instance, notes []string, err error)

// League ranks the dispatch rules, and the user's formulas and programs, over several instances.
type League struct {
	experiments *Experiments
	pins        *Pins
	documents   fs.FS
	runProgram  solver.ProgramRunner
	chosen      Source
	remarks     []string // among the notices
}

// NewLeague returns one that has not been run.
func NewLeague(experiments *Experiments, pins *Pins, documents fs.FS, runProgram solver.ProgramRunner) *League {
	return &League{experiments: experiments, pins: pins, documents: documents, runProgram: runProgram}
}

// Variations returns random shops like the one on screen.
func (l *League) Variations() Source {
	in, seed := l.experiments.core.Instance(), l.experiments.sliders.Settings().Seed
	return func(context.Context) ([]*instances.Instance, []string, error) {
		list, err := league.Variations(in, Variations, seed)
		return list, nil, err
	}
}

// Choose returns the listed instances, and keeps them for another run.
func (l *League) Choose(listings []catalog.Listing) Source {
	l.chosen = func(context.Context) ([]*instances.Instance, []string, error) {
		list, err := load(listings)
		return list, nil, err
	}
	return l.chosen
}

// ChooseFolder is Choose for the files of a folder.
func (l *League) ChooseFolder(dir string) Source {
	read := func(path string) ([]*instances.Instance, error) {
		file, err := formats.ReadFS(l.documents, path, formats.Options{})
		if err != nil {
			return nil, err
		}
		return file.Instances, nil
	}
	l.chosen = func(ctx context.Context) ([]*instances.Instance, []string, error) {
		return league.ReadFolder(ctx, l.documents, dir, read)
	}
	return l.chosen
}

// Chosen returns the instances that were chosen last, or nil.
func (l *League) Chosen() Source { return l.chosen }

// own lists the formulas and programs that are pinned or in force, once each, for the objective in force.
func (l *League) own() (entrants []experiment.Entrant) {
	inForce := l.experiments.sliders.Settings()
	add := func(name string, settings solver.Settings) {
		settings.Objective = inForce.Objective
		same := func(e experiment.Entrant) bool {
			return e.Settings.SameMethod(settings) && len(e.Settings.Differences(settings)) == 0
		}
		if league.IsOwn(settings.Method) && settings.Text() != "" && !slices.ContainsFunc(entrants, same) {
			entrants = append(entrants, league.Entrant(name, settings))
		}
	}
	for _, pin := range l.pins.List() {
		name := pin.Name
		if name == pinName(pin.Result.Settings) { // the user has not named it
			name = ""
		}
		add(name, pin.Result.Settings)
	}
	add("", inForce)
	return entrants
}

// Commands lists those of the programs that would take part.
func (l *League) Commands() (commands []string) {
	for _, entrant := range l.own() {
		if entrant.Settings.Method == solver.Program {
			commands = append(commands, entrant.Settings.Program)
		}
	}
	return commands
}

// Run starts the league. A program takes part only if its command is among those that the user has allowed.
func (l *League) Run(source Source, allowed ...string) {
	e, settings := l.experiments, l.experiments.sliders.Settings()
	own := slices.DeleteFunc(l.own(), func(entrant experiment.Entrant) bool {
		return entrant.Settings.Method == solver.Program && !slices.Contains(allowed, entrant.Settings.Program)
	})
	runExperiment(e, "League table", viz.League, &e.reports.League, leagueStatus,
		func(ctx context.Context, options experiment.Options[experiment.League]) (*experiment.League, error) {
			list, notes, err := source(ctx)
			if err != nil {
				return nil, err
			}
			options.RunProgram = l.runProgram
			plan := experiment.LeaguePlan{Instances: list, Notes: notes}
			plan.Entrants = append(league.Rules(list, settings), own...)
			return experiment.RunLeague(ctx, plan, options)
		}, l.tellRemarks)
}

// tellRemarks puts a league's in place of the last one's. What a built-in rule misses is left to the chart.
func (l *League) tellRemarks(table *experiment.League) {
	notices := l.experiments.core.Notices
	notices.Withdraw(func(note string) bool { return slices.Contains(l.remarks, note) })
	l.remarks = slices.Clone(table.Notes)
	for i, entrant := range table.Entrants {
		if league.IsOwn(entrant.Settings.Method) {
			for _, miss := range table.Misses(i) {
				l.remarks = append(l.remarks, strings.Join(strings.Fields(miss), " ")) // the banner has two lines
			}
		}
	}
	notices.AddNotes(l.remarks)
}

// Rows returns the league's table, or nil.
func (l *League) Rows() experiment.Rows { return rowsOf(l.experiments.reports.League) }
