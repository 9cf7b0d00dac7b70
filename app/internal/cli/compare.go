package cli

import (
	"errors"
	"fmt"
	"strings"

	"shoplab/app/internal/labfile"
	"shoplab/app/internal/program"
	"shoplab/instances"
	"shoplab/internal/verdict"
	"shoplab/solver"
	"shoplab/solver/experiment"
	"shoplab/viz"
)

// compareSeconds is what a method that goes by the clock gets beside the other methods.
const compareSeconds = 1

type compareCommand struct {
	Instances []string             `arg:"" name:"instance" help:"A file, or a name that is built in or in your library. Several, or a folder, make a league."`
	Name      string               `group:"Reading" help:"Which of the files' instances, by name or by place from 1, such as ft06,ft10."`
	Read      readFlags            `embed:""`
	Paper     bool                 `help:"Compare SA with SA+C at an equal number of runs, as the paper does."`
	Pin       []string             `sep:"none" placeholder:"'NAME: SETTING=VALUE …'" help:"Solve with these changes to the settings. Each pin is held against the first."`
	Methods   []string             `placeholder:"METHOD[=BUDGET]" help:"Compare only these methods, such as spt,edd,tabu. One that goes by the clock may have a budget of its own."`
	Schedule  []string             `sep:"none" placeholder:"FILE" help:"Add the schedules of this file, such as LEKIN's .seq, to the log book."`
	LogBook   bool                 `help:"Make the log book the table that is written: every schedule against every objective."`
	Sort      *instances.Objective `placeholder:"OBJECTIVE" help:"Sort the log book by this objective; by --objective if only --log-book is given."`
	League    leagueFlags          `embed:""`
	Output    tableFlags           `embed:""`
	Charts    chartFlags           `embed:""`
	Settings  settingFlags         `embed:""`
}

func (*compareCommand) Help() string {
	return `Without --paper or --pin, every method that suits the shop is run once; ` +
		`those that go by the clock get a second each unless --time or --budget is given.

Several instances make a league table, and so do --formula and --program, which may be repeated and named. ` +
		`They meet the dispatch rules, or else --methods and the pins.

Examples:

	shoplab compare ta01 --charts charts
	shoplab compare ta01 --paper
	shoplab compare orders --objective tardiness --methods edd,atc,tabu --log-book --xlsx book.xlsx
	shoplab compare ta01 --method sa --pin 'fast: cooling=0.9' --pin 'slow: cooling=0.98'
	shoplab compare jobshop1.txt --formula 'Ada: p/R' --program 'Bo: python3 mine.py' --charts charts
	shoplab compare shops --due-factor 1.3 --objective tardiness --formulas class.txt --xlsx league.xlsx`
}

func (c *compareCommand) Run(s *session) error {
	gathered, err := c.gather(s)
	if err != nil {
		return err
	}
	if c.isLeague(len(gathered.Instances)) {
		return c.runLeague(s, gathered)
	}
	return c.compareOn(s, gathered.Instances[0])
}

func (c *compareCommand) compareOn(s *session, in *instances.Instance) error {
	if len(c.Methods) > 0 && (c.Paper || len(c.Pin) > 0) {
		return usagef("--methods does not go with --paper or --pin; give a pin its method as in --pin 'rule: method=edd'")
	}
	settings, err := c.Settings.settings("")
	if err != nil {
		return err
	}
	pins, err := c.plannedPins(settings)
	if err != nil {
		return err
	}
	s.noteStatedObjective(in, settings.Objective)
	lab := &labfile.Lab{Instance: in, Settings: settings}
	if err := errors.Join(settings.Objective.Check(in), c.prepareLogBook(s, lab)); err != nil {
		return err
	}
	if len(pins) > 0 {
		return c.comparePins(s, lab, pins)
	}
	plan, err := c.plannedMethods(s, in, settings)
	if err != nil {
		return err
	}
	ctx, end := s.work()
	table, err := experiment.CompareMethods(ctx, in, plan, experiment.Options[experiment.MethodTable]{
		Workers: c.Settings.Workers, Progress: func(t *experiment.MethodTable) { s.experimentProgress(t.Status) },
		RunProgram: program.Run,
	})
	end()
	if err != nil {
		return err
	}
	s.noteStopped(table.Stopped)
	lab.Methods, lab.View.Chart = table, viz.Methods
	return c.report(s, lab, verdict.MethodRows(in, table))
}

// brief gives a search its time beside other methods. A program keeps its own.
func (c *compareCommand) brief(settings solver.Settings) solver.Settings {
	if !c.Settings.has("time") && settings.Method != solver.Program {
		settings.Time = compareSeconds
	}
	return settings
}

// namedMethods returns the settings of each of --methods.
func (c *compareCommand) namedMethods(settings solver.Settings) (plan []solver.Settings, err error) {
	for _, word := range c.Methods {
		name, budget, hasBudget := strings.Cut(word, "=")
		method, err := solver.ParseMethod(strings.TrimSpace(name))
		one := c.brief(c.Settings.withMethod(settings, method))
		if err == nil && hasBudget {
			err = one.SetText("budget", budget)
		}
		if err != nil {
			return nil, usagef("--methods: %w", err)
		}
		plan = append(plan, one)
	}
	return plan, nil
}

func (c *compareCommand) plannedMethods(
	s *session, in *instances.Instance, settings solver.Settings,
) ([]solver.Settings, error) {
	plan, err := c.namedMethods(settings)
	if plan != nil || err != nil {
		return plan, err
	}
	settings = c.brief(settings)
	plan = experiment.PlanMethodsFor(in, settings, settings.Time)
	for i := range plan {
		plan[i].Budget = settings.Budget
	}
	if in.Kind == instances.Preemptive {
		return plan, nil // few methods take it, and the others are not missed
	}
	// Methods for special shops are not missed.
	for _, method := range solver.Methods() {
		if reason := method.Suits(in, settings.Objective); reason != nil {
			s.remark(fmt.Sprintf("%v.", reason))
		}
	}
	return plan, nil
}

// prepareLogBook reads the schedules that are to stand beside the methods' own.
func (c *compareCommand) prepareLogBook(s *session, lab *labfile.Lab) error {
	s.logBookOrder = c.Sort
	if c.Sort == nil && c.LogBook {
		s.logBookOrder = &lab.Settings.Objective
	}
	if c.Sort != nil {
		if err := c.Sort.Check(lab.Instance); err != nil {
			return fmt.Errorf("--sort: %w", err)
		}
	}
	if len(c.Schedule) == 0 {
		keepSavedBeside(s, lab)
	}
	for _, path := range c.Schedule {
		for _, answer := range readAnswers(path, lab.Instance) {
			entry, err := answer.entry(lab.Instance)
			if err != nil {
				return err
			}
			lab.Kept = append(lab.Kept, entry)
			for _, note := range answer.notes {
				s.remark(answer.name + ": " + note)
			}
		}
	}
	_, err := lab.LogBook()
	return err
}

// keepSavedBeside takes the schedules that came with a LEKIN shop.
func keepSavedBeside(s *session, lab *labfile.Lab) {
	for _, saved := range s.savedBeside {
		entry, err := labfile.GivenOf("", saved).Entry(lab.Instance)
		if err != nil {
			s.remark(fmt.Sprintf("The log book leaves out %q: %v", saved.Name, err))
			continue
		}
		entry.Name = saved.Name
		lab.Kept = append(lab.Kept, entry)
	}
}

func (c *compareCommand) report(s *session, lab *labfile.Lab, rows experiment.Rows) error {
	if c.LogBook {
		book, err := lab.LogBook()
		if err != nil {
			return err
		}
		return errors.Join(c.Output.report(s, lab, book.SortedBy(*s.logBookOrder).Rows()),
			c.Charts.write(s, *lab, lab.View.Chart))
	}
	return reportExperiment(s, c.Output, c.Charts, lab, rows)
}
