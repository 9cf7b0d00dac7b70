//go:build realwindow

package realwindow

import (
	"path/filepath"
	"strings"
	"testing"

	"shoplab/app/internal/lab/stage"
	"shoplab/app/internal/watch"
)

// showsJobOutline reports whether the screen has the ink that marks a job.
func (d *desk) showsJobOutline() bool {
	path := filepath.Join(d.dir, "screen.png")
	d.screenshot(path)
	screen := watch.ReadPNG(d, path)
	for y := range screen.Bounds().Dy() {
		for x := range screen.Bounds().Dx() {
			if r, g, b, _ := screen.At(x, y).RGBA(); r>>8 == 0xd0 && g>>8 == 0 && b>>8 == 0x8f {
				return true
			}
		}
	}
	return false
}

func TestTheFirstHoverIsPaintedAndABarGoesToAnotherMachine(t *testing.T) {
	d := newDesk(t, "1280x720")
	d.start("tills")
	d.Await("tills", func(r report) bool { return r.Instance == "tills" && r.Fresh })
	d.hover("Could also run on", 0.2)
	d.Poll("the outline", d.showsJobOutline)
	d.run("xdotool", "mousedown", "1", "mousemove_relative", "0", "20", "sleep", "0.2",
		"mousemove_relative", "0", "80", "sleep", "0.2", "mouseup", "1")
	if message := d.awaitMode(stage.ByHand).Message; !strings.Contains(message, " from Till") {
		t.Errorf("the window says %q", message)
	}
}
