package cli

import (
	"fmt"

	"shoplab/app/internal/labfile"
	"shoplab/app/internal/program"
	"shoplab/solver"
	"shoplab/solver/experiment"
)

// settingsBefore returns nil without the flag --before.
func (c *solveCommand) settingsBefore(now solver.Settings) (*solver.Settings, error) {
	if c.Before == "" {
		return nil, nil
	}
	before, err := c.Settings.settings(c.Before)
	if err != nil {
		return nil, fmt.Errorf("--before: %w", err)
	}
	if before.Objective != now.Objective {
		return nil, usagef("--before: results under two objectives cannot be compared")
	}
	return &before, nil
}

// solveBefore gives a lab its ghost, unless the user interrupts that.
func (c *solveCommand) solveBefore(s *session, lab *labfile.Lab, settings solver.Settings) error {
	ctx, end := s.work()
	options := solver.Options{
		Workers: c.Settings.Workers, Progress: s.solveProgress, Reuse: lab.Result, RunProgram: program.Run,
	}
	result, err := solver.Solve(ctx, lab.Instance, settings, options)
	end()
	switch {
	case err != nil:
		return fmt.Errorf("--before: %w", err)
	case result.Stopped:
		s.remark("the result from before was stopped, so it is left out.")
	default:
		lab.Before = result
	}
	return nil
}

// effectOf returns what a lab's change did, if it has a ghost.
func effectOf(lab *labfile.Lab) (experiment.Effect, bool) {
	if lab.Before == nil || lab.Result == nil {
		return experiment.Effect{}, false
	}
	effect, err := experiment.EffectOf(lab.Before, lab.Result)
	return effect, err == nil
}
