package worksheet

import (
	"strings"
	"testing"

	"shoplab/instances"
	"shoplab/solver"
	"shoplab/viz/internal/charttest"
	"shoplab/viz/internal/drawing"
)

func TestAnExerciseKeepsItsStepsForTheAnswer(t *testing.T) {
	for _, c := range []struct {
		name      string
		settings  solver.Settings
		ask, step string
	}{
		{"laundry", charttest.Quick(solver.Johnson), "Johnson's rule", "next is Silk (1)"},
		{"smithy", charttest.Quick(solver.Johnson), "Johnson's rule", "Nail needs only Anvil"},
		{"garage", charttest.QuickFor(instances.LateJobs, solver.Moore), "Moore and Hodgson", "The rest follow"},
		{"garage", charttest.QuickFor(instances.WeightedCompletion, solver.WSPT), "most weight", "Lift takes Tyres"},
		{"cannery", charttest.Quick(solver.NEH), "with NEH", "Keep Peas"},
		{"pottery", charttest.Quick(solver.Palmer), "Palmer's rule", "The slope of Vases"},
		{"pottery", charttest.Quick(solver.CDS), "in the same order", "Keep round 2"},
		{"salon", charttest.Quick(solver.LAPT), "in any order", "Hair takes Cleo"},
		{"studio", charttest.QuickFor(instances.Lateness, solver.Lawler), "J3, J5", "Only Poster"},
		{"clockmaker", charttest.Quick(solver.Hu), "Hu's algorithm", "Blanks (level 5)"},
		{"three-cooks", charttest.Quick(solver.List), "Graham's list", "takes Roast"},
	} {
		s := charttest.Solved(t, charttest.Shop(t, c.name), c.settings)
		question := charttest.WantWords(t, Question, s, drawing.View{}, c.ask)
		answer := charttest.WantWords(t, Answer, s, drawing.View{}, c.step)
		if strings.Contains(charttest.Words(question.Labels), c.step) || len(answer.Layout.Notes) > 0 {
			t.Errorf("%s: notes %v\n%s", c.name, answer.Layout.Notes, charttest.Words(question.Labels))
		}
	}
}

func TestASheetHasAllWaitsAndPredecessors(t *testing.T) {
	s := charttest.Solved(t, charttest.Shop(t, "assembly"), charttest.Quick(solver.SPT))
	if d := charttest.WantWords(t, Question, s, drawing.View{}, "wait", "J2, J3"); len(d.Layout.Notes) > 0 {
		t.Error(d.Layout.Notes)
	}
}

func TestASheetSaysWhatKindOfShopItIs(t *testing.T) {
	for name, rule := range map[string]string{"clinic": "in any order", "pottery": "in the same order"} {
		s := charttest.Solved(t, charttest.Shop(t, name), charttest.Quick(solver.SPT))
		wantAll(t, name, text(Question, s), rule)
	}
}
