package viz

import (
	"bytes"
	"math"
	"slices"
	"strings"
	"sync"
	"testing"

	"pgregory.net/rapid"

	"shoplab/instances"
	"shoplab/internal/shoptest"
	"shoplab/solver"
	"shoplab/viz/internal/charttest"
)

func TestLabelsNeitherOverlapNorSpill(t *testing.T) {
	long := shop(t, "bakery")
	long.Name, long.Decimals = strings.Repeat("A long name ", 30), 2
	long.Jobs[0].Name, long.Machines[1] = long.Name, long.Name
	for in, objective := range map[*instances.Instance]instances.Objective{
		long: instances.Makespan, shop(t, "workshop"): instances.Makespan, shop(t, "ta01"): instances.Makespan,
		shop(t, "orders"): instances.Lateness, shop(t, "assembly"): instances.Makespan,
		shop(t, "tills"): instances.Completion, allParts(t): instances.WeightedTardiness,
	} {
		t.Run(in.Size(), func(t *testing.T) {
			t.Parallel()
			scene := Scene(charttest.FullFor(t, in, objective))
			for _, chart := range Charts(scene) {
				for size, view := range map[Size]View{
					windowSize:    {Bare: true, ByJob: true, ByTime: true},
					{480, 470, 1}: everything, {1280, 720, 1}: {Large: true, Swaps: true},
				} {
					p := must(Render(scene, view.of(chart), size))
					if fault := tidy(p); fault != "" || len(p.labels) < 5 {
						t.Errorf("%s at %v, with %d labels: %s", chart, size, len(p.labels), fault)
					}
				}
			}
		})
	}
}

func TestAnyShopInAnyViewAtAnySize(t *testing.T) {
	hostile := rapid.SampledFrom([]float64{0, 0.3, 0.9, 1e-300, -1, 7, math.NaN(), math.Inf(1)})
	methods := []solver.Method{solver.SAC, solver.SPT, solver.Bottleneck, solver.GA, solver.Johnson, solver.Tabu}
	rapid.Check(t, func(r *rapid.T) {
		in := shoptest.Any().Draw(r, "shop")
		settings := quick(rapid.SampledFrom(methods).Draw(r, "method"))
		if rapid.Bool().Draw(r, "all parts") {
			in = shoptest.Small(rapid.Uint64().Draw(r, "seed"), 14, shoptest.AllParts)
			settings.Objective = rapid.SampledFrom(instances.Objectives()).Draw(r, "objective")
		}
		if settings.Method.Suits(in, settings.Objective) != nil {
			settings.Method = solver.SAC
		}
		scene := solved(t, in, settings)
		if scene.Result.Settings.Method.CanReplay() && rapid.Bool().Draw(r, "replay") {
			scene = replayed(t, scene, rapid.Float64Range(0, 1).Draw(r, "step"))
		}
		scene.Phase = rapid.IntRange(-1, 3).Draw(r, "phase")
		scene.Run = rapid.IntRange(-1, 99).Draw(r, "run")
		view := rapid.Make[View]().Draw(r, "view")
		view.Zoom = Zoom{
			hostile.Draw(r, "left"),
			hostile.Draw(r, "top"),
			hostile.Draw(r, "width"),
			hostile.Draw(r, "height"),
		}
		size := Size{Width: rapid.IntRange(1, 500).Draw(r, "w"), Height: rapid.IntRange(1, 400).Draw(r, "h")}
		for _, e := range chartTable() {
			p, err := Render(scene, view.of(e.chart), size)
			if err != nil {
				r.Fatal(err)
			}
			if fault := tidy(p); fault != "" {
				r.Fatalf("%s: %s", e.chart, fault)
			}
			scan(p, OnNothing, 60) // describing a target must not panic either
		}
	})
}

func TestAnEmptySceneGetsASentence(t *testing.T) {
	charts := Charts(Scene{})
	if len(charts) != 0 {
		t.Errorf("an empty scene offers %v", charts)
	}
	for _, e := range chartTable() {
		text := words(must(Render(Scene{}, View{Chart: e.chart, Bare: true}, windowSize)))
		if !strings.HasSuffix(text, ".\n") {
			t.Errorf("%s says %q", e.chart, text)
		}
	}
}

func TestChartsFollowTheScene(t *testing.T) {
	in := shop(t, "bakery")
	// All but those of a proof, of a population and of a project, the levels, the working and the model.
	if got := Charts(full(t, allParts(t))); len(got) != len(chartTable())-9 {
		t.Errorf("a full scene offers only %v", got)
	}
	want := []Chart{Gantt, Graph, GraphUndirected, Model, Relaxation, Runs, Worksheet, WorksheetAnswer}
	if got := Charts(solved(t, in, quick(solver.SPT))); !slices.Equal(got, want) {
		t.Errorf("a dispatch rule offers %v, want %v", got, want)
	}
	stale := solved(t, in, quick(solver.SAC))
	stale.Instance = shop(t, "ta01")
	want = []Chart{Graph, GraphUndirected, Relaxation, Cooling}
	got := Charts(stale)
	if !slices.Equal(got, want) {
		t.Errorf("another instance's result offers %v, want %v", got, want)
	}
}

func TestRenderRefusesWhatItCannotDraw(t *testing.T) {
	for _, size := range []Size{
		{},
		{-1, 5, 1},
		{1 << 40, 1 << 40, 1},
		{16_000, 16_000, 1},
		{9, 9, math.NaN()},
		{9, 9, -1},
	} {
		if _, err := Render(Scene{}, View{}, size); err == nil {
			t.Errorf("size %v was taken", size)
		}
	}
	_, err := Render(Scene{}, View{Chart: "pie"}, windowSize)
	if err == nil || !strings.Contains(err.Error(), "gantt, graph") {
		t.Errorf("an unknown chart gives %v", err)
	}
}

func TestConcurrentRendersAgree(t *testing.T) {
	scene := full(t, shop(t, "workshop"))
	var group sync.WaitGroup
	for _, chart := range Charts(scene) {
		want := must(Render(scene, everything.of(chart), Size{500, 300, 1}))
		group.Go(func() {
			got := must(Render(scene, everything.of(chart), Size{500, 300, 1}))
			if !bytes.Equal(got.Image.Pix, want.Image.Pix) {
				t.Errorf("%s differs from one render to the next", chart)
			}
		})
	}
	group.Wait()
}

func TestEveryChartOfAnySearchAtAnySize(t *testing.T) {
	for seed := range uint64(48) {
		scene := Scene(charttest.Branched(t, shoptest.Small(seed, 12, shoptest.AllParts),
			"objective", instances.Objectives()[seed%8].String(),
			"incumbent", []string{"none", "rules"}[seed/8%2], "nodes", []string{"1", "40", "3000"}[seed%3]))
		if seed%5 > 0 {
			scene = replayed(t, scene, float64(seed%5)/4)
		}
		for _, chart := range []Chart{Tree, Closing, Gantt, Graph} {
			p := must(Render(scene, View{Chart: chart, Large: seed%7 == 0},
				Size{Width: 1 + int(seed*97%900), Height: 1 + int(seed*61%500)}))
			scan(p, OnNothing, 40)
			if tidy(p) != "" {
				t.Errorf("seed %d, %s: %s", seed, chart, tidy(p))
			}
		}
	}
}
