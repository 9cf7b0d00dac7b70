package glide

import "time"

// slowFrame is somewhat more than a frame of a screen takes.
const slowFrame = 22 * time.Millisecond

// A Pace says at which ticks of the clock a frame is due. Without a graphics card each
// frame repaints the whole window on the cores, which other work needs more.
type Pace struct {
	lastTick      float64
	painted, slow bool
}

// Painted hears that a frame went to the screen, for whatever reason.
func (p *Pace) Painted() { p.painted = true }

// Due takes a tick at a share of the duration. Where frames are slow, none is due while
// there is other work, and none straight after another, which leaves a turn to the user's input.
func (p *Pace) Due(elapsed float64, busy bool) bool {
	afterFrame := p.painted
	if afterFrame {
		p.slow = time.Duration((elapsed-p.lastTick)*float64(Duration)) > slowFrame
	}
	p.lastTick, p.painted = elapsed, false
	if !p.slow {
		return true
	}
	return !busy && !afterFrame
}
