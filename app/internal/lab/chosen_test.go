package lab

import (
	"strings"
	"testing"

	"shoplab/internal/storage"
	"shoplab/viz"
)

func TestAChosenCommonalityIsInEveryViewUntilItIsCleared(t *testing.T) {
	home := storage.Home(t.TempDir())
	r := newRig(t, home)
	click := func() { r.Click(viz.Target{Kind: viz.OnCell, Element: "first:2.1"}) }
	r.do(click)
	for _, chart := range []viz.Chart{viz.Gantt, viz.Graph, viz.Agreement, viz.Precedence, viz.BestFour} {
		if r.Snapshot(chart).View().Chosen != "first:2.1" || r.scene(chart).Elite == nil {
			t.Errorf("%s cannot show the choice", chart)
		}
	}
	r.close()
	r = newRig(t, home)
	if command := r.Files.Command(); !strings.Contains(command, "--commonality first:2.1") {
		t.Errorf("the next start has the command %s", command)
	}
	for name, undo := range map[string]func(){
		"Esc":                r.Escape,
		"a click on nothing": func() { r.Click(viz.Target{}) },
		"a new instance":     func() { r.Library.ChooseNamed("bakery") },
	} {
		r.do(click)
		r.do(undo)
		if r.Display.Chosen() != "" {
			t.Errorf("%s leaves the choice", name)
		}
	}
}
