package gantt

import (
	"image"
	"image/color"
	"slices"
	"testing"

	"shoplab/internal/shoptest"
	"shoplab/solver"
	"shoplab/viz/internal/charttest"
	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/scene"
	"shoplab/viz/internal/surface"
)

func TestABandRunsAlongTheCriticalPathAlone(t *testing.T) {
	a := charttest.Must(solver.Analyze(shoptest.Tiny(), solver.Schedule{{2, 8, 10}, {0, 2, 4}, {0, 4}}))
	pixels := image.NewRGBA(image.Rect(0, 0, 640, 360))
	canvas, finish := surface.NewRaster(pixels, 1)
	var g *Chart
	drawing.Painter{Lacks: lacksSchedule, Draw: func(d *drawing.Drawing) {
		g = New(d, a, d.View)
		g.LayOut(d.Room, 0, true)
		g.Draw()
	}}.Paint(kit.NewSheet(canvas, false, false), "", scene.Scene{Analysis: a}, drawing.View{})
	finish()
	inked := func(x, y float64) bool { return pixels.RGBAAt(int(x), int(y)) == color.RGBA(g.Ink) }
	for op := range g.bars.all() {
		box := g.Place(op)
		if banded := inked(box.Centre().X, box.Top-3); banded != slices.Contains(g.criticalOps, op) {
			t.Errorf("%v has a band: %v; the path is %v", op, banded, g.criticalOps)
		}
	}
	for _, arc := range g.criticalArcs {
		from, to := g.Place(arc.From), g.Place(arc.To)
		if from.Top != to.Top && !inked(from.Right, min(from.Bottom, to.Bottom)+8) {
			t.Errorf("no line joins %v", arc)
		}
	}
}
