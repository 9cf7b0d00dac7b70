package runs

import (
	"cmp"
	"strconv"

	"shoplab/app/internal/lab/core"
	"shoplab/app/internal/labfile"
	"shoplab/solver"
)

// Runs is the result on screen, and which of its runs is selected.
type Runs struct {
	core  *core.Core
	place Place
	// steady is the place as it was when its schedule came on screen. Progress that
	// leaves that schedule alone then redraws no Gantt chart.
	steady Place
	// growing says that result is a report of the solve under way. The selection
	// then follows the best run, unless the user has picked one.
	growing, picked bool
	// ifStopped is the result as it stays if no later report comes. It is nil once the result is final.
	ifStopped *solver.Result
	// followsLastPhase makes that the best run of the last phase, whose setting the user has moved.
	followsLastPhase bool
	listener         Listener
}

// A Listener hears what becomes of the selected run. Any of its functions may be nil.
type Listener struct {
	// Selected follows the user's choice of a run.
	Selected func()
	// Replaced comes before a new result takes the selection with it.
	Replaced func()
	// Restarted comes before the user has everything run again.
	Restarted func()
}

// New returns runs without a result.
func New(c *core.Core) *Runs { return &Runs{core: c} }

// Listen sets the listener.
func (r *Runs) Listen(listener Listener) { r.listener = listener }

func notify(listen func()) {
	if listen != nil {
		listen()
	}
}

// Result may be nil, partial or stale.
func (r *Runs) Result() *solver.Result { return r.place.Result }

// Selected returns the selected run. There must be a result.
func (r *Runs) Selected() solver.Run { return r.place.Selected() }

// Place returns where the selected run is.
func (r *Runs) Place() Place { return r.place }

// Steady returns the place as it was when its schedule came on screen.
func (r *Runs) Steady() Place { return r.steady }

// Awaiting reports whether the phase to be shown has no run yet. The schedule from
// before then stays on screen, so that phase 1's does not flash up in a drag.
func (r *Runs) Awaiting() bool {
	if !r.followsLastPhase || !r.growing || r.picked || r.steady.Result == nil {
		return false
	}
	return len(r.place.Result.Phases) < r.place.Result.Settings.PhaseCount()
}

// FollowsLastPhase reports whether a new result shows its last phase, whichever has the best run.
func (r *Runs) FollowsLastPhase() bool { return r.followsLastPhase }

// Several reports whether the method on the sliders makes more than one run.
func Several(settings solver.Settings) bool {
	runs, _ := solver.FindSetting("runs")
	return runs.AppliesTo(settings.Method) && settings.Runs*settings.PhaseCount() > 1
}

// Select shows a run in all views.
func (r *Runs) Select(phase, run int) {
	place := Place{r.place.Result, phase, run}
	if !place.exists() {
		return
	}
	r.Hold()
	r.moveTo(place, true)
	notify(r.listener.Selected)
	r.core.Changed()
}

// SelectBest shows the best run.
func (r *Runs) SelectBest() {
	if r.place.Result != nil {
		r.Select(r.place.Result.Best())
		r.picked = false
	}
}

// SelectNeighbour shows the next run (1) or the one before (-1), across phases.
func (r *Runs) SelectNeighbour(direction int) {
	if r.place.Result == nil {
		return
	}
	phases, phase, run := r.place.Result.Phases, r.place.Phase, r.place.Run+direction
	if run >= len(phases[phase].Runs) {
		phase, run = (phase+1)%len(phases), 0
	} else if run < 0 {
		phase = (phase + len(phases) - 1) % len(phases)
		run = len(phases[phase].Runs) - 1
	}
	r.Select(phase, run)
}

// Hold keeps the selection from following the best, if the result is still growing.
func (r *Runs) Hold() { r.picked = r.growing }

func (r *Runs) moveTo(p Place, final bool) {
	r.place = p
	if final || !r.Awaiting() && !p.sameSchedule(r.steady) {
		r.steady = p
	}
}

// expect announces another solve.
func (r *Runs) expect() { r.growing, r.picked = false, false }

// receive takes a report that has a run.
func (r *Runs) receive(result *solver.Result, final bool) {
	phase, run := result.Best()
	if r.followsLastPhase {
		phase = len(result.Phases) - 1
		run = result.Phases[phase].Best()
	}
	if r.picked {
		// Runs arrive out of order, so the picked one may have moved up.
		last := min(r.place.Phase, len(result.Phases)-1)
		for i, other := range result.Phases[last].Runs {
			if other.Number == r.Selected().Number {
				phase, run = last, i
			}
		}
	}
	r.growing, r.ifStopped = !final, nil
	if !final {
		r.ifStopped = new(*result)
		r.ifStopped.Stopped = !result.Complete()
	}
	r.moveTo(Place{result, phase, run}, final)
}

// markStopped keeps what an abandoned solve has shown.
func (r *Runs) markStopped() {
	if r.ifStopped != nil {
		r.place.Result, r.ifStopped, r.growing = r.ifStopped, nil, false
		r.steady = r.place
	}
}

// IfStopped is Result as it would stay if the solve under way ended now.
func (r *Runs) IfStopped() *solver.Result { return cmp.Or(r.ifStopped, r.place.Result) }

// Name says which run is selected, as briefly as the result allows.
func (r *Runs) Name() string {
	switch number := strconv.Itoa(r.Selected().Number + 1); {
	case r.place.Result.Settings.PhaseCount() > 1:
		return "run " + number + " of phase " + strconv.Itoa(r.place.Phase+1)
	case r.place.Result.Phases[0].Planned > 1:
		return "run " + number
	}
	return r.place.Result.Settings.Method.Title()
}

// Reset is part of [core.Part].
func (r *Runs) Reset() {
	r.place, r.steady, r.ifStopped, r.followsLastPhase = Place{}, Place{}, nil, false
	r.expect()
}

// SaveTo is part of [core.Part].
func (r *Runs) SaveTo(doc *labfile.Lab) {
	doc.Result, doc.Phase, doc.Run = r.place.Result, r.place.Phase, r.place.Run
}

// LoadFrom is part of [core.Part].
func (r *Runs) LoadFrom(doc *labfile.Lab) {
	if doc.Result != nil && len(doc.Result.Phases) > 0 {
		r.moveTo(Place{doc.Result, doc.Phase, doc.Run}, true)
	}
}
