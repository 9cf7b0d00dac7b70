package viz

import (
	"image"
	"image/color"
	"math"
	"reflect"
	"slices"
	"strings"
	"testing"

	"shoplab/instances"
	"shoplab/internal/shoptest"
	"shoplab/solver"
	"shoplab/viz/internal/hit"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/shops"
)

func middle(r image.Rectangle) (x, y float64) {
	return float64(r.Min.X+r.Max.X) / 2, float64(r.Min.Y+r.Max.Y) / 2
}

// shows reports whether a box has a pixel in exactly that colour.
func shows(p *Picture, box image.Rectangle, colour kit.Colour) bool {
	for y := box.Min.Y; y < box.Max.Y; y++ {
		for x := box.Min.X; x < box.Max.X; x++ {
			if p.Image.RGBAAt(x, y) == color.RGBA(colour) {
				return true
			}
		}
	}
	return false
}

func TestOperationsAreWhereThePictureSays(t *testing.T) {
	scene := solved(t, shop(t, "ta01"), quick(solver.SAC))
	for _, view := range []View{{}, {ByJob: true, Large: true}, {Chart: Graph}, {Chart: GraphUndirected}} {
		for _, size := range []Size{windowSize, {1920, 940, 2}, {801, 777, 1.25}} {
			view.Zoom = Zoom{}
			for level := range 4 {
				p := must(Render(scene, view, size))
				all := scene.Instance.OperationCount()
				if len(p.Boxes) == 0 || (len(p.Boxes) == all) != (level == 0) {
					t.Fatalf("%+v shows %d of %d operations", view, len(p.Boxes), all)
				}
				for _, box := range p.Boxes {
					scale := int(math.Ceil(p.scale))
					if box.Rect.Dx() < 7*scale || box.Rect.Dy() < 12*scale || !box.Rect.In(p.Area) {
						continue
					}
					got := p.At(middle(box.Rect))
					if got.Kind != OnOperation || got.Op != box.Op || got.Machine != box.Machine {
						t.Fatalf("%+v at %v: %v is under the middle of %v", view, size, got, box)
					}
					if !shows(p, box.Rect, kit.JobColour(box.Op.Job)) {
						t.Fatalf("%+v at %v: %v lacks its job's colour", view, size, box)
					}
				}
				x, y := middle(p.Area)
				view.Zoom = view.Zoom.About(p, x*0.8, y*1.1, 1.7).Pan(p, 13, -9)
			}
		}
	}
}

func TestZoomKeepsThePointAndPanFollowsThePointer(t *testing.T) {
	scene, size := solved(t, shop(t, "ta01"), quick(solver.SPT)), Size{1920, 940, 2}
	timeAt := func(zoom Zoom, x float64) int64 {
		ticks, _ := must(Render(scene, View{Zoom: zoom}, size)).TimeAt(x)
		return ticks
	}
	p := must(Render(scene, View{}, size))
	for _, box := range p.Boxes {
		got, ok := p.TimeAt(float64(box.Rect.Min.X))
		if !ok || math.Abs(float64(got-scene.Analysis.Schedule.Start(box.Op))) > 1 {
			t.Fatalf("%v starts at %d, not %d", box.Op, scene.Analysis.Schedule.Start(box.Op), got)
		}
	}
	zoomed := Zoom{}.About(p, 700, 300, 5)
	if before, after := timeAt(Zoom{}, 700), timeAt(zoomed, 700); before != after || zoomed.Width != 0.2 {
		t.Errorf("zooming to %v moves time %d to %d", zoomed, before, after)
	}
	before, after := timeAt(zoomed, 700), timeAt(zoomed.Pan(p, 250, 0), 950)
	if before != after {
		t.Errorf("a drag loses its grip: time %d became %d", before, after)
	}
	out := zoomed.About(p, 5, 5, 0.01)
	if out != (Zoom{}) {
		t.Errorf("zooming far out gives %v, not the whole", out)
	}
}

func TestHoverExplainsAnOperation(t *testing.T) {
	in := shoptest.Tiny()
	scene := Scene{Analysis: must(solver.Analyze(in, solver.Schedule{{2, 8, 10}, {0, 2, 4}, {0, 4}}))}
	p := must(Render(scene, View{}, windowSize))
	box := p.Boxes[slices.IndexFunc(p.Boxes, func(b Box) bool { return b.Op == instances.Op{Job: 0, Step: 1} })]
	want := "J1 on M2\nDuration 2, start 8, end 10\n" +
		"Head 8, tail 2, slack 0 (critical)\nWaits for its machine (J2 on M2)"
	if got := p.At(middle(box.Rect)).Text; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
	got := p.At(1, 1)
	if got != (Target{}) {
		t.Errorf("the corner has %v", got)
	}
}

func TestEverySwapAndMachineArcCanBeClicked(t *testing.T) {
	in := shop(t, "workshop")
	a := must(solver.Analyze(in, solver.RandomSchedule(in, 1)))
	arcs := func(view View, kind TargetKind) map[solver.Arc]bool {
		found := map[solver.Arc]bool{}
		for target := range scan(must(Render(Scene{Analysis: a}, view, Size{1440, 705, 1.5})), kind, 9) {
			found[target.Arc] = true
		}
		return found
	}
	swaps := arcs(View{Swaps: true}, OnSwap)
	if len(swaps) == 0 || len(swaps) != len(a.Swaps()) || slices.ContainsFunc(a.Swaps(), func(s solver.Swap) bool {
		return !swaps[s.Arc]
	}) {
		t.Errorf("found the swaps %v, want %v", swaps, a.Swaps())
	}
	found, want := arcs(View{Chart: Graph, Machine: 2}, OnArc), shops.Chain(a.Machines[1])
	if slices.ContainsFunc(want, func(arc solver.Arc) bool {
		return !found[arc]
	}) {
		t.Errorf("found the arcs %v, want %v", found, want)
	}
	if found := arcs(View{Chart: GraphUndirected, Machine: 1}, OnEdge); len(found) != 7*6 {
		t.Errorf("found %d ends of edges, want both ends of all 21", len(found))
	}
}

func TestTargetsCarryTheirIds(t *testing.T) {
	scene := full(t, shop(t, "workshop"))
	targets := func(view View, size Size, kind TargetKind, step int) map[Target]bool {
		return scan(must(Render(scene, view, size)), kind, step)
	}
	runs := targets(View{Chart: Runs, Bare: true}, Size{960, 70, 1}, OnRun, 1)
	for run := range runs {
		want := scene.Instance.FormatTime(scene.Result.Phases[run.Phase].Runs[run.Run].Makespan)
		if !strings.HasSuffix(run.Text, "Makespan "+want) {
			t.Errorf("%+v should have makespan %s", run, want)
		}
	}
	cells := targets(View{Chart: Precedence, Machine: 3}, windowSize, OnCell, 12)
	for cell := range cells {
		share := scene.Elite.Precedence(cell.Arc.From, cell.Arc.To)
		if cell.Machine != 2 || !strings.Contains(cell.Text, "("+kit.Percent(share)+")") {
			t.Errorf("%+v should have the share %v", cell, share)
		}
	}
	for name, count := range map[string][2]int{
		"runs":         {len(runs), 16},
		"cells":        {len(cells), 7 * 6},
		"sweep points": {len(targets(View{Chart: Sweep}, windowSize, OnSweepPoint, 20)), len(scene.Sweep.Points)},
		"methods":      {len(targets(View{Chart: Methods}, windowSize, OnRow, 9)), len(scene.Methods.Plan)},
	} {
		if count[0] != count[1] {
			t.Errorf("found %d %s, want %d", count[0], name, count[1])
		}
	}
	p := must(Render(scene, View{Chart: Convergence}, Size{1920, 940, 2}))
	half := scene.Result.Phases[scene.Phase].Runs[scene.Run].Iterations / 2
	got := p.At(middle(p.Area))
	if got.Kind != OnIteration || math.Abs(float64(got.Iteration-half)) > 1 {
		t.Errorf("the middle of the run is %+v, want iteration %d", got, half)
	}
}

func TestByTimeEveryArcRunsForwardAndNoNodesTouch(t *testing.T) {
	all := []*instances.Instance{shop(t, "ta01"), shop(t, "printshop")}
	for seed := range uint64(20) {
		all = append(all, shoptest.Small(seed, 12, instances.Parts{}))
	}
	for _, in := range all {
		scene := solved(t, in, quick(solver.SPT))
		p := must(Render(scene, View{Chart: Graph, ByTime: true}, Size{1920, 940, 2}))
		if len(p.Boxes) != in.OperationCount() {
			t.Fatalf("%s shows %d of %d operations", in.Name, len(p.Boxes), in.OperationCount())
		}
		for _, a := range p.Boxes {
			for _, b := range p.Boxes {
				x, _ := middle(a.Rect)
				later, _ := middle(b.Rect)
				if scene.Analysis.Schedule.Start(a.Op) < scene.Analysis.Schedule.Start(b.Op) && x > later+1 {
					t.Fatalf("%s: %v starts before %v, and stands after it", in.Name, a, b)
				}
				if a.Op.Job == b.Op.Job && a.Op.Step < b.Op.Step && a.Rect.Max.X >= b.Rect.Min.X {
					t.Fatalf("%s: %v touches %v", in.Name, a, b)
				}
			}
		}
	}
}

func TestTargetsAreTheSameInsideAndOut(t *testing.T) {
	inside := []hit.Kind{
		hit.OnNothing, hit.OnOperation, hit.OnSwap, hit.OnArc, hit.OnEdge, hit.OnCommonality, hit.OnRun,
		hit.OnIteration, hit.OnCell, hit.OnPin, hit.OnSweepPoint, hit.OnRow, hit.OnValue, hit.OnNode,
		hit.OnEliteCut, hit.OnMachine,
	}
	outside := []TargetKind{
		OnNothing, OnOperation, OnSwap, OnArc, OnEdge, OnCommonality, OnRun,
		OnIteration, OnCell, OnPin, OnSweepPoint, OnRow, OnValue, OnNode, OnEliteCut, OnMachine,
	}
	if !slices.EqualFunc(inside, outside, func(a hit.Kind, b TargetKind) bool { return TargetKind(a) == b }) {
		t.Errorf("the kinds are %v inside and %v outside", inside, outside)
	}
	if reflect.TypeFor[hit.Target]().NumField() != reflect.TypeFor[Target]().NumField() {
		t.Error("Target and hit.Target have different fields")
	}
}
