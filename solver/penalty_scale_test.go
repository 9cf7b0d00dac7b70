package solver_test

import (
	"slices"
	"testing"

	"shoplab/instances"
	"shoplab/solver"
)

func TestThePenaltyScaleMultipliesEveryPenalty(t *testing.T) {
	in, _ := instances.Builtin("ta01")
	phase2 := func(change func(*solver.Settings)) []float64 {
		settings := solver.Paper.Settings(solver.SAC)
		settings.Runs, settings.StepLength = 6, 10
		change(&settings)
		result, err := solver.Solve(t.Context(), in, settings, solver.Options{})
		if err != nil {
			t.Fatal(err)
		}
		return result.Phases[1].Values()
	}
	paper := phase2(func(*solver.Settings) {})
	scaled := phase2(func(s *solver.Settings) { s.PenaltyScale = 64 })
	each := phase2(func(s *solver.Settings) { s.APC.Penalty, s.SEC.Penalty, s.DPC.Penalty = 6.4, 64, 64 })
	if !slices.Equal(scaled, each) || slices.Equal(scaled, paper) {
		t.Errorf("scaled %v, one by one %v, the paper's %v", scaled, each, paper)
	}
	// A program that fills in the settings itself may not know the field.
	if unset := phase2(func(s *solver.Settings) { s.PenaltyScale = 0 }); !slices.Equal(unset, paper) {
		t.Errorf("without a scale %v, want %v", unset, paper)
	}
}
