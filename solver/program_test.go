package solver

import (
	"errors"
	"slices"
	"testing"

	"shoplab/internal/shoptest"
)

func TestSettingsAloneStartNoProgram(t *testing.T) {
	settings := Paper.Settings(Program)
	settings.Program = "python3 mine.py"
	if _, err := Solve(t.Context(), shoptest.Tiny(), settings, Options{}); !errors.Is(err, ErrProgramNotAllowed) {
		t.Errorf("got %v", err)
	}
	if slices.Contains(AllMethods(), Program) {
		t.Error("a loop over all methods would meet one that it cannot run")
	}
}

func TestAProgramGetsAMinuteUnlessTheTimeIsSet(t *testing.T) {
	tabu := Paper.Settings(Tabu)
	if program := tabu.WithMethod(Program); program.Time != 60 || program.WithMethod(Tabu) != tabu {
		t.Errorf("got %v, and then %v", program, program.WithMethod(Tabu))
	}
	tabu.Time = 3
	if got := tabu.WithMethod(Program).Time; got != 3 {
		t.Errorf("a time of 3 has become %v", got)
	}
}

func TestACommandHidesNothing(t *testing.T) {
	for _, command := range []string{"a\nb", "a \x1b[8m b", "a \u202e b", "a\x00"} {
		settings := Paper.Settings(Program)
		settings.Program = command
		if settings.Validate() == nil {
			t.Errorf("%q passes", command)
		}
	}
}
