package working

import (
	"fmt"
	"strings"
	"testing"

	"shoplab/solver"
	"shoplab/viz/internal/charttest"
	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/scene"
)

func worked(t *testing.T, name string) scene.Scene {
	t.Helper()
	s := charttest.Solved(t, charttest.Shop(t, name), charttest.Quick(solver.Bottleneck))
	s.Worked = charttest.Must(solver.WorkedFrames(t.Context(), s.Result, 1))[0]
	return s
}

func TestAStepTakesThePlaceOfTheFinishedWorking(t *testing.T) {
	s := worked(t, "bakery")
	charttest.WantWords(t, Chart, s, drawing.View{},
		"first round only", "The bottleneck is Oven", "9 + 2 = 11", "Decides the step")
	charttest.WantWords(t, Chart, charttest.Replayed(t, s, 1), drawing.View{}, "Step 3", "12 - 1 = 11")
}

func TestALongListOfStepsFollowsTheReplay(t *testing.T) {
	s := charttest.Solved(t, charttest.Shop(t, "bakery"), charttest.Quick(solver.SPT))
	for step := range 100 {
		s.Steps = append(s.Steps, fmt.Sprintf("Sentence %d.", step+1))
	}
	charttest.WantWords(t, Chart, s, drawing.View{}, "Sentence 1.", "no room for the other steps")
	s = charttest.Replayed(t, s, 1)
	s.Frame.Step = 70
	d := charttest.Draw(Chart, s, drawing.View{Bare: true}, 480, 300)
	if words := charttest.Words(d.Labels); !strings.Contains(words, "Sentence 70.") || d.Layout.MaxScroll == 0 {
		t.Errorf("it scrolls by %d, and says%s", d.Layout.MaxScroll, words)
	}
}

func TestTheChosenTableComesFirstAndTheRestAreNamed(t *testing.T) {
	d := charttest.Draw(Chart, worked(t, "factory"), drawing.View{Bare: true}, 480, 470)
	words := charttest.Words(d.Labels)
	chosen, other := strings.Index(words, "\nM2\n"), strings.Index(words, "\nM1\n")
	if chosen < 0 || chosen > other || !strings.Contains(words, "M9, M10).") || len(d.Layout.Notes) != 1 {
		t.Errorf("notes %v, and%s", d.Layout.Notes, words)
	}
}

func TestALargeTableIsCutDownAroundTheStep(t *testing.T) {
	rows := make([][]solver.Cell, 40)
	for i := range rows {
		for j := range 40 {
			rows[i] = append(rows[i], solver.Cell{Text: fmt.Sprint(i, ":", j)})
		}
	}
	rows[30][25].Role = solver.Written
	s := worked(t, "bakery")
	s.Worked.Workings = []solver.Working{{Rows: rows}}
	words := charttest.Words(charttest.Draw(Chart, s, drawing.View{}, 480, 470).Labels)
	for _, want := range []string{"\n30:25\n", "\n0:25\n", "\n30:0\n", "\n…\n", "No room for the entries"} {
		if !strings.Contains(words, want) {
			t.Errorf("no %q in%s", want, words)
		}
	}
}

func TestTablesAreTidyAtAnySize(t *testing.T) {
	long := worked(t, "printshop")
	long.Worked.Workings[0].Rows[0][1].Text = strings.Repeat("A long name ", 20)
	for _, s := range []scene.Scene{long, worked(t, "bakery"), worked(t, "factory"), worked(t, "ta31")} {
		for i := range 25 {
			width, height := 1+i*197%1300, 1+i*131%720
			d := charttest.Draw(Chart, s, drawing.View{Bare: i%2 == 0}, width, height)
			if fault := charttest.Untidy(d.Labels, d.Bounds); fault != "" {
				t.Errorf("%s at %d×%d: %s", s.Instance.Name, width, height, fault)
			}
		}
	}
}
