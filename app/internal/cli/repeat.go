package cli

import (
	"fmt"

	"shoplab/app/internal/labfile"
	"shoplab/app/internal/program"
	"shoplab/solver/experiment"
	"shoplab/viz"
)

type repeatCommand struct {
	Input    instanceFlags `embed:""`
	Seeds    int           `default:"10" help:"How many times to do the whole experiment."`
	Against  string        `placeholder:"'SETTING=VALUE …'" help:"Hold these changes against the settings, and not the last phase against the first."`
	Output   tableFlags    `embed:""`
	Charts   chartFlags    `embed:""`
	Settings settingFlags  `embed:""`
}

func (*repeatCommand) Help() string {
	return `The runs of phase 2 share one elite, so one seed cannot show that a method is better. ` +
		`This compares the means of several.

Examples:

	shoplab repeat ta01 --seeds 10
	shoplab repeat ta01 --against preset=tuned
	shoplab repeat ta01 --against 'fix=all elite=0.2'`
}

func (c *repeatCommand) Run(s *session) error {
	settings, err := c.Settings.settings("")
	if err != nil {
		return err
	}
	plan := experiment.RepeatPlan{A: settings, Seeds: c.Seeds}
	if c.Against != "" {
		other, err := c.Settings.settings(c.Against)
		if err != nil {
			return fmt.Errorf("--against: %w", err)
		}
		plan.B, plan.NameA, plan.NameB = &other, "the baseline", c.Against
	}
	if err := plan.Validate(); err != nil {
		return usage(err)
	}
	in, err := c.Input.one(s)
	if err != nil {
		return err
	}
	s.noteStatedObjective(in, plan.A.Objective)
	ctx, end := s.work()
	repeats, err := experiment.RunRepeats(ctx, in, plan, experiment.Options[experiment.Repeats]{
		Workers: c.Settings.Workers, Progress: func(r *experiment.Repeats) { s.experimentProgress(r.Status) },
		RunProgram: program.Run,
	})
	end()
	if err != nil {
		return err
	}
	s.noteStopped(repeats.Stopped)
	lab := &labfile.Lab{Instance: in, Settings: settings}
	lab.Repeats, lab.View.Chart = repeats, viz.Compare
	return reportExperiment(s, c.Output, c.Charts, lab, repeats.Rows())
}
