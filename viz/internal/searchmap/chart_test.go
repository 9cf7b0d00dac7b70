package searchmap

import (
	"strings"
	"testing"

	"shoplab/instances"
	"shoplab/solver"
	"shoplab/viz/internal/charttest"
	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/hit"
)

func TestCaptionsGiveTheTrueDistancesAndEveryRunCanBeClicked(t *testing.T) {
	s := oneMachine([][3]int64{{0, 1, 2}, {1, 0, 2}, {2, 0, 1}, {2, 1, 0}}, [][3]int64{{0, 1, 2}})
	s.Before = oneMachine([][3]int64{{0, 1, 2}, {1, 0, 2}, {2, 0, 1}, {2, 1, 0}}, [][3]int64{{2, 1, 0}}).Result
	d := charttest.WantWords(t, Chart, s, drawing.View{},
		"Phase 1: 50.0 % of pairs", "Phase 2: 83.3 % → 16.7 % of pairs", "keeps 100 %", "Previous")
	runs := charttest.Scan(d, hit.OnRun, 4)
	const hover = "Phase 1, run 2\nMakespan 3\n33.3 % from the elite\nIt is one of the elite."
	second := hit.Target{Kind: hit.OnRun, Run: 1, Text: hover}
	if len(runs) != 5 || !runs[second] {
		t.Errorf("the targets are %v", runs)
	}

	s.Before = oneMachine([][3]int64{{2, 1, 0}, {1, 0, 2}}, [][3]int64{{2, 1, 0}}).Result
	charttest.WantWords(t, Chart, s, drawing.View{}, "Phase 2: 16.7 % of pairs")
}

func TestDegenerateResults(t *testing.T) {
	same, other := [3]int64{0, 1, 2}, [3]int64{2, 1, 0}
	for want, phases := range map[string][][][3]int64{
		"at least two independent runs": {{same}, {other}},
		"the same orders":               {{same, same}, {same}},
		"Runs: 50.0 % of pairs":         {{same, other}},
		"Phase 2: 100.0 % of pairs":     {{same, same}, {other}},
		"×3":                            {{same, other, same, same}},
		"Elite of phase 1":              {{same, other}, {same}, {other}},
	} {
		charttest.WantWords(t, Chart, oneMachine(phases...), drawing.View{}, want)
	}
}

func TestARunBeyondTheFrameStaysAtItsEdge(t *testing.T) {
	s := oneMachine([][3]int64{{0, 1, 2}, {1, 0, 2}}, [][3]int64{{2, 1, 0}})
	d := charttest.WantWords(t, Chart, s, drawing.View{})
	if texts := strings.Join(d.Hits.Texts(), "\n"); strings.Count(texts, "beyond the edge") != 1 {
		t.Error(texts)
	}
}

func TestThePathAndTheSlowMotionAreShown(t *testing.T) {
	_, s := penalised(t)
	if words := charttest.Words(charttest.WantWords(t, Chart, s, drawing.View{}).Labels); strings.Contains(words, "Path") {
		t.Error("there is a key without a path")
	}
	for _, share := range []float64{0.5, 0.6, 0.7} {
		s.Path = append(s.Path, charttest.Replayed(t, s, share).Frame)
	}
	s.Frame = s.Path[0]
	charttest.WantWords(t, Chart, s, drawing.View{}, "Selected run's path", "Start", "Step 1,925")
}

func TestASampleIsOwnedUpTo(t *testing.T) {
	settings := charttest.QuickFor(instances.WeightedTardiness, solver.SAC)
	settings.Runs, settings.StepLength = mostLandmarks+1, 1
	charttest.WantWords(t, Chart, charttest.Solved(t, charttest.AllParts(t), settings), drawing.View{}, "from a sample")
}
