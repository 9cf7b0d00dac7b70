package chartpane

import (
	"slices"
	"time"

	"fyne.io/fyne/v2"

	"shoplab/app/internal/window/glide"
)

// headStart, as a share of a glide, lets its very first frame show the bars on their way.
const headStart = 0.06

// overtime, as a share of a glide, is how long its last frame may wait for a repaint that comes anyway.
const overtime = 0.5

// gliding is the movement of a pane's bars.
type gliding struct {
	shown     glide.Shown
	glide     *glide.Glide // nil at rest
	animation *fyne.Animation
	pace      glide.Pace
	start     func(*fyne.Animation)
}

// Gliding reports whether the bars are on their way to their places in Picture.
func (p *Pane) Gliding() bool { return p.gliding.glide != nil }

// glideToPicture follows a change of the picture.
func (p *Pane) glideToPicture() {
	g, source := &p.gliding, p.painter.Shows()
	before, after := g.shown, glide.Shown{Picture: p.picture, Instance: source.Instance(), View: source.View()}
	g.shown = after
	switch {
	case !glide.Possible(before, after) || p.mustJump():
		p.endGlide()
	case glide.Moved(before.Picture, after.Picture):
		from := before.Picture.Boxes
		if p.Gliding() {
			from = g.glide.Boxes()
			g.animation.Stop()
		}
		p.beginGlide(glide.New(from, after.Picture))
	case p.Gliding():
		g.glide = g.glide.Into(after.Picture)
	}
}

// mustJump reports whether something else moves the bars, or needs the time of a glide's frames.
func (p *Pane) mustJump() bool {
	env := p.group.env
	return env.Stage.Playing() || p.drag.active || env.SlowFrames && p.solving()
}

func (p *Pane) beginGlide(next *glide.Glide) {
	g := &p.gliding
	g.glide, g.pace = next, glide.Pace{}
	longest := time.Duration((1 + overtime) * float64(glide.Duration))
	g.animation = &fyne.Animation{Duration: longest, Curve: fyne.AnimationLinear, Tick: p.tick}
	p.resting.Hide()
	g.start(g.animation)
}

func (p *Pane) tick(share float32) {
	g := &p.gliding
	if share >= 1 {
		g.animation = nil // it has ended by itself
		p.endGlide()
		return
	}
	elapsed := float64(share) * (1 + overtime)
	g.glide.Elapsed = min(max(elapsed, headStart), 1)
	if g.pace.Due(elapsed, p.solving() || p.drawing()) {
		p.showFrame()
	}
}

// showFrame puts up the bars where they now are.
func (p *Pane) showFrame() {
	if p.gliding.glide.Elapsed >= 1 {
		p.endGlide()
	} else {
		p.image.Refresh()
	}
}

// solving reports whether the result has yet to catch up with the sliders.
func (p *Pane) solving() bool {
	env := p.group.env
	result := env.Result()
	if result == nil {
		return false
	}
	underWay := !result.Complete() && !result.Stopped
	return underWay || result.Settings != env.Settings()
}

// drawing reports whether any pane waits for a picture.
func (p *Pane) drawing() bool {
	return slices.ContainsFunc(p.group.panes, func(pane *Pane) bool { return !pane.painter.Current() })
}

// endGlide puts the bars in their places at once.
func (p *Pane) endGlide() {
	g := &p.gliding
	if !p.Gliding() {
		return
	}
	if g.animation != nil {
		g.animation.Stop()
	}
	g.glide, g.animation = nil, nil
	p.resting.Show()
	p.image.Refresh()
	p.group.env.Host.Changed() // another bar may now be under the pointer
}
