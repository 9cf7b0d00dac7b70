package core_test

import (
	"slices"
	"strings"
	"testing"

	"shoplab/app/internal/labtest"
	"shoplab/instances"
	"shoplab/solver"
)

func TestWarningsOutlastTheNotesOnAnInstance(t *testing.T) {
	notices := labtest.NewBench(t, "bakery").Notices
	notices.Warn("no home")
	notices.SetNotes([]string{"first file"})
	notices.SetNotes([]string{"second file"})
	if want := []string{"second file", "no home"}; !slices.Equal(notices.Notes(), want) {
		t.Errorf("%q, want %q", notices.Notes(), want)
	}
	notices.Dismiss()
	notices.SetNotes(nil)
	if len(notices.Notes()) > 0 {
		t.Errorf("%q came back", notices.Notes())
	}
}

func TestAValueIsOptimalOnlyOnceThatIsProved(t *testing.T) {
	b := labtest.NewBench(t, "workshop")
	if got := b.Shop.Worth(instances.Makespan, 39); strings.Contains(got, "optim") {
		t.Errorf("before the proof: %q", got)
	}
	b.Shop.Learn(&solver.Proved{Bound: 39, Attained: true})
	if got := b.Shop.Worth(instances.Makespan, 39); got != "39 · optimal" {
		t.Errorf("after it: %q", got)
	}
	b.Shop.Set(b.Instance())
	if got := b.Shop.Worth(instances.Makespan, 39); strings.Contains(got, "optim") {
		t.Errorf("for the next instance: %q", got)
	}
}
