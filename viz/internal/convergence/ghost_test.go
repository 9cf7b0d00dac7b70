package convergence_test

import (
	"bytes"
	"image"
	"slices"
	"strings"
	"testing"

	"shoplab/instances"
	"shoplab/solver"
	"shoplab/viz"
)

var strip = viz.Size{Width: 720, Height: 96}

func solved(t *testing.T, in *instances.Instance, changes ...string) *solver.Result {
	settings := solver.Paper.Settings(solver.SAC)
	settings.Runs, settings.StepLength = 10, 5
	for i := 0; i < len(changes); i += 2 {
		if err := settings.SetText(changes[i], changes[i+1]); err != nil {
			t.Fatal(err)
		}
	}
	result, err := solver.Solve(t.Context(), in, settings, solver.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return result
}

func render(t *testing.T, result, before *solver.Result, view viz.View, size viz.Size) *viz.Picture {
	scene, err := viz.SceneOf(result)
	scene.Before, view.Bare = before, true
	picture, drawErr := viz.Render(scene, view, size)
	if err != nil || drawErr != nil {
		t.Fatal(err, drawErr)
	}
	return picture
}

// find returns the pixels of a picture at which a target is.
func find(picture *viz.Picture, wanted func(viz.Target) bool) (found image.Rectangle) {
	for y := picture.Area.Min.Y; y < picture.Area.Max.Y; y += 2 {
		for x := picture.Area.Min.X; x < picture.Area.Max.X; x += 2 {
			if wanted(picture.At(float64(x), float64(y))) {
				found = found.Union(image.Rect(x, y, x+1, y+1))
			}
		}
	}
	return found
}

func TestOnlyAPhaseThatChangedHasAGhost(t *testing.T) {
	in, _ := instances.Builtin("ta01")
	before := solved(t, in)
	isGhost := func(target viz.Target) bool { return strings.HasPrefix(target.Text, "Before the change") }
	for name, inFirstPhase := range map[string]bool{"step": true, "penalty-scale": false} {
		picture := render(t, solved(t, in, name, "20"), before, viz.View{Chart: viz.Runs}, strip)
		ghosts, firstRow := find(picture, isGhost), picture.Area.Min.Y+picture.Area.Dy()/4
		if ghosts.Empty() || (ghosts.Min.Y < firstRow) != inFirstPhase {
			t.Errorf("%s: the ghosts are at %v of %v", name, ghosts, picture.Area)
		}
	}
}

func TestEachChartShowsTheGhostOfItsOwnShopOnly(t *testing.T) {
	in, _ := instances.Builtin("ta01")
	other, _ := instances.Builtin("ta02")
	result, size := solved(t, in, "cooling", "0.7"), viz.Size{Width: 800, Height: 400}
	for _, chart := range []viz.Chart{viz.Runs, viz.Convergence, viz.Cooling} {
		pixels := func(before *solver.Result) []byte {
			return render(t, result, before, viz.View{Chart: chart}, size).Image.Pix
		}
		if alone := pixels(nil); bytes.Equal(pixels(solved(t, in)), alone) || !bytes.Equal(pixels(solved(t, other)), alone) {
			t.Errorf("%s shows the wrong ghost", chart)
		}
	}
}

func TestAnExtentHoldsTheAxesStill(t *testing.T) {
	in, _ := instances.Builtin("ta01")
	slow, fast := solved(t, in), solved(t, in, "cooling", "0.7")
	view := viz.View{Chart: viz.Runs, Extent: viz.Extent{}.With(slow).With(fast)}
	a, b := render(t, slow, nil, view, strip), render(t, fast, slow, view, strip)
	x, _ := a.TimeAt(300)
	y, _ := b.TimeAt(300)
	if a.Area != b.Area || x != y {
		t.Errorf("the strip has %d in %v, and then %d in %v", x, a.Area, y, b.Area)
	}
	view.Chart, view.Part = viz.Convergence, viz.OneRun
	size := viz.Size{Width: 800, Height: 400}
	a, b = render(t, slow, nil, view, size), render(t, fast, nil, view, size)
	early := float64(a.Area.Min.X + a.Area.Dx()/10)
	if i, j := a.At(early, 100).Iteration, b.At(early, 100).Iteration; i == 0 || max(i-j, j-i) > 3 {
		t.Errorf("one column has iteration %d, and then %d", i, j)
	}
}

func TestTheCutStandsAfterTheElite(t *testing.T) {
	in, _ := instances.Builtin("ta01")
	result := solved(t, in, "elite", "0.3")
	picture := render(t, result, nil, viz.View{Chart: viz.Runs}, strip)
	cut := find(picture, func(target viz.Target) bool { return target.Kind == viz.OnEliteCut })
	value, _ := picture.TimeAt(float64(cut.Min.X+cut.Max.X) / 2)
	values := slices.Sorted(slices.Values(result.Phases[0].Values()))
	if cut.Empty() || float64(value) < values[2]-1 || float64(value) > values[3]+1 {
		t.Errorf("the cut is at %d among %v", value, values)
	}
}
