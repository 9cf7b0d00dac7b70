package tree

import (
	"strings"
	"testing"

	"shoplab/solver"
	"shoplab/viz/internal/charttest"
	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/hit"
	"shoplab/viz/internal/scene"
)

func nodesIn(p *drawing.Drawing) map[int]bool {
	nodes := map[int]bool{}
	for target := range charttest.Scan(p, hit.OnNode, 9) {
		nodes[target.Index] = true
	}
	return nodes
}

func TestASmallTreeIsShownWhole(t *testing.T) {
	s := charttest.Branched(t, charttest.Shop(t, "bakery"))
	p := charttest.Draw(Search, s, drawing.View{Bare: true}, 960, 470)
	if got, want := len(nodesIn(p)), s.Result.BestRun().Iterations; got != want {
		t.Errorf("%d of %d nodes can be clicked", got, want)
	}
	for _, want := range []string{"\nMixer: Bread\n", " ≥ 12\n", "12 is optimal"} {
		if !strings.Contains(charttest.Words(p.Labels), want) {
			t.Errorf("%q is not in %s", want, charttest.Words(p.Labels))
		}
	}
	nodes := nodesIn(charttest.Draw(Search, charttest.Replayed(t, s, 0), drawing.View{}, 960, 470))
	if len(nodes) != 1 {
		t.Errorf("before the first step there are the nodes %v", nodes)
	}
}

func TestAFoldedTreeKeepsTheSelectedNodeInSight(t *testing.T) {
	for _, s := range []scene.Scene{
		charttest.Branched(t, charttest.Shop(t, "workshop"), "bound", "jobs"),
		charttest.Branched(t, charttest.Shop(t, "ta01"), "order", "best-first"),
		charttest.Branched(t, charttest.Shop(t, "dyeworks")),
		charttest.Branched(t, charttest.Shop(t, "tills"), "objective", "completion"),
	} {
		tree := charttest.Must(solver.NewTree(t.Context(), s.Result))
		for i := range 8 {
			node := i * (len(tree.Nodes) - 1) / 7
			s.Frame = tree.FrameOf(node, i%2*tree.Steps())
			p := charttest.Draw(Search, s, drawing.View{Bare: true}, 400+80*i, 380)
			if fault := charttest.Untidy(p.Labels, p.Bounds); fault != "" || !nodesIn(p)[node] {
				t.Errorf("%s, node %d: %v are in sight. %s", s.Instance.Name, node, nodesIn(p), fault)
			}
		}
	}
}

func TestTheBoundsChartSaysWhatIsProved(t *testing.T) {
	for name, want := range map[string]string{
		"workshop": "The bounds meet: 39 is optimal",
		"ta01":     "The optimum is between ",
	} {
		s := charttest.Branched(t, charttest.Shop(t, name))
		charttest.WantWords(t, Bounds, s, drawing.View{}, want)
	}
}
