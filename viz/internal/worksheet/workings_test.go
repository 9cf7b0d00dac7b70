package worksheet

import (
	"strings"
	"testing"

	"shoplab/instances"
	"shoplab/solver"
	"shoplab/viz/internal/charttest"
	"shoplab/viz/internal/drawing"
)

func TestTheBottlenecksRoundsAreKeptForTheAnswer(t *testing.T) {
	s := charttest.Solved(t, charttest.Shop(t, "bakery"), charttest.Quick(solver.Bottleneck))
	secrets := []string{"Round 2: Mixer", "Round 3: Bench", "9 + 2 = 11", "The bottleneck is Oven", "Decides"}
	answer := charttest.WantWords(t, Answer, s, drawing.View{}, secrets...)
	question := charttest.WantWords(t, Question, s, drawing.View{}, "shifting bottleneck", "Round 1: Oven", "Round 3: _")
	for _, secret := range secrets {
		if strings.Contains(charttest.Words(question.Labels), secret) {
			t.Errorf("the question has %q", secret)
		}
	}
	if len(answer.Layout.Notes)+len(question.Layout.Notes) > 0 {
		t.Error(answer.Layout.Notes, question.Layout.Notes)
	}
}

func TestTooManyTablesStillAskForTheMethod(t *testing.T) {
	s := charttest.Solved(t, charttest.Shop(t, "printshop"), charttest.Quick(solver.Bottleneck))
	charttest.WantWords(t, Question, s, drawing.View{}, "shifting bottleneck", "Your steps")
}

func TestATablesSheetsHaveItsRecursionAndTheWayBack(t *testing.T) {
	for name, objective := range map[string]instances.Objective{
		"atelier": instances.Tardiness, "florist": instances.WeightedLateJobs, "carwash": instances.Makespan,
	} {
		s := charttest.Solved(t, charttest.Shop(t, name), charttest.QuickFor(objective, solver.DP))
		steps := wayBack(s.Result)
		if len(steps) < 3 {
			t.Errorf("the way back of %s is %q", name, steps)
		}
		wantAll(t, name, text(Answer, s), steps...)
		wantAll(t, name, text(Question, s), workedRounds(s.Result)[0].Workings[0].Note)
	}
}
