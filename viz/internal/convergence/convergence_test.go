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

func TestThePenaltySaysWhenItShrinksByItself(t *testing.T) {
	for _, decay := range []float64{0, 1} {
		settings := charttest.Quick(solver.SAC)
		settings.PenaltyDecay = decay
		s := charttest.Solved(t, charttest.Shop(t, "workshop"), settings)
		s.Phase, s.Run = 1, 0
		words := charttest.Words(charttest.Draw(Traces, s, drawing.View{Bare: true}, 970, 360).Labels)
		if strings.Contains(words, "shrinks with t") != (decay > 0) || !strings.Contains(words, "\nt, share\n") {
			t.Errorf("with a decay of %g the chart says %q", decay, words)
		}
	}
}

func TestTheElitesNameKeepsClearOfTheOptimum(t *testing.T) {
	s, named := charttest.Solved(t, charttest.Shop(t, "ta01"), charttest.Quick(solver.SAC)), 0
	for width := 240; width < 800; width += 10 {
		d := charttest.Draw(Runs, s, drawing.View{Bare: true}, width, 96)
		for _, label := range d.Labels {
			if !strings.HasPrefix(label.Text, "Elite") {
				continue
			}
			named++
			if line := d.Reference().Value; d.Layout.TimeAt(label.Box.Left) < line && line <= d.Layout.TimeAt(label.Box.Right) {
				t.Errorf("%d wide, the line cuts %q", width, label.Text)
			}
		}
	}
	if named == 0 {
		t.Error("the elite is never named")
	}
}
