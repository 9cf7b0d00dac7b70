package gantt

import (
	"strings"
	"testing"

	"shoplab/internal/shoptest"
	"shoplab/solver"
	"shoplab/viz/internal/charttest"
	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/scene"
)

func TestUtilisationIsBusyTimeOverMakespan(t *testing.T) {
	a := charttest.Must(solver.Analyze(shoptest.Tiny(), solver.Schedule{{2, 8, 10}, {0, 2, 4}, {0, 4}}))
	charttest.WantWords(t, Schedule, scene.Scene{Analysis: a},
		drawing.View{Idle: true}, "\n42 %\n83 %\n50 %\n") // 5, 10 and 6 of 12
}

func TestTheMakespanAndTheOptimumAreNamedAtTheirOwnLines(t *testing.T) {
	for _, method := range []solver.Method{solver.LPT, solver.MWKR, solver.Bottleneck} {
		s := charttest.Solved(t, charttest.Shop(t, "ta01"), charttest.Quick(method))
		for _, width := range []int{400, 640, 1280} {
			d, named := charttest.Draw(Schedule, s, drawing.View{Bare: true}, width, 400), 0
			for _, label := range d.Labels {
				word, _, _ := strings.Cut(label.Text, " ")
				time, ok := map[string]int64{"Makespan": s.Analysis.Makespan, "Optimum": d.Reference().Value}[word]
				near := label.Box.Inset(-d.Em/2, 0)
				if ok && d.Layout.TimeAt(near.Left) <= time && time <= d.Layout.TimeAt(near.Right) {
					named++
				}
			}
			if named != 2 {
				t.Errorf("%v, %d wide: %d names are at their lines", method, width, named)
			}
		}
	}
}

func TestShortNamesNeedNoNumbers(t *testing.T) {
	in := shoptest.Shop("", []int64{0, 3}, []int64{0, 4})
	in.Jobs[0].Name, in.Jobs[1].Name = "A", "B"
	d := charttest.WantWords(t, Schedule, charttest.Solved(t, in, charttest.Quick(solver.SPT)), drawing.View{}, "\nA\nB\n")
	if words := charttest.Words(d.Labels); strings.Contains(words, "J1") {
		t.Errorf("the chart says %q", words)
	}
}
