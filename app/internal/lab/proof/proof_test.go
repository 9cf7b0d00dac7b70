package proof

import (
	"testing"

	"shoplab/app/internal/lab/runs"
	"shoplab/app/internal/lab/sliders"
	"shoplab/app/internal/labtest"
	"shoplab/instances"
	"shoplab/solver"
)

func TestTheQuietProofMakesWayForASolve(t *testing.T) {
	b := labtest.NewBench(t, "workshop")
	set, shown := sliders.New(b.Core), runs.New(b.Core)
	set.Adopt(labtest.ShortRuns())
	solving := runs.NewSolving(b.Core, new(labtest.Live), set, shown)
	p := New(b.Core, set, shown, nil)
	p.Reset()
	solving.Update()
	b.Until(t, "the unasked proof to start", p.unasked.Busy)
	solving.RunAll()
	if p.unasked.Busy() {
		t.Error("it goes on beside the solve")
	}
	b.Settle()
	if !p.optimumIsKnown() || b.Shop.Reference(instances.Makespan).Value != 39 {
		t.Errorf("it was not taken up again: %+v", b.Shop.Reference(instances.Makespan))
	}
}

func TestAShopThatATheoremSolvesOffersItsMethod(t *testing.T) {
	b := labtest.NewBench(t, "laundry")
	set, shown := sliders.New(b.Core), runs.New(b.Core)
	set.Adopt(labtest.ShortRuns())
	solving := runs.NewSolving(b.Core, new(labtest.Live), set, shown)
	p := New(b.Core, set, shown, nil)
	p.Reset()
	b.Do(solving.Update)
	b.Do(p.Offer().Act)
	if result := shown.Result(); result.Settings.Method != solver.Johnson || result.Proof == "" || p.Offer().Act != nil {
		t.Errorf("%v is on screen, and %q on offer", result.Settings, p.Offer().Label)
	}
}
