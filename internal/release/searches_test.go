package release

import (
	"fmt"
	"testing"

	"shoplab/instances"
	"shoplab/solver"
)

func TestSearchesOnLinkedShopsAndOnEachKind(t *testing.T) {
	linked := dated(t, "linked-shop", instances.Recipe{Jobs: 8, Machines: 6})
	linked.AddAfter(instances.Op{Job: 1, Step: 3}, instances.Op{Job: 0, Step: 2})
	linked.AddAfter(instances.Op{Job: 5, Step: 4}, instances.Op{Job: 3, Step: 5})
	linked.Jobs[2].Operations[2].Machine = instances.NoMachine
	shops := []*instances.Instance{linked}
	for _, kind := range []instances.Kind{instances.Open, instances.Permutation, instances.NoWait} {
		in := dated(t, fmt.Sprint(kind, "-shop"), instances.Recipe{Jobs: 6, Machines: 6, FlowShop: true})
		in.Kind = kind
		shops = append(shops, in)
	}
	for _, in := range shops {
		for _, method := range []solver.Method{solver.SAC, solver.Tabu, solver.TabuC, solver.Exact} {
			settings := settingsOf(t, solver.Paper, method, smallBudget)
			for _, settings.Objective = range []instances.Objective{instances.Makespan, instances.WeightedCompletion} {
				holdResultToPin(t, fmt.Sprint(method, " paper ", in.Name, " ", settings.Objective), in, settings)
			}
		}
	}
}
