package glide

import (
	"testing"
	"time"
)

func TestSlowFramesLeaveTheCoresToOtherWork(t *testing.T) {
	const tick = 20 * time.Millisecond
	for _, c := range []struct {
		frame time.Duration
		busy  bool
		want  int
	}{{tick, false, 14}, {tick, true, 14}, {3 * tick, false, 4}, {3 * tick, true, 1}} {
		var pace Pace
		frames := 0
		for now := time.Duration(0); now < Duration; {
			if pace.Due(float64(now)/float64(Duration), c.busy) {
				pace.Painted()
				frames, now = frames+1, now+c.frame
			} else {
				now += tick
			}
		}
		if frames != c.want {
			t.Errorf("frames of %v, busy %v: %d were due, want %d", c.frame, c.busy, frames, c.want)
		}
	}
}
