package graph

import (
	"image"
	"strconv"
	"strings"
	"testing"

	"shoplab/instances"
	"shoplab/internal/shoptest"
	"shoplab/solver"
	"shoplab/viz/internal/charttest"
	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/scene"
	"shoplab/viz/internal/surface"
)

func TestNoDotOfAnEdgeStandsBeforeADuration(t *testing.T) {
	in := shoptest.Shop("", []int64{1, 2, 2, 4, 0, 4}, []int64{1, 3, 0, 9, 2, 3},
		[]int64{1, 9, 2, 6, 0, 1}, []int64{1, 3, 0, 8, 2, 9})
	picture := image.NewRGBA(image.Rect(0, 0, 720, 520))
	canvas, finish := surface.NewRaster(picture, 1)
	d := Undirected.Paint(kit.NewSheet(canvas, false, false), "", scene.Scene{Instance: in}, drawing.View{Bare: true})
	finish()
	durations := 0
	for _, label := range d.Labels {
		if len(label.Text) != 1 {
			continue
		}
		durations++
		for x := int(label.Box.Left) - 2; x < int(label.Box.Left); x++ {
			for y := int(label.Box.Top) + 1; y < int(label.Box.Bottom); y++ {
				if picture.RGBAAt(x, y).R < 230 {
					t.Fatalf("there is ink at (%d, %d), before the duration %s", x, y, label.Text)
				}
			}
		}
	}
	if durations != in.OperationCount() {
		t.Errorf("%d durations are shown", durations)
	}
}

// printedSum adds up the numbers that stand in the graph, but not in a node.
func printedSum(g *Chart) (sum int64) {
	for _, label := range g.Labels {
		number, err := strconv.ParseInt(label.Text, 10, 64)
		inNode := false
		for _, node := range g.Hits.Operations {
			inNode = inNode || node.Box.Centre().Distance(label.Box.Centre()) < 1
		}
		if err == nil && !inNode && label.Box.Centre().Y < g.area.Bottom {
			sum += number
		}
	}
	return sum
}

func TestTheCriticalPathAddsUpAndHasItsHeads(t *testing.T) {
	for seed := range uint64(9) {
		size := []int{10, 15, 30}[seed%3]
		recipe := instances.Recipe{Jobs: size, Machines: min(size, 15), MinDuration: 1, MaxDuration: 99, Seed: seed}
		s := charttest.Solved(t, charttest.Must(instances.Generate(recipe)), charttest.Quick(solver.MWKR))
		for _, sheet := range []kit.Box{window, slide} {
			for _, byTime := range []bool{false, true} {
				g := drawn(s, drawing.View{ByTime: byTime}, sheet)
				words, makespan := charttest.Words(g.Labels), s.Analysis.Makespan
				saysSum := strings.Contains(words, "No room for") && strings.Contains(words, " "+g.In.FormatTime(makespan)+".\n")
				if size <= 15 && printedSum(g) < makespan*3/4 {
					t.Errorf("seed %d: the figures add up to only %d of %d", seed, printedSum(g), makespan)
				}
				if saysSum == (printedSum(g) == makespan) || !strings.Contains(words, "colour\nCritical path, with durations") {
					t.Errorf("seed %d: the figures add up to %d of %d in %q", seed, printedSum(g), makespan, words)
				}
				for _, arc := range g.critical {
					if way := g.trackOf(arc); size == 10 && way[0].From.Distance(way[len(way)-1].To) < 5 {
						t.Errorf("seed %d, %g wide, by time %v: %v has no room for a head", seed, sheet.W(), byTime, arc)
					}
				}
			}
		}
	}
}

func TestOnOneMachineNodesNameTheirJobsAndDurationsAvoidArrowheads(t *testing.T) {
	in := shoptest.Shop("", []int64{0, 2}, []int64{0, 3}, []int64{0, 4}, []int64{0, 3}, []int64{0, 2}, []int64{0, 1})
	for job, after := range map[int][]instances.Op{1: {{Job: 0}}, 2: {{Job: 0}}, 4: {{Job: 3}}, 5: {{Job: 1}, {Job: 3}}} {
		in.Jobs[job].After = [][]instances.Op{after}
	}
	in.Machines[0] = "M"
	for _, method := range []solver.Method{solver.SPT, solver.LPT} {
		g := drawn(charttest.Solved(t, in, charttest.Quick(method)), drawing.View{}, window)
		words := charttest.Words(g.Labels)
		if strings.Contains(words, "M") || strings.Count(words, "\nJ4\n") != 2 || printedSum(g) != 15 {
			t.Errorf("the graph says %q", words)
		}
		for _, label := range g.Labels {
			if len(label.Text) == 1 && g.touchesHead(label.Box.Inset(0, 2)) {
				t.Errorf("the duration %s touches an arrowhead", label.Text)
			}
		}
	}
}

func TestAnExerciseShowsEveryDurationOrSaysThatItDoesNot(t *testing.T) {
	in := charttest.Must(instances.Generate(instances.Recipe{Jobs: 5, Machines: 4, MinDuration: 10, MaxDuration: 99, Seed: 1}))
	var total int64
	for _, job := range in.Jobs {
		for _, operation := range job.Operations {
			total += operation.Duration
		}
	}
	s, crowded := charttest.Solved(t, in, charttest.Quick(solver.MWKR)), 0
	for width := 260.0; width <= 800; width += 60 {
		g := drawn(s, drawing.View{Bare: true}, kit.Box{Right: width, Bottom: 0.6 * width})
		says := strings.Contains(charttest.Words(g.Labels), "No room for")
		if says == (printedSum(g) == total) {
			t.Errorf("%g wide: the figures add up to %d of %d in %q", width, printedSum(g), total, charttest.Words(g.Labels))
		}
		if says {
			crowded++
		}
	}
	if crowded == 0 {
		t.Error("no sheet was too small")
	}
}
