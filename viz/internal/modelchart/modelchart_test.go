package modelchart

import (
	"strings"
	"testing"

	"shoplab/internal/shoptest"
	"shoplab/solver"
	"shoplab/viz/internal/charttest"
	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/hit"
	"shoplab/viz/internal/scene"
)

func TestEveryEdgeCanBeChosenAndKeepsItsConstraintsInSight(t *testing.T) {
	s := charttest.Solved(t, charttest.Shop(t, "diner"), charttest.Quick(solver.Tabu))
	whole := charttest.Draw(Chart, s, drawing.View{Bare: true}, 970, 365)
	inGraph, inList := map[solver.Element]bool{}, map[solver.Element]bool{}
	for target := range charttest.Scan(whole, hit.OnCommonality, 4) {
		if strings.Contains(target.Text, "≥") {
			inList[target.Element] = true
		} else {
			inGraph[target.Element] = true
		}
	}
	if len(inGraph) != 6 || len(inList) != 6 || whole.Layout.MaxScroll > 0 {
		t.Fatalf("%d edges, %d pairs of constraints, %d rows hidden", len(inGraph), len(inList), whole.Layout.MaxScroll)
	}
	for element := range inGraph {
		for _, scroll := range []int{0, 99} {
			d := charttest.Draw(Chart, s, drawing.View{Bare: true, Chosen: element, Scroll: scroll}, 980, 160)
			words := charttest.Words(d.Labels)
			_, rest, _ := strings.Cut(words, "This edge: ")
			variable, _, _ := strings.Cut(rest, " ")
			if !inList[element] || strings.Count(words, variable) != 3 {
				t.Errorf("%s is not in two constraints of %s", element, words)
			}
		}
	}
}

func TestAPoorScheduleWidensTheHorizonAndAWrongOneViolates(t *testing.T) {
	in := shoptest.Shop("two", []int64{0, 3, 1, 3}, []int64{1, 4, 0, 1})
	poor := scene.Scene{Instance: in, Analysis: charttest.Must(solver.Analyze(in, solver.Schedule{{0, 3}, {6, 10}}))}
	d := charttest.WantWords(t, Chart, poor, drawing.View{}, "horizon, 7", "11 here", "tight", "slack 7", "off")
	if words := charttest.Words(d.Labels); strings.Contains(words, "violated") {
		t.Errorf("a feasible schedule violates the model: %s", words)
	}
	charttest.WantWords(t, Chart, scene.Scene{Instance: in, Given: solver.Schedule{{0, 3}, {0, 4}}}, drawing.View{}, "violated")
}
