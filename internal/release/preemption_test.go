package release

import (
	"fmt"
	"testing"

	"shoplab/instances"
	"shoplab/solver"
)

func TestRulesInPieces(t *testing.T) {
	for _, machines := range []int{1, 3} {
		for _, gap := range []int64{0, 20} {
			in := dated(t, "calls", instances.Recipe{Jobs: 11, Machines: machines, Kind: instances.Preemptive})
			for j := range in.Jobs {
				in.Jobs[j].Release = int64(j) * gap * in.TicksPerUnit()
			}
			for _, method := range []solver.Method{solver.SRPT, solver.EDD, solver.McNaughton} {
				name := fmt.Sprint(method, " preemptive ", in.Size(), " arriving every ", gap)
				holdResultToPin(t, name, in, solver.Paper.Settings(method))
			}
		}
	}
}
