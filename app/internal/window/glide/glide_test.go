package glide

import (
	"bytes"
	"fmt"
	"image"
	"image/color"
	"image/draw"
	"slices"
	"testing"

	"shoplab/instances"
	"shoplab/solver"
	"shoplab/viz"
)

var (
	white, grey, grid = color.RGBA{255, 255, 255, 255}, color.RGBA{240, 240, 240, 255}, color.RGBA{200, 200, 200, 255}
	red               = color.RGBA{255, 0, 0, 255}
)

// barAt draws two rows, a grid line at x = 150, and a red bar of 20 by 10 that begins at x in the grey row.
func barAt(x int) *viz.Picture {
	area, bar := image.Rect(0, 0, 200, 40), image.Rect(x, 25, x+20, 35)
	p := &viz.Picture{Image: image.NewRGBA(area), Area: area, Boxes: []viz.Box{{Rect: bar}}}
	fill := func(rect image.Rectangle, colour color.RGBA) {
		draw.Draw(p.Image, rect, image.NewUniform(colour), image.Point{}, draw.Src)
	}
	fill(area, white)
	fill(image.Rect(0, 20, 200, 40), grey)
	fill(image.Rect(150, 0, 151, 40), grid)
	fill(bar, red)
	return p
}

func TestAFrameIsTheChartWithTheBarOnItsWay(t *testing.T) {
	g := New(barAt(20).Boxes, barAt(100))
	for elapsed, x := range map[float64]int{0: 20, 0.25: 55, 0.5: 80, 0.75: 95, 1: 100} {
		g.Elapsed = elapsed
		if !bytes.Equal(g.Frame().Pix, barAt(x).Image.Pix) || g.Boxes()[0] != barAt(x).Boxes[0] {
			t.Errorf("after %g of the time the frame is not that of a bar at %d: %v", elapsed, x, g.Boxes())
		}
	}
}

func TestTheGridShowsWhereABarHasYetToArrive(t *testing.T) {
	if frame := New(barAt(20).Boxes, barAt(140)).Frame(); frame.RGBAAt(150, 30) != grid || frame.RGBAAt(145, 30) != grey {
		t.Errorf("the bar's goal has %v and %v", frame.RGBAAt(150, 30), frame.RGBAAt(145, 30))
	}
}

func TestAnOutlineMovesWithItsBarButALinkDoesNot(t *testing.T) {
	outlined := func(x int) *viz.Picture {
		p := barAt(x)
		draw.Draw(p.Image, image.Rect(x, 23, x+20, 25), image.Black, image.Point{}, draw.Src)
		return p
	}
	goal := outlined(100)
	draw.Draw(goal.Image, image.Rect(100, 3, 102, 25), image.Black, image.Point{}, draw.Src)
	draw.Draw(goal.Image, image.Rect(100, 35, 102, 38), image.Black, image.Point{}, draw.Src)
	if !bytes.Equal(New(barAt(20).Boxes, goal).Frame().Pix, outlined(20).Image.Pix) {
		t.Error("the first frame is not the outlined bar alone")
	}
}

func TestAGlideGoesOnFromWhereTheBarsAre(t *testing.T) {
	g := New(barAt(20).Boxes, barAt(100))
	g.Elapsed = 0.5
	for name, next := range map[string]*Glide{"a new goal": New(g.Boxes(), barAt(0)), "a redraw": g.Into(barAt(100))} {
		if !slices.Equal(next.Boxes(), barAt(80).Boxes) {
			t.Errorf("after %s the bar is at %v", name, next.Boxes())
		}
	}
	if boxes := New(nil, barAt(100)).Boxes(); !slices.Equal(boxes, barAt(100).Boxes) {
		t.Errorf("a bar that was out of view is at %v", boxes)
	}
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func shop(jobs, machines int) *instances.Instance {
	return must(instances.Generate(instances.Recipe{Jobs: jobs, Machines: machines, MinDuration: 20, MaxDuration: 99}))
}

func show(tb testing.TB, in *instances.Instance, method solver.Method, view viz.View, width int) Shown {
	scene := must(viz.SceneOf(must(solver.Solve(tb.Context(), in, solver.Paper.Settings(method), solver.Options{}))))
	return Shown{must(viz.Render(scene, view, viz.Size{Width: width, Height: 360})), in, view}
}

var gantt = viz.View{Chart: viz.Gantt, Bare: true}

func TestOnlyAnotherScheduleOfASmallShopGlides(t *testing.T) {
	in, large := shop(10, 10), shop(21, 20)
	before := show(t, in, solver.SPT, gantt, 970)
	changed := func(change func(*viz.View)) Shown {
		view := gantt
		change(&view)
		return show(t, in, solver.LPT, view, 970)
	}
	graph := viz.View{Chart: viz.Graph, ByTime: true}
	for _, c := range []struct {
		name          string
		before, after Shown
		want          bool
	}{
		{"another schedule", before, show(t, in, solver.LPT, gantt, 970), true},
		{"a move by hand", before, changed(func(v *viz.View) { v.Swaps, v.Horizon = true, 2000 }), true},
		{"the same schedule", before, show(t, in, solver.SPT, gantt, 970), false},
		{"the first picture", Shown{Instance: in, View: gantt}, before, false},
		{"no picture", before, Shown{Instance: in, View: gantt}, false},
		{"another instance", before, show(t, shop(10, 10), solver.LPT, gantt, 970), false},
		{"a resize", before, show(t, in, solver.LPT, gantt, 900), false},
		{"a zoom", before, changed(func(v *viz.View) { v.Zoom = viz.Zoom{Width: 0.5, Height: 1} }), false},
		{"other rows", before, changed(func(v *viz.View) { v.ByJob = true }), false},
		{"another theme", before, changed(func(v *viz.View) { v.Dark = true }), false},
		{"the graph", show(t, in, solver.SPT, graph, 970), show(t, in, solver.LPT, graph, 970), false},
		{"a large shop", show(t, large, solver.SPT, gantt, 970), show(t, large, solver.LPT, gantt, 970), false},
	} {
		if got := Possible(c.before, c.after) && Moved(c.before.Picture, c.after.Picture); got != c.want {
			t.Errorf("%s glides: %v", c.name, got)
		}
	}
}

func TestThePointerFindsABarWhereItIsSeen(t *testing.T) {
	in := shop(4, 3)
	before, after := show(t, in, solver.SPT, gantt, 970).Picture, show(t, in, solver.LPT, gantt, 970).Picture
	untouched := slices.Clone(after.Image.Pix)
	g := New(before.Boxes, after)
	for _, box := range before.Boxes {
		at := centre(box.Rect)
		if got := g.At(float64(at.X), float64(at.Y)); got.Kind != viz.OnOperation || got.Op != box.Op {
			t.Errorf("over %v it finds %+v", box.Op, got)
		}
	}
	g.Frame()
	g.Elapsed = 1
	if !Moved(before, after) || !bytes.Equal(g.Frame().Pix, untouched) {
		t.Error("the glide does not end in the picture")
	}
}

func BenchmarkFrame(b *testing.B) {
	for _, side := range []int{10, 20, 45} {
		in := shop(side, side)
		before, after := show(b, in, solver.SPT, gantt, 970).Picture, show(b, in, solver.LPT, gantt, 970).Picture
		b.Run(fmt.Sprint("first/", side*side), func(b *testing.B) {
			for b.Loop() {
				New(before.Boxes, after).Frame()
			}
		})
		b.Run(fmt.Sprint("next/", side*side), func(b *testing.B) {
			g := New(before.Boxes, after)
			for b.Loop() {
				g.Frame()
			}
		})
	}
}
