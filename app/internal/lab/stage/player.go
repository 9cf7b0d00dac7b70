package stage

import (
	"context"
	"time"

	"shoplab/app/internal/lab/core"
	"shoplab/app/internal/lab/task"
)

// Speeds lists a player's speeds, in steps a second.
var Speeds = []int{1, 3, 10, 30, 300, 3000}

const framesPerSecond = 30

// A Player steps, scrubs and plays through anything that has numbered steps.
type Player struct {
	core *core.Core
	// begin puts the player's exhibit on screen, if it can, and loads the player.
	begin func()
	fail  func(error)

	slot         task.Slot
	source       source // nil unless it is loaded
	shown, steps int
	wanted       int // the step asked for last, which may not be shown yet
	playing      bool
	speed        int
}

// A source makes one step, or the last if there are fewer, off the UI thread. A
// superseded call may still be under way.
type source func(ctx context.Context, step int) (readyStep, error)

// A readyStep is one that has been made. show runs on the UI thread.
type readyStep struct {
	step, steps int
	show        func()
}

// load shows the first step of a source.
func (p *Player) load(from source) {
	p.unload()
	p.source = from
	p.fetch(from, 0)
}

func (p *Player) unload() {
	p.slot.Drop()
	p.source, p.shown, p.steps, p.wanted, p.playing = nil, 0, 0, 0, false
}

func (p *Player) loaded() bool {
	if p.source == nil {
		p.begin()
	}
	return p.source != nil
}

// Position returns the step on screen, and the last there is.
func (p *Player) Position() (step, steps int) { return p.shown, p.steps }

// Wanted returns the step that was asked for last, which may not be shown yet.
func (p *Player) Wanted() int { return p.wanted }

// Playing reports whether the steps go by on their own.
func (p *Player) Playing() bool { return p.playing }

// Seek pauses at a step.
func (p *Player) Seek(step int) {
	if p.loaded() {
		p.fetch(p.source, max(step, 0))
	}
}

// StepBy pauses some steps on, or back.
func (p *Player) StepBy(steps int) { p.Seek(p.wanted + steps) }

func (p *Player) fetch(from source, step int) {
	p.playing, p.wanted = false, step
	p.core.Tasks.Start(&p.slot, func(t *task.Task) func() {
		made, err := from(t.Context(), step)
		return func() { p.show(made, err) }
	})
	p.core.Changed()
}

func (p *Player) show(made readyStep, err error) {
	if err != nil {
		p.fail(err)
		return
	}
	p.shown, p.wanted, p.steps = made.step, made.step, made.steps
	made.show()
}

// Play runs on from where it stands, or again from the end.
func (p *Player) Play() {
	if !p.loaded() {
		return
	}
	from, step, speed := p.source, p.wanted, Speeds[p.speed]
	if p.steps > 0 && step >= p.steps {
		step = 0
	}
	stride := max(speed/framesPerSecond, 1)
	p.playing = true
	p.core.Tasks.Start(&p.slot, func(t *task.Task) func() {
		clock := time.NewTicker(time.Second * time.Duration(stride) / time.Duration(speed))
		defer clock.Stop()
		for step += stride; ; step += stride {
			made, err := from(t.Context(), step)
			if err != nil || step >= made.steps {
				return func() {
					p.playing = false
					p.show(made, err)
				}
			}
			t.ReportEvery(0, func() { p.show(made, nil) })
			select {
			case <-clock.C:
			case <-t.Context().Done():
				return func() {}
			}
		}
	})
	p.core.Changed()
}

// Pause holds the step that is on screen.
func (p *Player) Pause() {
	if p.playing {
		p.fetch(p.source, p.wanted)
	}
}

// Speed indexes Speeds.
func (p *Player) Speed() int { return p.speed }

// SetSpeed chooses among Speeds.
func (p *Player) SetSpeed(index int) {
	p.speed = min(max(index, 0), len(Speeds)-1)
	if p.playing {
		p.Play()
	}
	p.core.Changed()
}
