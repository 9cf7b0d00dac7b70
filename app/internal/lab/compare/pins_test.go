package compare

import (
	"testing"

	"shoplab/app/internal/labtest"
	"shoplab/instances"
	"shoplab/solver"
)

func TestAPinIsNamedAfterWhatSetsItApart(t *testing.T) {
	for want, change := range map[string]func(*solver.Settings){
		"SA+C, Paper":       func(*solver.Settings) {},
		"SA+C, Tuned":       func(s *solver.Settings) { *s = solver.Tuned.Settings(solver.SAC) },
		"SA+C, Start t 0.3": func(s *solver.Settings) { s.StartT = 0.3 },
		"SA+C, changed":     func(s *solver.Settings) { s.StartT, s.Runs = 0.3, 7 },
		"SA+C, Paper, ΣC":   func(s *solver.Settings) { s.Objective = instances.Completion },
	} {
		settings := solver.Paper.Settings(solver.SAC)
		change(&settings)
		if got := pinName(settings); got != want {
			t.Errorf("%q, want %q", got, want)
		}
	}
}

func TestThePairStaysOnItsPinsWhenAnotherGoes(t *testing.T) {
	b := labtest.NewBench(t, "bakery")
	p := NewPins(NewExperiments(b.Core, nil, nil, nil), nil, nil)
	for range 3 {
		p.add(b.Solve(labtest.ShortRuns()))
	}
	p.Remove(0)
	if p.Pair() != [2]int{0, 1} || p.List()[1].Name != "SA+C, changed (3)" {
		t.Errorf("pair %v of %v", p.Pair(), p.List())
	}
}
