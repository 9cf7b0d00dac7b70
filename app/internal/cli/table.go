package cli

import (
	"fmt"
	"slices"
	"strings"

	"shoplab/app/internal/labfile"
	"shoplab/app/internal/program"
	"shoplab/instances"
	"shoplab/internal/verdict"
	"shoplab/solver"
	"shoplab/solver/experiment"
	"shoplab/viz"
)

type tableCommand struct {
	Instances []string     `arg:"" optional:"" name:"instance" help:"Files or names; the paper's ten from your library unless given."`
	Name      []string     `group:"Reading" xor:"choice" help:"Which of the files' instances, such as ft06,ft10."`
	All       bool         `group:"Reading" xor:"choice" help:"Take all instances also from a file that has the paper's ten."`
	Read      readFlags    `embed:""`
	Seeds     int          `default:"1" help:"How many seeds to average over."`
	Output    tableFlags   `embed:""`
	Charts    chartFlags   `embed:""`
	Settings  settingFlags `embed:""`
}

func (*tableCommand) Help() string {
	return `With sa+c, plain annealing stands beside it with as many runs in all; with gts, both do. ` +
		`The paper's figures are added for its instances.

Examples:

	shoplab table
	shoplab table jobshop1.txt --preset tuned --seeds 5 --markdown table.md
	shoplab table jobshop1.txt --method gts
	shoplab table ta01 ta02 ta03 --method tabu --time 5s --charts charts`
}

func (c *tableCommand) Run(s *session) error {
	settings, err := c.Settings.settings("")
	if err != nil {
		return err
	}
	list, err := c.instances(s)
	if err != nil {
		return err
	}
	list, err = c.Read.Kind.apply(list)
	if err != nil {
		return err
	}
	if err := s.ignoring.check(c.Read.Ignore); err != nil {
		return err
	}
	s.shop = list[0]
	s.noteStatedObjective(list[0], settings.Objective)
	plan := experiment.PlanTable(list, settings)
	plan.Seeds = c.Seeds
	if err := plan.Validate(); err != nil {
		return usage(err)
	}
	c.Settings.noteIdle(s, list[0], settings, func(setting solver.Setting) bool {
		return slices.ContainsFunc(plan.Columns, func(column solver.Settings) bool {
			return column != settings && setting.AppliesTo(column.Method)
		})
	})
	ctx, end := s.work()
	table, err := experiment.RunTable(ctx, plan, experiment.Options[experiment.Table]{
		Workers: c.Settings.Workers, Progress: func(t *experiment.Table) { s.experimentProgress(t.Status) },
		RunProgram: program.Run,
	})
	end()
	if err != nil {
		return err
	}
	s.noteStopped(table.Stopped)
	lab := &labfile.Lab{Instance: list[0], Settings: settings}
	lab.Table, lab.View.Chart = table, viz.Table2
	return reportExperiment(s, c.Output, c.Charts, lab, verdict.TableRows(table))
}

func (c *tableCommand) instances(s *session) ([]*instances.Instance, error) {
	sources := c.Instances
	if len(sources) == 0 {
		sources = c.Name
		if len(sources) == 0 {
			return paperTenFromLibrary(s)
		}
	}
	var list []*instances.Instance
	for _, source := range sources {
		read, err := c.Read.read(s, source)
		if err != nil {
			return nil, err
		}
		if ten, missing := paperTenIn(read); missing == nil && len(read) > len(ten) && !c.All && c.Name == nil {
			s.remark(fmt.Sprintf("taking the paper's ten from %s; --name or --all takes others.", source))
			read = ten
		}
		list = append(list, read...)
	}
	if c.Name == nil {
		return list, nil
	}
	var picked []*instances.Instance
	for _, name := range c.Name {
		in, err := pick(list, name, strings.Join(sources, ", "))
		if err != nil {
			return nil, err
		}
		picked = append(picked, in)
	}
	return picked, nil
}

func paperTenFromLibrary(s *session) ([]*instances.Instance, error) {
	entries, _ := s.library.List()
	var list []*instances.Instance
	for _, entry := range entries {
		if entry.Known != nil && slices.Contains(experiment.PaperInstances(), entry.Known.Name) {
			in, err := s.library.Find(entry.Name)
			if err != nil {
				return nil, err
			}
			list = append(list, in)
		}
	}
	ten, missing := paperTenIn(list)
	if missing != nil {
		return nil, fmt.Errorf("your library lacks %s; get them with shoplab library download, "+
			"or name a file, as in shoplab table jobshop1.txt",
			strings.Join(missing, ", "))
	}
	return ten, nil
}
