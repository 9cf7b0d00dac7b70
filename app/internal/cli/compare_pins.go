package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"

	"shoplab/app/internal/labfile"
	"shoplab/app/internal/program"
	"shoplab/solver"
	"shoplab/solver/experiment"
	"shoplab/viz"
)

type plannedPin struct {
	name     string
	settings solver.Settings
}

func (c *compareCommand) plannedPins(base solver.Settings) (pins []plannedPin, err error) {
	if c.Paper {
		sa, sac := experiment.PaperPair(base)
		pins = []plannedPin{{"SA", sa}, {"SA+C", sac}}
	}
	for _, text := range c.Pin {
		name, changes := splitPin(text)
		pin := plannedPin{name: name}
		pin.settings, err = c.Settings.settings(changes)
		if err != nil {
			return nil, fmt.Errorf("--pin: %w", err)
		}
		pins = append(pins, pin)
	}
	return pins, nil
}

func (c *compareCommand) comparePins(s *session, lab *labfile.Lab, planned []plannedPin) error {
	for _, pin := range planned {
		if err := cmp.Or(pin.settings.Objective.Check(lab.Instance), pin.settings.Suits(lab.Instance)); err != nil {
			return fmt.Errorf("%s: %w", pin.name, err)
		}
	}
	lab.Settings, lab.View.Chart = planned[0].settings, viz.Compare
	ctx, end := s.work()
	options := solver.Options{Workers: c.Settings.Workers, Progress: s.solveProgress, RunProgram: program.Run}
	for _, pin := range planned {
		result, err := solver.Solve(ctx, lab.Instance, pin.settings, options)
		if errors.Is(err, context.Canceled) && len(lab.Pins) > 0 {
			break // a program that is stopped has no result
		}
		if err != nil {
			end()
			return err
		}
		lab.Pins, options.Reuse = append(lab.Pins, experiment.Pin{Name: pin.name, Result: result}), result
		if result.Stopped {
			break
		}
	}
	end()
	s.noteStopped(options.Reuse.Stopped || len(lab.Pins) < len(planned))
	return c.report(s, lab, experiment.PinRows(lab.Pins))
}
