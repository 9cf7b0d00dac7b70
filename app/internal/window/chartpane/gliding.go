package chartpane

import (
	"time"

	"fyne.io/fyne/v2"

	"shoplab/app/internal/window/glide"
)

// frameGapWhileSolving leaves the cores to the solver. Without a graphics card, every
// frame repaints the whole window on them.
const frameGapWhileSolving = 60 * time.Millisecond

// gliding is the movement of a pane's bars.
type gliding struct {
	shown     glide.Shown
	glide     *glide.Glide // nil at rest
	animation *fyne.Animation
	painted   float64 // how far the glide had come in the frame on screen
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
	case !glide.Possible(before, after) || p.group.env.Stage.Playing() || p.drag.active:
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

func (p *Pane) beginGlide(next *glide.Glide) {
	g := &p.gliding
	g.glide, g.painted = next, 0
	g.animation = &fyne.Animation{Duration: glide.Duration, Curve: fyne.AnimationLinear, Tick: p.tick}
	p.resting.Hide()
	g.start(g.animation)
}

func (p *Pane) tick(elapsed float32) {
	g := &p.gliding
	if elapsed >= 1 {
		g.animation = nil // it has ended by itself
		p.endGlide()
		return
	}
	g.glide.Elapsed = float64(elapsed)
	sincePainted := time.Duration((g.glide.Elapsed - g.painted) * float64(glide.Duration))
	if !p.solving() || sincePainted >= frameGapWhileSolving {
		p.image.Refresh()
	}
}

// solving reports whether the result has yet to catch up with the sliders.
func (p *Pane) solving() bool {
	env := p.group.env
	result := env.Result()
	return result != nil && (result.Settings != env.Settings() || !result.Complete() && !result.Stopped)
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
