package viz

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"shoplab/internal/shoptest"
	"shoplab/solver"
	"shoplab/solver/verify"
	"shoplab/viz/internal/kit"
)

func wantWords(t *testing.T, scene Scene, view View, wanted ...string) *Picture {
	t.Helper()
	p := must(Render(scene, view, Size{1280, 720, 1}))
	for _, want := range wanted {
		if !strings.Contains(words(p), want) {
			t.Errorf("%s lacks %q in %q", view.Chart.Title(), want, words(p))
		}
	}
	if fault := tidy(p); fault != "" {
		t.Error(fault)
	}
	return p
}

func TestChartsShowTheSolversNumbers(t *testing.T) {
	scene := solved(t, shop(t, "ta01"), quick(solver.SAC))
	a := scene.Analysis
	wanted := []string{fmt.Sprintf("\nMakespan %d\n", a.Makespan), "\nOptimum 1231\n", "\nTime\n", "\nMachine\n"}
	for _, swap := range a.Swaps()[:1] {
		wanted = append(wanted, fmt.Sprintf("\n%d\n", swap.Makespan))
	}
	wantWords(t, scene, View{Swaps: true}, wanted...)

	scene.Settings.DPC.Threshold = 0.75
	kept, broken := 0, 0
	for _, kind := range scene.Elite.Kinds(scene.Settings) {
		for _, c := range scene.Elite.Commonalities(kind, scene.Settings, 1e6) {
			if c.KeptBy(a) {
				kept++
			} else {
				broken++
			}
		}
	}
	wantWords(t, scene, View{Chart: Graph, Commonalities: true},
		fmt.Sprintf("Broken: %d of %s commonalities\n", broken, kit.Count(kept+broken)))
	wantWords(t, scene, View{Chart: Thresholds}, fmt.Sprintf("Next to (DPC): %d at 75 %%", scene.Elite.Count(solver.DPC, 0.75)))
}

func TestAGivenScheduleIsShownAsItIs(t *testing.T) {
	in, given := shoptest.Tiny(), solver.Schedule{{0, 3, 20}, {1, 3, 9}, {5, 9}}
	scene := Scene{Instance: in, Given: given, Faults: verify.Check(in, given).Faults}
	p := wantWords(t, scene, View{}, "not feasible")
	for i, box := range p.Boxes {
		start, _ := p.TimeAt(float64(box.Rect.Min.X))
		if start != given.Start(box.Op) {
			t.Errorf("%v is drawn at %d", box.Op, start)
		}
		if slices.ContainsFunc(p.Boxes[:i], func(other Box) bool { return other.Rect.Overlaps(box.Rect) }) {
			t.Errorf("%v hides another bar", box.Op)
		}
	}
	text := p.At(middle(p.Boxes[0].Rect)).Text
	if !strings.Contains(text, scene.Faults[0].Message) {
		t.Errorf("the hover text %q lacks the fault", text)
	}
	scene.Given = solver.Schedule{{math.MinInt64, 3, math.MaxInt64}, {1, 3, 9}, {5, 9}}
	wantWords(t, scene, View{}, "not feasible")
}

func TestAReplayStandsStill(t *testing.T) {
	for _, method := range []solver.Method{solver.SAC, solver.MWKR, solver.Bottleneck} {
		scene := solved(t, shop(t, "workshop"), quick(method))
		for _, view := range []View{{Horizon: 150}, {Chart: Graph}} {
			first := must(Render(replayed(t, scene, 0), view, Size{640, 400, 1}))
			for _, share := range []float64{0.3, 0.6, 1} {
				p := must(Render(replayed(t, scene, share), view, Size{640, 400, 1}))
				before, _ := first.TimeAt(500)
				after, _ := p.TimeAt(500)
				if p.Area != first.Area || before != after {
					t.Errorf("%s, %s: the plot moves from %v to %v", method, view.Chart, first.Area, p.Area)
				}
			}
		}
	}
}

func TestANameWithoutAFontBecomesANumber(t *testing.T) {
	in := shop(t, "bakery")
	in.Jobs[1].Name, in.Machines[0] = "\U000E1234\U000E1235", "Печь" // the first is in no font
	p := wantWords(t, solved(t, in, quick(solver.SPT)), View{}, "\nJ2\n", "\nПечь\n")
	if len(p.Notes) != 1 || strings.Contains(words(p), in.Jobs[1].Name) {
		t.Errorf("notes %q, labels %q", p.Notes, words(p))
	}
}

func TestABareReplayTellsItsStepInFull(t *testing.T) {
	scene := replayed(t, solved(t, shop(t, "workshop"), quick(solver.SAC)), 0.5)
	scene.Frame.Text += " And some more words, as long names would add them to the line."
	for _, chart := range []Chart{Gantt, Graph, Convergence} {
		for _, size := range []Size{windowSize, {480, 470, 1}, {340, 470, 1}} {
			p := must(Render(scene, View{Chart: chart, Bare: true, Large: size.Width == 480}, size))
			text := strings.ReplaceAll(words(p), "\n", " ")
			if !strings.Contains(text, scene.Frame.Text) {
				t.Errorf("%s at %v says %q", chart, size, text)
			}
		}
	}
}
