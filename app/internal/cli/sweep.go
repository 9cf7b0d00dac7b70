package cli

import (
	"errors"
	"fmt"
	"strconv"
	"strings"

	"shoplab/app/internal/labfile"
	"shoplab/app/internal/program"
	"shoplab/solver/experiment"
	"shoplab/viz"
)

// The number of points along an axis, unless it is given.
const (
	curvePoints   = 9
	heatMapPoints = 5
)

type sweepCommand struct {
	Input    instanceFlags `embed:""`
	Over     []string      `required:"" sep:"none" placeholder:"SETTING[=FROM:TO[:POINTS]]" help:"The setting to vary. Give it once for a curve, and twice for a heat map."`
	Seeds    int           `default:"3" help:"How many seeds to solve each point with."`
	Output   tableFlags    `embed:""`
	Charts   chartFlags    `embed:""`
	Settings settingFlags  `embed:""`
}

func (*sweepCommand) Help() string {
	return `Points are spaced as on the setting's slider. --charts writes sweep.png and sweep.csv. ` +
		`Ctrl+C keeps the points that are done.

Examples:

	shoplab sweep ta01 --over apc-penalty --charts charts
	shoplab sweep ta01 --method sa --over start-t=0.05:0.9:8 --csv start.csv
	shoplab sweep orders --objective tardiness --formula 'p + k*d' --over k=0:2
	shoplab sweep ta01 --over elite=0.1:1:4 --over dpc-penalty=off:1000:6 --charts charts`
}

func (c *sweepCommand) Run(s *session) error {
	plan, err := c.plan()
	if err != nil {
		return usage(err)
	}
	in, err := c.Input.one(s)
	if err != nil {
		return err
	}
	s.noteStatedObjective(in, plan.Settings.Objective)
	c.Settings.noteIdle(s, in, plan.Settings, nil)
	ctx, end := s.work()
	sweep, err := experiment.RunSweep(ctx, in, plan, experiment.Options[experiment.Sweep]{
		Workers: c.Settings.Workers, Progress: func(sweep *experiment.Sweep) { s.experimentProgress(sweep.Status) },
		RunProgram: program.Run,
	})
	end()
	if err != nil {
		return err
	}
	s.noteStopped(sweep.Stopped)
	lab := &labfile.Lab{Instance: in, Settings: plan.Settings}
	lab.Sweep, lab.View.Chart = sweep, viz.Sweep
	return reportExperiment(s, c.Output, c.Charts, lab, sweep.Rows())
}

func (c *sweepCommand) plan() (plan experiment.SweepPlan, err error) {
	plan.Seeds = c.Seeds
	plan.Settings, err = c.Settings.settings("")
	if err != nil {
		return plan, err
	}
	switch len(c.Over) {
	case 1:
		plan.X, err = parseAxis(c.Over[0], curvePoints)
	case 2:
		x, errX := parseAxis(c.Over[0], heatMapPoints)
		y, errY := parseAxis(c.Over[1], heatMapPoints)
		plan.X, plan.Y, err = x, &y, errors.Join(errX, errY)
	default:
		err = errors.New("give it once or twice")
	}
	if err != nil {
		return plan, fmt.Errorf("--over: %w", err)
	}
	return plan, plan.Validate()
}

func parseAxis(text string, points int) (experiment.Axis, error) {
	name, span, hasSpan := strings.Cut(text, "=")
	axis, err := experiment.NewAxis(name, points)
	if err != nil || !hasSpan {
		return axis, err
	}
	parts := strings.Split(span, ":")
	if len(parts) == 3 {
		axis.Points, err = strconv.Atoi(parts[2])
	}
	if len(parts) < 2 || len(parts) > 3 || err != nil {
		return axis, fmt.Errorf("%q is not of the form FROM:TO or FROM:TO:POINTS", span)
	}
	axis.From, err = axis.Setting().Parse(plain(change{name, parts[0]}))
	if err == nil {
		axis.To, err = axis.Setting().Parse(plain(change{name, parts[1]}))
	}
	return axis, err
}
