package lab

import (
	"slices"
	"testing"

	"shoplab/app/internal/lab/display"
	"shoplab/internal/storage"
	"shoplab/solver"
	"shoplab/viz"
)

func TestTheBoundsPageIsThereOnRequest(t *testing.T) {
	r := newRig(t, new(storage.Memory))
	r.useBuiltin("dyeworks")
	offered := func() bool {
		return slices.ContainsFunc(r.Display.AllTabs()[0].Pages, func(page *display.Page) bool {
			return page.Chart == viz.Relaxation && page.Offered()
		})
	}
	if offered() {
		t.Error("the page is there unasked")
	}
	r.do(func() { r.Display.SetUp("relaxation", nil) })
	if r.Display.Chart() != viz.Relaxation {
		t.Errorf("a lesson gets %s", r.Display.Chart())
	}
	r.do(func() { r.Display.ShowChart(viz.Gantt) })
	if !offered() {
		t.Error("there is no way back to the page")
	}
	r.useBuiltin("bakery")
	if offered() {
		t.Error("the page stays for another instance")
	}
	r.do(func() { r.Sliders.SetMethod(solver.Branch) })
	r.do(func() { r.Display.SetUp("tree-relaxation", nil) })
	r.do(func() { r.Click(viz.Target{Kind: viz.OnNode, Index: 2}) })
	if _, beside := r.Display.Charts(); beside != viz.Relaxation || r.scene(beside).Frame.Node != 2 {
		t.Errorf("beside the tree is %s, without the node", beside)
	}
}
