package release

import (
	"testing"

	"shoplab/instances"
	"shoplab/solver"
)

func TestDynamicProgrammingOnTwoMachines(t *testing.T) {
	in := dated(t, "two-equal", instances.Recipe{Jobs: 9, Machines: 1, Copies: 2})
	holdResultToPin(t, "dp paper two-equal makespan", in, settingsOf(t, solver.Paper, solver.DP, smallBudget))
}
