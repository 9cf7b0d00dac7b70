package graph

import (
	"strings"
	"testing"

	"shoplab/instances"
	"shoplab/internal/shoptest"
	"shoplab/solver"
	"shoplab/viz/internal/charttest"
	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/scene"
)

func TestTheLongestPathIsShownNodeByNode(t *testing.T) {
	in := shoptest.Shop("", []int64{0, 31, 1, 12}, []int64{0, 20})
	o := charttest.Must(charttest.Must(solver.NewOrientation(in)).With(solver.Arc{From: instances.Op{Job: 1}}))
	for visited, want := range map[int]bool{0: false, 2: false, 3: true} {
		p := charttest.WantWords(t, Oriented, scene.Scene{Orientation: o, Visited: visited}, drawing.View{Bare: true})
		if strings.Contains(charttest.Words(p.Labels), "\n51\n") != want {
			t.Errorf("after %d nodes the labels are %q", visited, charttest.Words(p.Labels))
		}
	}
	charttest.WantWords(t, Oriented, scene.Scene{Orientation: o, Visited: 4}, drawing.View{Bare: true}, "\n63\n",
		"Critical path")
}
