package viz

import (
	"slices"
	"strings"
	"testing"

	"shoplab/instances"
	"shoplab/internal/shoptest"
	"shoplab/solver"
	"shoplab/solver/verify"
)

// backwards is an open shop whose first job runs against the order of its steps, and is due at 4:
//
//	M1  J2 0–3, J1 3–5
//	M2  J1 0–2, J2 3–4
func backwards() Scene {
	in := shoptest.Shop("backwards", []int64{0, 2, 1, 2}, []int64{0, 3, 1, 1})
	in.Kind, in.Jobs[0].Due = instances.Open, new(int64(4))
	return Scene{Instance: in, Analysis: must(solver.Analyze(in, solver.Schedule{{3, 0}, {0, 3}}))}
}

func TestAnOpenJobEndsWithWhatRunsLast(t *testing.T) {
	p := wantWords(t, backwards(), View{ByJob: true}, "\n+1\n")
	for box, want := range map[Box]string{
		boxOf(p, 0, 0): "Waits for its machine (J2 on M1)\nJ1: due at 4\nThe job ends at 5, late by 1",
		boxOf(p, 0, 1): "Waits for nothing\n",
		boxOf(p, 1, 1): "Waits for its job (J2 on M1)",
	} {
		if text := p.At(middle(box.Rect)).Text; !strings.Contains(text, want) {
			t.Errorf("%q lacks %q", text, want)
		}
	}
	if ends := must(Render(backwards(), View{Chart: DueDates}, windowSize)).Boxes; ends[0].Op.Step != 0 {
		t.Errorf("J1 ends with %v", ends[0].Op)
	}
}

func TestAnOpenShopsGraphFollowsTheSchedule(t *testing.T) {
	for _, byTime := range []bool{false, true} {
		p := wantWords(t, backwards(), View{Chart: Graph, ByTime: byTime}, "Chosen job arc")
		if boxOf(p, 0, 1).Rect.Max.X >= boxOf(p, 0, 0).Rect.Min.X {
			t.Errorf("by time %v: J1's nodes are not in the order in which they run", byTime)
		}
		if !slices.Contains(p.hits.Texts(), "M2 before M1 within J1") {
			t.Errorf("by time %v: the pointer finds only %q", byTime, p.hits.Texts())
		}
	}
	p := wantWords(t, Scene{Instance: shop(t, "clinic")}, View{Chart: GraphUndirected}, "Job edge", "Machine edge")
	if edges := scan(p, OnEdge, 3); len(edges) != 2*(24+24) {
		t.Errorf("4 jobs and 4 machines have 6 edges each, with two ends, not %d ends in all", len(edges))
	}
}

func TestTheOneOrderIsShownOnce(t *testing.T) {
	scene := solved(t, shop(t, "pottery"), quick(solver.SAC))
	for chart, want := range map[Chart]string{Agreement: "all machines follow", Precedence: "The one order"} {
		p := wantWords(t, scene, View{Chart: chart, Machine: 2}, want)
		for _, machine := range scene.Instance.Machines {
			if strings.Contains(words(p), machine) {
				t.Errorf("%s names %s: %q", chart, machine, words(p))
			}
		}
	}
}

func TestACommonalityWithinAJobHasThatJobsOrders(t *testing.T) {
	scene, chosen := solved(t, shop(t, "clinic"), quick(solver.SAC)), solver.Element("job-before:2.1,2.3")
	wantWords(t, scene, View{Chart: Agreement, Chosen: chosen}, "Eyes before Heart", "order within Lou", "\nLungs\n")
	wantWords(t, scene, View{Chosen: chosen}, "Eyes before Heart within Lou")
	wantWords(t, scene, View{Chart: Precedence, Chosen: chosen}, "\nEyes\n")
}

func TestTheJobThatOvertakesOrWaitsIsMarked(t *testing.T) {
	plain := shoptest.Shop("line", []int64{0, 1, 1, 1}, []int64{0, 1, 1, 1})
	for kind, want := range map[instances.Kind]string{
		instances.Permutation: "One job overtakes the other", instances.NoWait: "The job waits in between",
	} {
		scene := Scene{Instance: must(plain.As(kind)), Given: solver.Schedule{{0, 3}, {1, 2}}}
		scene.Faults = verify.Check(scene.Instance, scene.Given).Faults
		wantWords(t, scene, View{}, want)
	}
}

func TestEveryChartTakesEveryKind(t *testing.T) {
	for _, kind := range shoptest.OrderKinds {
		for seed := range uint64(3) {
			scene := solved(t, shoptest.OfKind(seed, 12, kind), quick(solver.SAC))
			for _, chart := range Charts(scene) {
				if fault := tidy(must(Render(scene, everything.of(chart), windowSize))); fault != "" {
					t.Errorf("%s, seed %d, %s: %s", kind, seed, chart, fault)
				}
			}
		}
	}
}
