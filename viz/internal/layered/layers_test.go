package layered

import (
	"slices"
	"testing"

	"shoplab/instances"
	"shoplab/solver"
	"shoplab/viz/internal/charttest"
)

func layoutOf(in *instances.Instance) *Layout {
	network := charttest.Must(solver.NewNetwork(in, instances.Makespan))
	return New(network.Order, func(i int) []int { return network.Activities[i].Predecessors }, func(int) int { return 0 })
}

func TestTheCabinHasNoCrossings(t *testing.T) {
	if crossings := layoutOf(charttest.Shop(t, "project")).crossings(); crossings != 0 {
		t.Errorf("%d arrows cross", crossings)
	}
}

func TestEveryBoxAndPassingArrowHasRoomOfItsOwn(t *testing.T) {
	recipe := instances.Recipe{Jobs: 80, Project: true, MinDuration: 1, MaxDuration: 9, Seed: 1}
	l := layoutOf(charttest.Must(instances.Generate(recipe)))
	for _, layer := range l.Layers {
		bottom := 0.0
		for _, n := range layer {
			skipsLayer := slices.ContainsFunc(n.after, func(next *Node) bool { return next.Layer != n.Layer+1 })
			if n.Y-n.height()/2 < bottom-1e-9 || n.Y+n.height()/2 > l.Rows+1e-9 || skipsLayer {
				t.Fatalf("%+v is out of place", n)
			}
			bottom = n.Y + n.height()/2
		}
	}
}
