package sliders

import (
	"slices"
	"testing"

	"shoplab/app/internal/labtest"
	"shoplab/solver"
)

func TestSlidersReachBothEndsAndThePapersValue(t *testing.T) {
	for _, setting := range solver.AllSettings() {
		if setting.Choices != nil {
			continue
		}
		scale, steps := Scale{setting}, 0
		if got := scale.Value(scale.Position(setting.Paper)); got != setting.Paper {
			t.Errorf("%s: the mark gives %v", setting.Name, got)
		}
		for value := scale.Value(0); value != setting.Max; value, steps = scale.Step(value, 1), steps+1 {
			if _, err := setting.Parse(setting.Format(value)); err != nil || steps > 200 {
				t.Fatalf("%s: step %d gives %v (%v)", setting.Name, steps, value, err)
			}
		}
	}
}

func TestListenersHearTheUsersChangesOnly(t *testing.T) {
	b := labtest.NewBench(t, "bakery")
	s := New(b.Core)
	var heard []float64
	s.WhenMoved(func(before solver.Settings) { heard = append(heard, before.StartT) })
	s.Type("start-t", "0.3")
	s.Type("start-t", "0.3")
	s.Type("start-t", "warm")
	if !s.Modified() || len(b.Failures) != 1 {
		t.Errorf("modified %v, failures %v", s.Modified(), b.Failures)
	}
	s.Adopt(solver.Tuned.Settings(solver.SAC))
	if !slices.Equal(heard, []float64{0.5}) || s.Preset() != solver.Tuned {
		t.Errorf("heard %v, preset %s", heard, s.Preset())
	}
}
