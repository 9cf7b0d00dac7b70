package labfile

import (
	"fmt"
	"slices"

	"shoplab/solver"
)

// checkLineage checks what a genetic algorithm keeps beside its best schedule.
func checkLineage(r *solver.Result, run solver.Run) error {
	for _, generation := range run.Generations {
		values := generation.Quartiles[:]
		quartiles := slices.IsSorted(values) && values[0] >= -maxValue && values[len(values)-1] <= maxValue
		diversity := generation.Diversity >= 0 && generation.Diversity <= 1
		if !counts(generation.Number) || !quartiles || !diversity {
			return errOutside("a generation")
		}
	}
	birth := run.Birth
	if birth == nil {
		return nil
	}
	if len(birth.FromFirst) != len(r.Instance.Jobs) || birth.Mutated != nil && !hasOp(r.Instance, *birth.Mutated) {
		return errOutside("the crossover")
	}
	for _, member := range []solver.Run{birth.Parents[0], birth.Parents[1], birth.Child} {
		if err := checkRun(r, member); err != nil {
			return fmt.Errorf("the crossover: %w", err)
		}
	}
	return nil
}
