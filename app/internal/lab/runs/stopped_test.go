package runs

import (
	"testing"

	"shoplab/app/internal/labtest"
)

func TestAReportIsKeptAsStoppedEvenOnceAnotherSolveIsExpected(t *testing.T) {
	b := labtest.NewBench(t, "bakery")
	whole := b.Solve(labtest.ShortRuns())
	report := *whole
	report.Phases, report.Done = whole.Phases[:1], 0.5
	r := New(b.Core)
	r.receive(&report, false)
	if r.Result().Stopped || !r.IfStopped().Stopped {
		t.Errorf("stopped on screen: %v, and in a file: %v", r.Result().Stopped, r.IfStopped().Stopped)
	}
	r.expect()
	if r.markStopped(); !r.Result().Stopped {
		t.Error("the abandoned report is not stopped")
	}
	r.receive(&report, false)
	if r.receive(whole, true); r.IfStopped() != whole {
		t.Error("the final result is not the one to keep")
	}
}
