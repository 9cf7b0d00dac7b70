package lab

import (
	"slices"
	"strings"
	"testing"

	"shoplab/app/internal/lab/display"
	"shoplab/app/internal/lab/stage"
	"shoplab/internal/storage"
	"shoplab/solver"
	"shoplab/viz"
)

func TestTheTreeIsThereForBranchAloneAndItsNodesCanBeSelected(t *testing.T) {
	home := new(storage.Memory)
	r := newRig(t, home)
	r.useBuiltin("bakery")
	if slices.ContainsFunc(r.Display.Tabs(), func(tab *display.Tab) bool { return tab.Name == display.TreeTab }) {
		t.Error("annealing has a tree")
	}
	r.do(func() { r.Sliders.SetMethod(solver.Branch) })
	first, second := r.Stage.Headline()
	if tree, beside := r.Display.Charts(); tree != viz.Tree || beside != viz.Gantt || !strings.HasSuffix(second, " 13 nodes") {
		t.Errorf("%s beside %s, under %q and %q", tree, beside, first, second)
	}

	r.do(func() { r.Click(viz.Target{Kind: viz.OnNode, Index: 2}) })
	cakeFirst := func(f *solver.Frame) bool {
		return f != nil && f.Step == f.Tree.Steps() && f.Schedule[1][0] == 0 && f.Schedule[0][0] == solver.NotStarted && len(f.Ahead) == 2
	}
	if !cakeFirst(r.scene(viz.Gantt).Frame) || !cakeFirst(r.scene(viz.Graph).Frame) || r.Display.Chart() != viz.Tree {
		t.Errorf("the second child of the root shows %+v", r.scene(viz.Gantt).Frame)
	}
	r.close()
	if r = newRig(t, home); !cakeFirst(r.scene(viz.Gantt).Frame) {
		t.Errorf("after a restart it shows %+v", r.scene(viz.Gantt).Frame)
	}
	r.do(func() { r.Stage.Step(-1) })
	if f := r.scene(viz.Tree).Frame; f.Step != f.Tree.Steps()-1 || r.wholeWork().Node != nil {
		t.Errorf("a step back shows step %d, node %d", f.Step, f.Node)
	}

	r.do(func() { r.Sliders.Type("bound", "none") })
	if _, more := r.Stage.Headline(); more == second || r.Stage.Mode() != stage.Results {
		t.Errorf("without a bound: %q in the mode %s", more, r.Stage.Mode())
	}
}
