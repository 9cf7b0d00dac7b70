package commonalities

import (
	"strings"
	"testing"

	"shoplab/instances"
	"shoplab/internal/shoptest"
	"shoplab/solver"
	"shoplab/viz/internal/charttest"
	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/gantt"
	"shoplab/viz/internal/hit"
	"shoplab/viz/internal/scene"
)

// threeJobs has an elite of 20 on one machine: 1 2 3 ten times, 3 1 2 nine times,
// and 2 3 1 once, which is on screen.
func threeJobs() scene.Scene {
	in := shoptest.Shop("", []int64{0, 1}, []int64{0, 1}, []int64{0, 1})
	runs := make([]solver.Run, 20)
	for i := range runs {
		runs[i] = solver.Run{Number: i, Makespan: 3, Schedule: solver.Schedule{{0}, {1}, {2}}}
		if i >= 10 {
			runs[i].Schedule = solver.Schedule{{1}, {2}, {0}}
		}
	}
	runs[19].Schedule = solver.Schedule{{2}, {0}, {1}}
	settings := solver.Paper.Settings(solver.SAC)
	result := &solver.Result{Instance: in, Settings: settings, Phases: []solver.Phase{{Runs: runs}}}
	return scene.Scene{Result: result, Elite: result.Elite(0, 1), Analysis: charttest.Must(result.Analyze(runs[19]))}
}

func TestAgreementOpensOnACommonalityWithAnException(t *testing.T) {
	for _, ignored := range []solver.Element{"", "nonsense", "before:1.1,9.1"} {
		charttest.WantWords(t, Agreement, threeJobs(), drawing.View{Chosen: ignored},
			"J1 before J2 in 19 of the 20 best schedules:\na commonality\n", "needs 19 (95 %)", "needs 12 (60 %)",
			"J1 before J3\n10\n", "J1 first\n10\n", "J3 last\n10\n", "J1 just before J2\n19\n")
	}
}

func TestPointingChangesTheFindingAndLeavesTheBars(t *testing.T) {
	view := drawing.View{Bare: true, Chosen: "before:3.1,2.1", Pointed: "first:2.1"}
	charttest.WantWords(t, Agreement, threeJobs(), view,
		"J2 first in 1 of the 20 best schedules:\ntoo few for a commonality\n", "J3 before J2\n9\n")
	view.Bare = false
	charttest.WantWords(t, Agreement, threeJobs(), view, "J3 before J2 in 9 of the 20")
}

func TestWhatAPlaceInARowStandsFor(t *testing.T) {
	order := []instances.Op{{Job: 1}, {Job: 1, Step: 1}, {Job: 0}}
	for along, want := range map[float64]solver.Element{
		0.1: "first:2.1", 0.5: "before:2.1,1.1", 1: "next:2.1,2.2", 1.5: "before:2.2,1.1",
		2.1: "next:2.2,1.1", 2.5: "last:1.1", 3.5: "",
	} {
		if got := elementAt(order, along); got != want {
			t.Errorf("%v is %q, want %q", along, got, want)
		}
	}
}

func TestEveryPairIsTwoClicksAway(t *testing.T) {
	s := charttest.Solved(t, charttest.Shop(t, "workshop"), charttest.Quick(solver.SAC))
	reached := map[solver.Element]bool{}
	offered := func(chosen solver.Element) map[hit.Target]bool {
		d := charttest.Draw(Agreement, s, drawing.View{Bare: true, Machine: 1, Chosen: chosen}, 640, 300)
		return charttest.Scan(d, hit.OnCommonality, 11)
	}
	clicked := map[instances.Op]bool{}
	for first := range offered("") {
		if clicked[first.Arc.From] {
			continue
		}
		clicked[first.Arc.From] = true
		for second := range offered(first.Element) {
			reached[second.Element] = true
		}
	}
	for _, a := range s.Analysis.Machines[0] {
		for _, b := range s.Analysis.Machines[0] {
			if pair := elementOf(solver.APC, a, b); a.Job != b.Job && !reached[pair] {
				t.Errorf("%s is out of reach", pair)
			}
		}
	}
}

func TestEveryChartShowsTheChosenOneAndItsFate(t *testing.T) {
	view := drawing.View{Chosen: "before:1.1,2.1"}
	charttest.WantWords(t, gantt.Schedule, threeJobs(), view, "J1 before J2 on M1: 19 of 20; this schedule breaks it")
	charttest.WantWords(t, Precedence, threeJobs(), view, "J1 before J2 on M1: 19 of 20; this schedule breaks it")
	d := charttest.WantWords(t, BestFour, threeJobs(), view, "J1 before J2 on M1: 19 of 20\n")
	words := charttest.Words(d.Labels)
	if strings.Count(words, "\nkept\n") != 2 || strings.Count(words, "\nbroken\n") != 1 {
		t.Errorf("two of the three schedules keep it: %q", words)
	}
	view.Chosen = "first:2.1"
	charttest.WantWords(t, gantt.Schedule, threeJobs(), view, "J2 first on M1: 1 of 20, not a commonality; this schedule has it")
}

func TestAnyElementOfAnOddShopIsDrawnTidily(t *testing.T) {
	for seed := range uint64(12) {
		in := shoptest.Small(seed, 12, instances.Parts{Choices: true})
		in.Jobs[0].Name = strings.Repeat("A long name ", 8)
		s := charttest.Solved(t, in, charttest.Quick(solver.SAC))
		s.Settings.Chain.Penalty = 1
		for _, kind := range s.Elite.Kinds(s.Settings) {
			for _, c := range s.Elite.Commonalities(kind, s.Settings, 1) {
				for _, chart := range []drawing.Painter{Agreement, Precedence, BestFour} {
					d := charttest.Draw(chart, s, drawing.View{Chosen: c.Element()}, 640, 300)
					d.Hits.Texts()
					if fault := charttest.Untidy(d.Labels, d.Bounds); fault != "" {
						t.Errorf("seed %d, %s: %s", seed, c.Element(), fault)
					}
				}
			}
		}
	}
}

func TestCellsUnderAnArrowKeepTheirNames(t *testing.T) {
	s := charttest.Solved(t, charttest.Shop(t, "workshop"), charttest.Quick(solver.SAC))
	order := s.Analysis.Machines[0]
	view := drawing.View{Bare: true, Chosen: elementOf(solver.APC, order[0], order[len(order)-1])}
	d, names := charttest.WantWords(t, Agreement, s, view), 0
	for _, label := range d.Labels {
		if d.Layout.Area.Holds(label.Box) {
			names++
		}
	}
	if want := len(order) * len(s.Elite.Runs); names != want {
		t.Errorf("%d of %d cells have a name", names, want)
	}
}
