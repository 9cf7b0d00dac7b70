package experiment

import (
	"errors"
	"fmt"

	"shoplab/instances"
	"shoplab/solver"
)

const (
	// maxSeeds bounds the number of times that an experiment is repeated.
	maxSeeds   = 100
	maxColumns = 64
	// maxFigure is above any value, and leaves room to square and add.
	maxFigure = 1e18
)

func checkFigures(figures ...float64) error {
	for _, figure := range figures {
		if !(figure >= 0 && figure <= maxFigure) {
			return fmt.Errorf("the figure %v is out of range", figure)
		}
	}
	return nil
}

func checkSeeds(seeds, least int) error {
	if seeds < least || seeds > maxSeeds {
		return fmt.Errorf("seeds: %d is out of range; give %d to %d", seeds, least, maxSeeds)
	}
	return nil
}

func checkColumns(columns []solver.Settings) error {
	if n := len(columns); n == 0 || n > maxColumns {
		return fmt.Errorf("a table takes 1 to %d methods, not %d", maxColumns, n)
	}
	var errs []error
	for _, settings := range columns {
		errs = append(errs, settings.Validate(), sameObjective(columns[0], settings))
	}
	return errors.Join(errs...)
}

func sameObjective(a, b solver.Settings) error {
	if a.Objective != b.Objective {
		return fmt.Errorf("the %s cannot be compared with the %s; choose one objective", a.Objective.Noun(), b.Objective.Noun())
	}
	return nil
}

// checkSuits refuses before the work what the solver would refuse on the way.
func checkSuits(in *instances.Instance, plan ...solver.Settings) error {
	if err := in.Validate(); err != nil {
		return err
	}
	for _, settings := range plan {
		if err := settings.Objective.Check(in); err != nil {
			return fmt.Errorf("%s: %w", in.Name, err)
		}
		if err := settings.Suits(in); err != nil {
			return fmt.Errorf("%s: %w", in.Name, err)
		}
	}
	return nil
}
