package worksheet

import (
	"strings"
	"testing"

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

func TestTooManyTablesGiveThePlainSheet(t *testing.T) {
	s := charttest.Solved(t, charttest.Shop(t, "printshop"), charttest.Quick(solver.Bottleneck))
	charttest.WantWords(t, Question, s, drawing.View{}, "Find the shortest schedule")
}
