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

func setting(t *testing.T, name string) solver.Setting {
	found, err := solver.FindSetting(name)
	if err != nil {
		t.Fatal(err)
	}
	return found
}

func TestADragIsOneStepToUndo(t *testing.T) {
	s := New(labtest.NewBench(t, "bakery").Core)
	s.Adopt(s.Settings())
	changes := 0
	s.WhenChangeBegins(func() { changes++ })
	for _, value := range []float64{0.5, 0.4, 0.3} {
		s.Drag(setting(t, "start-t"), value)
	}
	s.Release()
	s.Type("cooling", "0.9")
	if changes != 2 {
		t.Errorf("%d changes began", changes)
	}
	for _, step := range []struct {
		direction      int
		start, cooling float64
		lastMoved      string
	}{{-1, 0.3, 0.95, "cooling"}, {-1, 0.5, 0.95, "start-t"}, {-1, 0.5, 0.95, "start-t"}, {1, 0.3, 0.95, "start-t"}} {
		s.Go(step.direction)
		lastMoved, _ := s.LastMoved()
		if now := s.Settings(); now.StartT != step.start || now.Cooling != step.cooling || lastMoved.Name != step.lastMoved {
			t.Errorf("%v with %s in hand, want %+v", now, lastMoved.Name, step)
		}
	}
}

func TestSameWorkHoldsTheIterationsWithoutDrift(t *testing.T) {
	s := New(labtest.NewBench(t, "bakery").Core)
	s.SetSameWork(true)
	for _, move := range []struct {
		name, value string
		iterations  int
	}{
		{"cooling", "0.72", 12 * 3208}, {"cooling", "0.999", 3911 * 10}, {"cooling", "0.95", 77 * 500},
		{"step", "100", 77 * 100}, {"start-t", "0.02", 14 * 550}, {"runs", "7", 14 * 550},
	} {
		s.Type(move.name, move.value)
		if got := s.Settings().Iterations(); got != move.iterations {
			t.Errorf("%+v gives %d", move, got)
		}
	}
}
