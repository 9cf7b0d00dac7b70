package viz

import (
	"testing"

	"shoplab/instances"
	"shoplab/solver"
	"shoplab/viz/internal/charttest"
	"shoplab/viz/internal/kit"
)

var (
	shop     = charttest.Shop
	quick    = charttest.Quick
	quickFor = charttest.QuickFor
	allParts = charttest.AllParts
)

func must[T any](value T, err error) T { return charttest.Must(value, err) }

func solved(tb testing.TB, in *instances.Instance, settings solver.Settings) Scene {
	tb.Helper()
	return must(SceneOf(must(solver.Solve(tb.Context(), in, settings, solver.Options{}))))
}

func replayed(tb testing.TB, scene Scene, share float64) Scene {
	tb.Helper()
	return Scene(charttest.Replayed(tb, scene.internal(), share))
}

func full(tb testing.TB, in *instances.Instance) Scene { return Scene(charttest.Full(tb, in)) }

func words(p *Picture) string { return charttest.Words(p.labels) }

// tidy returns what is wrong with a picture's labels, or nothing.
func tidy(p *Picture) string {
	size := p.point(float64(p.Image.Rect.Dx()), float64(p.Image.Rect.Dy()))
	return charttest.Untidy(p.labels, kit.Rect(0, 0, size.X, size.Y))
}

var (
	windowSize = Size{Width: 960, Height: 470}
	// everything turns on all that can be turned on.
	everything = View{Idle: true, Slack: true, Swaps: true, AllCritical: true, Commonalities: true, Dark: true}
)

func (v View) of(chart Chart) View {
	v.Chart = chart
	return v
}

// scan returns the targets of a kind that are found on a grid over the picture.
func scan(p *Picture, kind TargetKind, step int) map[Target]bool {
	found := map[Target]bool{}
	for y := 0; y < p.Image.Rect.Dy(); y += step {
		for x := 0; x < p.Image.Rect.Dx(); x += step {
			target := p.At(float64(x), float64(y))
			if target.Kind == kind {
				found[target] = true
			}
		}
	}
	return found
}
