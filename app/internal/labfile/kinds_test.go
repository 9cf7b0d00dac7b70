package labfile

import (
	"bytes"
	"testing"

	"shoplab/instances"
	"shoplab/internal/shoptest"
	"shoplab/solver"
	"shoplab/viz"
)

func TestAKindOfShopIsSavedForThisReleaseOnly(t *testing.T) {
	flow := shoptest.Shop("flow", []int64{0, 1, 1, 6}, []int64{0, 2, 1, 5}, []int64{0, 3, 1, 4})
	for _, kind := range shoptest.OrderKinds {
		lab := Of(solved(must(flow.As(kind)), quick(solver.SPT)))
		lab.View.Chart = viz.Gantt
		saved := must(encode(labKind, lab, pack))
		if version := must(decode[packedResult](labKind, saved)).Version; version != 4 {
			t.Errorf("%s: version %d", kind, version)
		}
		expectSame(t, lab, must(parse(saved)))
		throughPNG(t, lab)
		// In any order, the second job waits for the second machine.
		if kind == instances.Permutation {
			if _, err := parse(bytes.ReplaceAll(saved, []byte(`"permutation"`), []byte(`"no-wait"`))); err == nil {
				t.Error("its schedule passes for that of a no-wait shop")
			}
		}
	}
}
