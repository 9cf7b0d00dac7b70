package commonalities

import (
	"slices"
	"strings"
	"testing"

	"shoplab/instances"
	"shoplab/internal/shoptest"
	"shoplab/solver"
)

func TestCorrelationVerdicts(t *testing.T) {
	makespans := []float64{1, 2, 3, 4, 5, 6, 7}
	for want, alike := range map[string][]float64{
		"Yes: better schedules are more like the others (r = −0.96; 95 % interval −0.99 to −0.77).": {
			7, 6, 5, 3, 4, 2, 1,
		},
		"No, the opposite": {1, 2, 3, 4, 5, 6, 7},
		"No clear link":    {1, 3, 1, 3, 1, 3, 1}, "equally alike": {2, 2, 2, 2, 2, 2, 2},
	} {
		got, _ := correlationVerdict(instances.Makespan, makespans, alike)
		if !strings.Contains(got, want) {
			t.Errorf("%v gives %q, want %q", alike, got, want)
		}
	}
}

func TestSimilarityIsTheMeanAgreement(t *testing.T) {
	in := shoptest.Shop("", []int64{0, 1}, []int64{0, 1})
	one := solver.Run{Schedule: solver.Schedule{{0}, {1}}}
	other := solver.Run{Schedule: solver.Schedule{{1}, {0}}}
	result := &solver.Result{Instance: in, Phases: []solver.Phase{{Runs: []solver.Run{one, other, one}}}}
	if got := similarity(result); !slices.Equal(got, []float64{50, 0, 50}) {
		t.Errorf("got %v", got)
	}
	got := bestDifferent(result, 4)
	if len(got) != 2 {
		t.Errorf("%d different schedules, want 2", len(got))
	}
}

func TestSharingVerdicts(t *testing.T) {
	for want, counts := range map[string][][2]int{
		"Yes: the elite shares more APCs and SECs than":                                   {{9, 2}, {3, 0}, {0, 0}},
		"In part: the elite shares more APCs than random schedules do, but no more SECs.": {{9, 2}, {3, 3}, {0, 0}},
		"Not here": {{0, 0}, {1, 2}, {0, 0}},
	} {
		got := sharingVerdict([]solver.Kind{solver.APC, solver.SEC, solver.CPC}, counts, 25)
		if !strings.HasPrefix(got, want) {
			t.Errorf("%v gives %q, want %q", counts, got, want)
		}
	}
}
