package graph

import (
	"image"
	"testing"

	"shoplab/internal/shoptest"
	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/scene"
	"shoplab/viz/internal/surface"
)

func TestNoDotOfAnEdgeStandsBeforeADuration(t *testing.T) {
	in := shoptest.Shop("", []int64{1, 2, 2, 4, 0, 4}, []int64{1, 3, 0, 9, 2, 3},
		[]int64{1, 9, 2, 6, 0, 1}, []int64{1, 3, 0, 8, 2, 9})
	picture := image.NewRGBA(image.Rect(0, 0, 720, 520))
	canvas, finish := surface.NewRaster(picture, 1)
	d := Undirected.Paint(kit.NewSheet(canvas, false, false), "", scene.Scene{Instance: in}, drawing.View{Bare: true})
	finish()
	durations := 0
	for _, label := range d.Labels {
		if len(label.Text) != 1 {
			continue
		}
		durations++
		for x := int(label.Box.Left) - 2; x < int(label.Box.Left); x++ {
			for y := int(label.Box.Top) + 1; y < int(label.Box.Bottom); y++ {
				if picture.RGBAAt(x, y).R < 230 {
					t.Fatalf("there is ink at (%d, %d), before the duration %s", x, y, label.Text)
				}
			}
		}
	}
	if durations != in.OperationCount() {
		t.Errorf("%d durations are shown", durations)
	}
}
