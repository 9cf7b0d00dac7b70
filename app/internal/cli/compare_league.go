package cli

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"shoplab/app/internal/labfile"
	"shoplab/app/internal/league"
	"shoplab/app/internal/phrase"
	"shoplab/app/internal/program"
	"shoplab/instances"
	"shoplab/internal/storage"
	"shoplab/solver/experiment"
	"shoplab/viz"
)

const maxVariations = 500

// leagueFlags are those of compare that bear on several instances and entrants.
type leagueFlags struct {
	League     bool     `group:"League" help:"Make a league table even of one instance."`
	Formulas   string   `group:"League" placeholder:"FILE" help:"Enter the formulas of a text file, one to a line, such as Ada: d - R."`
	Variations int      `group:"League" placeholder:"N" help:"Take N random variations of each instance in its place; --seed chooses them."`
	DueFactor  *float64 `group:"League" placeholder:"F" help:"Give every instance due dates and weights, as convert does."`
}

// gather returns the instances of all files, folders and names, and notes on the files of a folder that have none.
func (c *compareCommand) gather(s *session) (plan experiment.LeaguePlan, err error) {
	read := func(source string) ([]*instances.Instance, error) { return c.read(s, source) }
	for _, source := range c.Instances {
		var list []*instances.Instance
		var notes []string
		if meansFolder(s, source) {
			c.League.League = true
			list, notes, err = league.ReadFolder(context.Background(), storage.Disk(), source, read)
		} else {
			list, err = read(source)
		}
		if err != nil {
			return plan, err
		}
		plan.Instances, plan.Notes = append(plan.Instances, list...), append(plan.Notes, notes...)
	}
	if c.Name != "" {
		plan.Instances, err = pickSome(plan.Instances, c.Name, strings.Join(c.Instances, ", "))
	}
	if err == nil {
		plan.Instances, err = c.Read.Kind.apply(plan.Instances)
	}
	if err == nil {
		plan.Instances, err = withDueDates(s, c.League.DueFactor, plan.Instances...)
	}
	if err != nil {
		return plan, err
	}
	s.shop = plan.Instances[0]
	return plan, s.ignoring.check(c.Read.Ignore)
}

// read leaves --as for later if --name may yet drop a shop that cannot be of that kind.
func (c *compareCommand) read(s *session, source string) ([]*instances.Instance, error) {
	list, err := c.Read.read(s, source)
	if err != nil || c.Name != "" {
		return list, err
	}
	return c.Read.Kind.apply(list)
}

// meansFolder lets an instance's name win over a folder's.
func meansFolder(s *session, source string) bool {
	if !isFolder(source) {
		return false
	}
	_, err := s.library.Find(source)
	return err != nil
}

// pickSome takes one name, or else several with commas between them.
func pickSome(list []*instances.Instance, names, source string) (picked []*instances.Instance, err error) {
	if in, err := pick(list, names, source); err == nil {
		return []*instances.Instance{in}, nil
	}
	for name := range strings.SplitSeq(names, ",") {
		in, err := pick(list, strings.TrimSpace(name), source)
		if err != nil {
			return nil, err
		}
		picked = append(picked, in)
	}
	return picked, nil
}

// isLeague reports whether the flags ask for a league. On one instance, one formula and one
// program are only settings where --methods, the pins or the log book have a use for them.
func (c *compareCommand) isLeague(instanceCount int) bool {
	if f := c.League; instanceCount > 1 || f.League || f.Formulas != "" || f.Variations != 0 {
		return true
	}
	texts := c.Settings.Own.texts()
	for i, own := range texts {
		name, _ := league.SplitName(own.text)
		isSetting := c.Paper || len(c.Pin) > 0 || c.wantsLogBook() || slices.Contains(c.Methods, own.name)
		if name != "" || !isSetting || i > 0 && texts[i-1].name == own.name {
			return true
		}
	}
	return false
}

func (c *compareCommand) wantsLogBook() bool {
	return c.LogBook || c.Sort != nil || len(c.Schedule) > 0
}

func (c *compareCommand) runLeague(s *session, plan experiment.LeaguePlan) error {
	if c.wantsLogBook() {
		return usagef("--log-book, --sort and --schedule do not go with a league")
	}
	// From here on the flags hold what all entrants share.
	own := c.Settings.Own
	c.Settings.Own = ownFlags{}
	c.Settings.Own.declare()
	settings, err := c.Settings.settings("")
	if err != nil {
		return err
	}
	lab := &labfile.Lab{Instance: plan.Instances[0], Settings: settings}
	s.noteStatedObjective(lab.Instance, settings.Objective)
	if err := c.League.vary(&plan, settings.Seed); err != nil {
		return err
	}
	if err := c.enter(&plan, settings, own); err != nil {
		return err
	}
	ctx, end := s.work()
	lab.League, err = experiment.RunLeague(ctx, plan, experiment.Options[experiment.League]{
		Workers: c.Settings.Workers, Progress: func(l *experiment.League) { s.experimentProgress(l.Status) },
		RunProgram: program.Run,
	})
	end()
	if err != nil {
		return err
	}
	s.noteStopped(lab.League.Stopped)
	lab.View.Chart = viz.League
	if c.Output.takeStandardOutput() {
		s.note(lab.League.Remarks()...)
	}
	return reportExperiment(s, c.Output, c.Charts, lab, lab.League.Rows())
}

func (f leagueFlags) vary(plan *experiment.LeaguePlan, seed uint64) error {
	if f.Variations == 0 {
		return nil
	}
	if most := max(maxVariations/len(plan.Instances), 1); f.Variations < 0 || f.Variations > most {
		return usagef("--variations: %d is out of range; give 1 to %d", f.Variations, most)
	}
	var all []*instances.Instance
	for _, in := range plan.Instances {
		list, err := league.Variations(in, f.Variations, seed)
		if err != nil {
			return err
		}
		all = append(all, list...)
	}
	plan.Instances = all
	return nil
}

// leagueText leaves the values of many instances to the files.
func leagueText(l *experiment.League) string {
	const mostShown, figures = 6, 6
	rows, standings := l.Rows(), l.Standings()
	text := fmt.Sprintf("League: %s on %s. The best is the lowest value that any entrant reached.\n",
		l.Objective().Noun(), phrase.Count(len(standings.Counted), "instance"))
	remarks := l.Remarks()
	if len(rows[0]) > figures+mostShown {
		for i := range rows {
			rows[i] = rows[i][:figures]
		}
		remarks = append(remarks, "--csv, --xlsx and --json have each instance's values.")
	}
	return text + rows.String() + strings.Join(append(remarks, ""), "\n")
}

// leagueJSON is a league with its ranks.
type leagueJSON struct {
	*experiment.League
	experiment.Standings
}
