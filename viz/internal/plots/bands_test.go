package plots

import (
	"slices"
	"testing"

	"shoplab/solver"
	"shoplab/viz/internal/charttest"
	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/scene"
)

func TestABandFollowsTheMedianAndAnEndedRunKeepsItsResult(t *testing.T) {
	run := func(start, end int64, iterations int) solver.Run {
		return solver.Run{Trace: []solver.TracePoint{{Best: start}, {Iteration: iterations, Best: end}}}
	}
	plain := func(value int64) float64 { return float64(value) }
	band, ok := BandOf([]solver.Run{run(30, 10, 300), run(50, 20, 100), run(40, 25, 300)}, plain)
	if !ok {
		t.Fatal("there is no band")
	}
	// At iteration 150 the runs stand at 30, 20 and 40.
	got := []float64{band.median[0], band.median[75], band.median[150]}
	if !slices.Equal(got, []float64{40, 30, 20}) {
		t.Errorf("the medians are %v", got)
	}
	if _, ok := BandOf([]solver.Run{{}}, plain); ok {
		t.Error("a run without a trace has a band")
	}
}

func TestASwarmMovesOnlyTheDotsThatCollide(t *testing.T) {
	var dots []kit.Point
	var radius float64
	swarm := drawing.Painter{
		Lacks: func(*scene.Scene) string { return "" },
		Draw: func(d *drawing.Drawing) {
			dots, radius = Swarm(d, []float64{20, 80, 20}, kit.Rect(0, 0, 100, 100), d.Ink, nil)
		},
	}
	charttest.Draw(swarm, scene.Scene{}, drawing.View{}, 100, 100)
	if dots[1] != kit.Pt(80, 50) || dots[0].X != dots[2].X || dots[0].Distance(dots[2]) < 2*radius {
		t.Errorf("dots of radius %g stand at %v", radius, dots)
	}
}
