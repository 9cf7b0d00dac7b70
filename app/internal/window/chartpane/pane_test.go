package chartpane_test

import (
	"image"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/test"

	"shoplab/app/internal/lab/stage"
	"shoplab/app/internal/window/chartpane"
	"shoplab/app/internal/window/uitest"
	"shoplab/viz"
)

// showPane fills the window with the chart of the page in front.
func showPane(r *uitest.Rig) (*chartpane.Group, *chartpane.Pane) {
	group := r.NewCharts()
	pane := group.NewPane()
	r.Show(container.NewStack(pane, group.Layer), func() {
		pane.Present(r.State.Display.Chart())
		group.Update()
	})
	return group, pane
}

func TestHoverIsRightAtAnyScaleAndZoomAndRedrawsNothing(t *testing.T) {
	r := uitest.New(t, "workshop")
	group, pane := showPane(r)
	for _, scale := range []float32{1, 2} {
		for _, chart := range []viz.Chart{viz.Gantt, viz.Graph} {
			r.Window.Canvas().(test.WindowlessCanvas).SetScale(scale)
			r.Window.Resize(fyne.NewSize(1100+50*scale, 650))
			r.State.Display.ShowChart(chart)
			r.Settle()
			pane.ZoomBy(float64(scale))
			r.Settle()
			drawn := pane.Painter().Drawn()
			got := pane.Picture().Image.Rect.Dx()
			if got != int(pane.Size().Width*scale) || len(pane.Picture().Boxes) == 0 {
				t.Fatalf("the picture is %d pixels wide in a pane of %v at scale %v", got, pane.Size(), scale)
			}
			for _, box := range pane.Picture().Boxes {
				centre := box.Rect.Min.Add(box.Rect.Max).Div(2)
				if !centre.In(pane.Picture().Area) {
					continue
				}
				event := fyne.PointEvent{Position: fyne.NewPos(float32(centre.X)/scale, float32(centre.Y)/scale)}
				pane.MouseMoved(&desktop.MouseEvent{PointEvent: event})
				pane.Tapped(&event)
				r.Settle()
				if group.Target().Op != box.Op || *r.State.Display.Marked() != box.Op || !pane.Marked() {
					t.Fatalf("%s at scale %v: over %v, but found %v", chart, scale, box.Op, group.Target())
				}
			}
			r.State.Display.Mark(nil)
			if pane.Painter().Drawn() != drawn {
				t.Errorf("hover and selection redrew %s", chart)
			}
		}
	}
}

func TestABarIsDraggedToAnotherMachine(t *testing.T) {
	r := uitest.New(t, "tills")
	_, pane := showPane(r)
	centre := func(rect image.Rectangle) fyne.Position {
		return fyne.NewPos(float32(rect.Min.X+rect.Max.X)/2, float32(rect.Min.Y+rect.Max.Y)/2)
	}
	bar := pane.Picture().Boxes[0]
	other := (bar.Machine + 1) % len(r.State.Instance().Machines)
	row, _ := pane.Picture().MachineRow(other)
	from := centre(bar.Rect)
	to := fyne.NewPos(from.X, centre(row).Y)
	pane.Dragged(&fyne.DragEvent{PointEvent: fyne.PointEvent{Position: to}, Dragged: fyne.NewDelta(0, to.Y-from.Y)})
	if pane.FramedRows() != 3 {
		t.Errorf("%d rows are framed", pane.FramedRows())
	}
	pane.DragEnd()
	machine := func() int {
		r.Settle()
		return chartpane.MachineOf(bar.Op, pane.Picture(), r.State.Instance())
	}
	if machine() != other || r.State.Stage.Mode() != stage.ByHand {
		t.Fatalf("the bar is on machine %d: %s", machine(), r.State.Notices.Message())
	}
	r.State.Stage.Go(-1)
	if machine() != bar.Machine {
		t.Errorf("after Undo it is on machine %d", machine())
	}
}

func TestPointingLightsAPairAndAClickKeepsIt(t *testing.T) {
	r := uitest.New(t, "workshop")
	group, pane := showPane(r)
	shown := r.State.Display
	shown.ShowChart(viz.Agreement)
	r.Settle()
	corner := pane.Picture().Area.Min
	event := fyne.PointEvent{Position: fyne.NewPos(float32(corner.X+3), float32(corner.Y+3))}
	pane.MouseMoved(&desktop.MouseEvent{PointEvent: event})
	r.Settle()
	element := group.Target().Element
	if element == "" || pane.Painter().Shows().View().Pointed != element || shown.Chosen() != "" {
		t.Fatalf("over %q, the picture has %+v", element, pane.Painter().Shows().View())
	}
	pane.Tapped(&event)
	pane.MouseOut()
	r.Settle()
	if view := pane.Painter().Shows().View(); view.Chosen != element || view.Pointed != "" {
		t.Errorf("after a click on %q, the picture has %+v", element, view)
	}
}
