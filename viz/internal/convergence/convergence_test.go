package convergence

import (
	"strings"
	"testing"

	"shoplab/solver"
	"shoplab/viz/internal/charttest"
	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/scene"
)

func TestCoolingCountsThePapersSteps(t *testing.T) {
	s := scene.Scene{Settings: solver.Paper.Settings(solver.SAC)}
	charttest.WantWords(t, Cooling, s, drawing.View{}, "77 steps, 38,500 iterations")
}

func TestEveryRunOfBothPhasesHasADot(t *testing.T) {
	s := charttest.Solved(t, charttest.Shop(t, "workshop"), charttest.Quick(solver.SAC))
	d := charttest.WantWords(t, Runs, s, drawing.View{}, "\nPhase 1\nPhase 2\n")
	if dots := len(d.Hits.Texts()); dots != 2*8 {
		t.Errorf("%d dots for two phases of 8 runs", dots)
	}
}

func TestAViewPicksAHalfOfTheTraces(t *testing.T) {
	s := charttest.Solved(t, charttest.Shop(t, "workshop"), charttest.Quick(solver.SAC))
	for _, view := range []drawing.View{{}, {OneRun: true}, {AllRuns: true}} {
		words := charttest.Words(charttest.Draw(Traces, s, view, 960, 470).Labels)
		one, all := strings.Contains(words, "Current"), strings.Contains(words, "All runs")
		if one == view.AllRuns || all == view.OneRun {
			t.Errorf("%+v shows one run: %v, and all: %v", view, one, all)
		}
	}
}
