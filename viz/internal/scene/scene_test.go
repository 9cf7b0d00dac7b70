package scene

import (
	"reflect"
	"testing"

	"shoplab/instances"
	"shoplab/internal/shoptest"
	"shoplab/solver"
)

func analysed(t *testing.T) *solver.Analysis {
	t.Helper()
	a, err := solver.Analyze(shoptest.Shop("", []int64{0, 1}, []int64{0, 2}), solver.Schedule{{0}, {1}})
	if err != nil {
		t.Fatal(err)
	}
	return a
}

func TestWhatBelongsToAnotherShopIsDropped(t *testing.T) {
	a := analysed(t)
	s := Scene{Analysis: a, Given: a.Schedule}.Consistent()
	if s.Instance != a.Instance || s.Analysis != a || s.Given == nil {
		t.Errorf("a scene that fits became %+v", s)
	}
	other := shoptest.Shop("", []int64{0, 1})
	s = Scene{Instance: other, Analysis: a, Given: a.Schedule, Cycle: []instances.Op{{Job: 1}}}.Consistent()
	if !reflect.DeepEqual(s, Scene{Instance: other}) {
		t.Errorf("what does not fit stayed: %+v", s)
	}
}

func TestTheSelectedRunIsOneThatExists(t *testing.T) {
	result := &solver.Result{Instance: shoptest.Tiny(), Phases: []solver.Phase{{Runs: make([]solver.Run, 3)}}}
	s := Scene{Result: result, Phase: -1, Run: 99}.Consistent()
	if s.Phase != 0 || s.Run != 2 {
		t.Errorf("phase %d, run %d", s.Phase, s.Run)
	}
}

func TestAGivenScheduleShowsOnlyIfItDiffers(t *testing.T) {
	a := analysed(t)
	same := Scene{Analysis: a, Given: solver.Schedule{{0}, {1}}}
	later := Scene{Analysis: a, Given: solver.Schedule{{0}, {5}}}
	if same.ShowsGiven() || !later.ShowsGiven() {
		t.Errorf("the same shows: %v; a later one: %v", same.ShowsGiven(), later.ShowsGiven())
	}
}
