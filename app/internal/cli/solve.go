package cli

import (
	"context"
	"errors"
	"time"

	"github.com/alecthomas/kong"

	"shoplab/app/internal/labfile"
	"shoplab/app/internal/program"
	"shoplab/solver"
)

type solveCommand struct {
	Input    instanceFlags `embed:""`
	Result   resultFlags   `embed:""`
	Proof    proofFlags    `embed:""`
	Settings settingFlags  `embed:""`
	Before   string        `group:"Method" placeholder:"CHANGES" help:"Solve also with these settings, such as cooling=0.95, say what the change did, and draw that previous result in grey."`
}

func (*solveCommand) Help() string {
	return `--runs counts the runs of each phase. Ctrl+C prints the best so far. ` +
		`For a method that does not go by the clock, --time is a limit that does the same.

Examples:

	shoplab solve ta01
	shoplab solve jobshop1.txt --name ft10 --preset tuned --seed 7 --charts charts
	shoplab solve ta01 --cooling 0.98 --dpc-penalty 50 --save slow.shoplab
	shoplab solve ta01 --cooling 0.72 --before cooling=0.95 --charts charts
	shoplab solve week3.csv --method tabu --time 10s --schedule plan.xlsx
	shoplab solve orders --objective weighted-tardiness --prove`
}

func (c *solveCommand) Run(s *session, parsed *kong.Context) error {
	settings, err := c.Settings.settings("")
	if err != nil {
		return err
	}
	before, err := c.settingsBefore(settings)
	if err != nil {
		return err
	}
	in, err := c.Input.one(s)
	if err != nil {
		return err
	}
	if before == nil {
		settings = withDefaultMethod(settings, in, parsed)
	}
	s.noteStatedObjective(in, settings.Objective)
	c.Settings.noteIdle(s, in, settings, func(setting solver.Setting) bool {
		shapesCharts := c.Result.Charts.Charts != "" && settings.Method == solver.SA && setting.AppliesTo(solver.SAC)
		return setting.Name == "time" || shapesCharts
	})
	ctx, end := s.work()
	interruptible := ctx
	if c.Settings.has("time") && !settings.Method.Timed() && settings.Method != solver.Program {
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeout(ctx, time.Duration(settings.Time*float64(time.Second)))
		defer cancel()
	}
	result, err := solver.Solve(ctx, in, settings, solver.Options{
		Workers: c.Settings.Workers, Progress: s.solveProgress, RunProgram: program.Run,
		SkipCounts: !c.Result.prints() && c.Result.Save == "" && c.Result.Charts.Charts == "",
	})
	interrupted := interruptible.Err() != nil
	end()
	if err != nil {
		return err
	}
	s.noteStopped(result.Stopped)
	lab := labfile.Of(result)
	if before != nil && !result.Stopped {
		err = c.solveBefore(s, lab, *before)
	}
	if c.Proof.asked() && !interrupted {
		err = errors.Join(err, c.Proof.prove(s, lab, c.Settings.Workers))
	}
	return errors.Join(err, c.Result.report(s, lab))
}
