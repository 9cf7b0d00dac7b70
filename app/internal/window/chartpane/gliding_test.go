package chartpane_test

import (
	"bytes"
	"image"
	"testing"

	"fyne.io/fyne/v2"

	"shoplab/app/internal/lab/display"
	"shoplab/app/internal/window/uitest"
	"shoplab/solver"
)

func solveBy(r *uitest.Rig, method solver.Method) {
	r.State.Sliders.Adopt(solver.Paper.Settings(method))
	r.State.Solving.Update()
	r.Settle()
}

func screen(r *uitest.Rig) []byte { return r.Canvas().Capture().(*image.NRGBA).Pix }

func TestTheBarsGlideWithoutMarksAndEndInThePicture(t *testing.T) {
	r := uitest.New(t, "workshop")
	_, pane := showPane(r)
	r.State.Display.Mark(&pane.Picture().Boxes[0].Op)
	solveBy(r, solver.LPT)
	atRest := screen(r)
	solveBy(r, solver.SPT)
	if pane.Gliding() {
		t.Fatal("the test driver leaves a glide running")
	}

	var clock *fyne.Animation
	pane.AnimateWith(func(animation *fyne.Animation) { clock = animation })
	solveBy(r, solver.LPT)
	drawn := pane.Painter().Drawn()
	clock.Tick(0.3)
	if !pane.Gliding() || pane.Marked() || bytes.Equal(screen(r), atRest) {
		t.Errorf("on the way, gliding: %v, marked: %v", pane.Gliding(), pane.Marked())
	}
	clock.Tick(0.9) // the bars have arrived, and the next update shows that
	r.Changed()
	r.Settle()
	if pane.Gliding() || !pane.Marked() || !bytes.Equal(screen(r), atRest) {
		t.Errorf("at the end, gliding: %v, marked: %v", pane.Gliding(), pane.Marked())
	}
	if pane.Painter().Drawn() != drawn {
		t.Error("the glide redrew the chart")
	}
}

func TestAGlideGivesWay(t *testing.T) {
	r := uitest.New(t, "workshop")
	_, pane := showPane(r)
	pane.AnimateWith(func(*fyne.Animation) {})
	for name, interrupt := range map[string]func(){
		"other rows": func() { r.State.Display.Set(display.ByJob, !r.State.Display.On(display.ByJob)) },
		"a resize":   func() { r.Window.Resize(fyne.NewSize(1000, 600)) },
		"a drag":     func() { pane.Dragged(&fyne.DragEvent{}); pane.DragEnd() },
	} {
		solveBy(r, solver.SPT)
		solveBy(r, solver.LPT)
		began := pane.Gliding()
		interrupt()
		r.Settle()
		if !began || pane.Gliding() {
			t.Errorf("gliding before %s: %v, and after it: %v", name, began, pane.Gliding())
		}
	}
}

func TestAPlayingReplayDoesNotGlide(t *testing.T) {
	r := uitest.New(t, "workshop")
	_, pane := showPane(r)
	pane.AnimateWith(func(*fyne.Animation) { t.Error("a glide began") })
	r.State.PlayOrPause()
	drawn := pane.Painter().Drawn()
	r.Until(t, "some steps", func() bool { return pane.Painter().Drawn() > drawn+2 })
}
