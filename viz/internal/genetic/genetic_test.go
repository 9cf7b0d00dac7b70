package genetic

import (
	"image"
	"strings"
	"testing"

	"shoplab/instances"
	"shoplab/solver"
	"shoplab/viz/internal/charttest"
	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/scene"
)

func bred(t *testing.T, in *instances.Instance, objective instances.Objective) scene.Scene {
	s := charttest.Solved(t, in, charttest.QuickFor(objective, solver.GA))
	s.Blocks = charttest.Must(solver.FindBuildingBlocks(t.Context(), s.Result))
	return s
}

func TestTheChartsOfAPopulation(t *testing.T) {
	charts := map[string]drawing.Painter{
		"Median": Population, "Second parent": Parents,
		"commonality arcs": BuildingBlocks,
	}
	for _, s := range []scene.Scene{
		bred(t, charttest.Shop(t, "workshop"), instances.Makespan),
		bred(t, charttest.AllParts(t), instances.Lateness),
	} {
		sizes := map[image.Point]scene.Scene{{960, 470}: s, {480, 470}: s, {1280, 720}: charttest.Replayed(t, s, 0.5)}
		for want, chart := range charts {
			for size, s := range sizes {
				d := charttest.Draw(chart, s, drawing.View{}, size.X, size.Y)
				fault, words := charttest.Untidy(d.Labels, d.Bounds), charttest.Words(d.Labels)
				if fault != "" || !strings.Contains(words, want) {
					t.Errorf("the chart of %q at %v: %s\n%s", want, size, fault, words)
				}
			}
		}
	}
}
