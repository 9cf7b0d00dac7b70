package chartpane_test

import (
	"image"
	"image/color"
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"

	"shoplab/app/internal/lab/stage"
	"shoplab/app/internal/window/chartpane"
	"shoplab/app/internal/window/uitest"
	"shoplab/instances"
	"shoplab/viz"
)

// In the shop "assembly".
var bike, drying = instances.Op{Job: 6}, instances.Op{Job: 4, Step: 3}

func barOf(pane *chartpane.Pane, op instances.Op) image.Rectangle {
	boxes := pane.Picture().Boxes
	return boxes[slices.IndexFunc(boxes, func(box viz.Box) bool { return box.Op == op })].Rect
}

func arrowLeaves(pane *chartpane.Pane, op instances.Op) bool {
	bar := barOf(pane, op)
	return pane.Marks().RGBAAt(bar.Max.X-3, (bar.Min.Y+bar.Max.Y)/2) == color.RGBA{0xb8, 0x62, 0x00, 0xff}
}

func dragLeft(pane *chartpane.Pane, op instances.Op, distance float32) {
	bar := barOf(pane, op)
	to := fyne.NewPos(float32(bar.Min.X+bar.Max.X)/2-distance, float32(bar.Min.Y+bar.Max.Y)/2)
	pane.Dragged(&fyne.DragEvent{PointEvent: fyne.PointEvent{Position: to}, Dragged: fyne.NewDelta(-distance, 0)})
	pane.DragEnd()
}

func TestArrowsLeadIntoTheSelectionUntilAMoveIsRefused(t *testing.T) {
	r := uitest.New(t, "assembly")
	_, pane := showPane(r)
	r.State.Display.Mark(&bike)
	r.Settle()
	for _, box := range pane.Picture().Boxes {
		want := slices.Contains(r.State.Instance().After(bike), box.Op)
		if arrowLeaves(pane, box.Op) != want {
			t.Errorf("an arrow from %v should be %v", box.Op, want)
		}
	}
	r.State.Hand.ShiftMarked(-5)
	r.Settle()
	if !r.State.Stage.HeldByPrecedence(bike) || arrowLeaves(pane, drying) {
		t.Errorf("the selection's arrows lie over the refusal %q", r.State.Notices.Message())
	}
}

func TestAWaitSaysWhyItCannotBeMoved(t *testing.T) {
	r := uitest.New(t, "assembly")
	_, pane := showPane(r)
	r.State.Display.Mark(&drying)
	for name, move := range map[string]func(){
		"drag":    func() { dragLeft(pane, drying, 200) },
		"shift":   func() { r.State.Hand.ShiftMarked(1) },
		"send on": r.State.Hand.SendMarkedOn,
	} {
		r.State.Notices.ClearMessage()
		move()
		r.Settle()
		said := r.State.Notices.Message()
		if !strings.Contains(said, "Frame (step 4) cannot be moved") || r.State.Stage.Mode() == stage.ByHand {
			t.Errorf("%s says %q in the mode %s", name, said, r.State.Stage.Mode())
		}
	}
}
