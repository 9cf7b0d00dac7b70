package network

import (
	"slices"
	"strings"
	"testing"

	"shoplab/instances"
	"shoplab/solver"
	"shoplab/viz/internal/charttest"
	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/scene"
)

func solved(t *testing.T, in *instances.Instance) scene.Scene {
	return charttest.Solved(t, in, charttest.Quick(solver.CPM))
}

func generated(jobs int) *instances.Instance {
	recipe := instances.Recipe{Jobs: jobs, Project: true, MinDuration: 1, MaxDuration: 9, Seed: 1}
	return charttest.Must(instances.Generate(recipe))
}

func TestABoxHasItsTimesAndAnswersThePointer(t *testing.T) {
	s := solved(t, charttest.Shop(t, "project"))
	d := charttest.WantWords(t, Chart, s, drawing.View{}, "\n6\n4\n10\n11\n5\n15\nPipes\n", "6 of 9")
	const want = "Pipes takes 4\nAfter Base\nBefore Plaster\nAt the earliest from 6 to 10\nAt the latest from 11 to 15\nSlack 5"
	if !slices.Contains(d.Hits.Texts(), want) {
		t.Errorf("the hover texts are %q", d.Hits.Texts())
	}
}

func TestTheReplayAndTheWorksheetGiveNothingAway(t *testing.T) {
	s := solved(t, charttest.Shop(t, "project"))
	charttest.WantWords(t, Chart, charttest.Replayed(t, s, 0.5), drawing.View{}, "\n6\n4\n10\nPipes\n", "ends at 20")
	charttest.WantWords(t, Answer, s, drawing.View{}, "\n6\n4\n10\n11\n5\n15\nPipes\n")
	blank := charttest.WantWords(t, Question, s, drawing.View{}, "\n4\nPipes\n")
	if words := charttest.Words(blank.Labels); strings.Contains(words, "20") {
		t.Errorf("the question has its answer: %q", words)
	}
}

func TestALargeNetworkIsShownInPart(t *testing.T) {
	s := solved(t, generated(1000))
	d := charttest.WantWords(t, Chart, s, drawing.View{}, "12 of its 1,000 activities")
	if len(d.Hits.Operations) != partSize {
		t.Errorf("%d boxes", len(d.Hits.Operations))
	}
	charttest.WantWords(t, Chart, charttest.Replayed(t, s, 0.7), drawing.View{}, "near this step")
}
