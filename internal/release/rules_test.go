package release

import (
	"fmt"
	"testing"

	"shoplab/instances"
	"shoplab/solver"
)

func TestRulesAndTextbookAlgorithmsOnEachKind(t *testing.T) {
	in := dated(t, "line", instances.Recipe{Jobs: 9, Machines: 4, FlowShop: true})
	in.Jobs[2].Release, in.Jobs[5].Release = 12, 70
	for _, in.Kind = range []instances.Kind{instances.Open, instances.Permutation, instances.NoWait} {
		for _, method := range solver.AllMethods() {
			if method != solver.Formula && method.Group() != solver.SPT.Group() && method.Group() != solver.NEH.Group() {
				continue
			}
			for _, variant := range append([]string{"seed 7"}, variants[method]...) {
				name := fmt.Sprint(method, " ", in.Kind, " ", in.Name, " ", variant)
				holdResultToPin(t, name, in, settingsOf(t, solver.Paper, method, variant))
			}
		}
	}
}
