package graph

import (
	"slices"
	"testing"

	"shoplab/instances"
	"shoplab/solver"
)

func TestTimeIsStretchedOnlyWhereNodesWouldTouch(t *testing.T) {
	routes := [][]instances.Op{{{}, {Step: 1}, {Step: 2}}, {{Job: 1}}}
	layout := newTimeLayout(solver.Schedule{{0, 1, 10}, {5}}, routes, func(_, _ instances.Op) float64 { return 1 })
	// At 10 to a tick, J1's first two steps are 10 apart and need 30.
	if width := layout.place(0, 10, 30); width != 120 || !layout.stretched {
		t.Errorf("the width is %g, stretched: %v", width, layout.stretched)
	}
	if !slices.Equal(layout.xs, []float64{0, 30, 70, 120}) {
		t.Errorf("the times 0, 1, 5 and 10 stand at %v", layout.xs)
	}
	if width := layout.place(0, 10, 5); width != 100 || layout.stretched {
		t.Errorf("with small nodes the width is %g, stretched: %v", width, layout.stretched)
	}
}
