package runs

import (
	"fmt"
	"slices"
	"sync"
	"time"

	"shoplab/app/internal/lab/core"
	"shoplab/app/internal/lab/sliders"
	"shoplab/app/internal/lab/task"
	"shoplab/app/internal/labfile"
	"shoplab/instances"
	"shoplab/solver"
)

// Solving keeps the result in step with the sliders.
type Solving struct {
	core    *core.Core
	prefs   Preferences
	sliders *sliders.Sliders
	runs    *Runs

	slot task.Slot
	// asked gave the result. Its own Settings can differ: they record a budget.
	asked     solver.Settings
	from      origin
	cache     cache
	headStart headStart
	// completed hears of every complete result from random schedules.
	completed func(asked solver.Settings, result *solver.Result)
	// whenDone follows the next solve that comes to its end, whichever that is.
	whenDone func()
	// then follows the solve under way, unless that is stopped or superseded.
	then func()
	// pace is how long this machine takes, relative to the method's own estimate.
	pace float64

	runProgram    solver.ProgramRunner
	whyNoPrograms string
}

// Preferences remember whether a change of the settings reruns at once.
type Preferences interface {
	Live() bool
	SetLive(live bool)
}

// An origin is the user's schedule that runs start from. The zero value is none.
type origin struct {
	schedule solver.Schedule
	machines instances.Assignment
}

// NewSolving follows the sliders from now on.
func NewSolving(c *core.Core, prefs Preferences, sliders *sliders.Sliders, runs *Runs) *Solving {
	s := &Solving{core: c, prefs: prefs, sliders: sliders, runs: runs, slot: task.Slot{Rank: task.SolveRank}, pace: 1}
	sliders.WhenMoved(func(before solver.Settings) {
		if before.Method != sliders.Settings().Method {
			s.from = origin{}
		}
		s.runs.followsLastPhase = onlyLaterPhasesDiffer(before, sliders.Settings())
		s.followSliders()
	})
	return s
}

// onlyLaterPhasesDiffer reports whether a change concerns the phases after the first alone.
func onlyLaterPhasesDiffer(before, after solver.Settings) bool {
	sameTask := before.Method == after.Method && before.Objective == after.Objective && before.Seed == after.Seed
	sameFirstPhase := !slices.ContainsFunc(before.Differences(after), solver.Setting.ShapesFirstPhase)
	return sameTask && sameFirstPhase && after.PhaseCount() > 1
}

// Busy reports whether the result is still being worked on.
func (s *Solving) Busy() bool { return s.slot.Busy() }

// RunAll runs every phase afresh.
func (s *Solving) RunAll() { s.run(origin{}, solver.Options{}) }

// RunFirstPhase runs phase 1 alone.
func (s *Solving) RunFirstPhase() { s.run(origin{}, solver.Options{Phases: 1}) }

// RunLaterPhases runs phase 2 on the phase 1 that is there.
func (s *Solving) RunLaterPhases() {
	if !s.CanRunLaterPhases() {
		s.core.Say("Phase 2 needs a method with commonalities, and a phase 1 with the present settings.")
		return
	}
	first := *s.runs.Result()
	first.Phases = first.Phases[:1]
	s.run(s.from, solver.Options{Reuse: &first})
}

// CanRunLaterPhases reports whether there is a phase 1 that fits the settings.
func (s *Solving) CanRunLaterPhases() bool {
	return s.sliders.Settings().PhaseCount() > 1 && s.reusablePhases() > 0
}

// ContinueFrom lets the annealer's runs start from a schedule.
func (s *Solving) ContinueFrom(a *solver.Analysis) {
	if settings := s.sliders.Settings(); !settings.Method.Anneals() {
		s.sliders.Adopt(settings.WithMethod(solver.SAC))
	}
	s.run(origin{a.Schedule, a.Assignment}, solver.Options{})
}

func (s *Solving) reusablePhases() int {
	return s.runs.Result().ReusablePhases(s.core.Instance(), s.sliders.Settings(), s.from.schedule)
}

func (s *Solving) run(from origin, options solver.Options) {
	notify(s.runs.listener.Restarted)
	s.from = from
	s.start(options)
}

// Update reruns only what the settings have made stale.
func (s *Solving) Update() { s.start(solver.Options{Reuse: s.Reusable(s.sliders.Settings())}) }

// UpdateThen is Update from random schedules, with something to do after it.
func (s *Solving) UpdateThen(then func()) {
	s.from, s.runs.followsLastPhase = origin{}, false
	s.Update()
	s.then = then
}

// WhenDone has something follow the next solve that comes to its end.
func (s *Solving) WhenDone(then func()) { s.whenDone = then }

func (s *Solving) start(options solver.Options) { s.solve(s.toSolve(options), options) }

func (s *Solving) solve(settings solver.Settings, options solver.Options) {
	in := s.core.Instance()
	options.From, options.FromMachines = s.from.schedule, s.from.machines
	s.then = nil
	s.runs.expect()
	reused := options.Reuse.ReusablePhases(in, settings, options.From)
	awaitPicture := s.headStart.begin()
	s.core.Tasks.StartShown(&s.slot, settings.Method.Title(), func(t *task.Task) func() {
		var first sync.Once
		var paused time.Duration
		options.Progress = func(partial *solver.Result) {
			t.Report(func() {
				t.SetActivity(activityOf(partial))
				s.receive(settings, partial, false)
			})
			if len(partial.Phases) > 0 && partial.Phases[0].Planned > 1 {
				first.Do(func() { paused = awaitPicture(t.Context()) })
			}
		}
		result, err := solver.Solve(t.Context(), in, settings, options)
		stopped := t.Context().Err() != nil
		return func() {
			whenDone := s.whenDone
			s.whenDone = nil
			s.headStart.end()
			if err != nil {
				s.runs.markStopped()
				s.fail(settings.Method, err, stopped)
				return
			}
			s.receive(settings, result, true)
			s.learnPace(result, reused, paused)
			if whenDone != nil {
				whenDone()
			}
			if s.then != nil && !result.Stopped {
				s.then()
			}
		}
	})
}

func activityOf(r *solver.Result) task.Activity {
	if len(r.Phases) == 0 || r.Phases[0].Planned == 1 {
		return task.Activity{Text: r.Settings.Method.Title(), Done: r.Done}
	}
	phase := r.Phases[len(r.Phases)-1]
	text := fmt.Sprintf("Run %d of %d", len(phase.Runs), phase.Planned)
	if r.Settings.PhaseCount() > 1 {
		text = fmt.Sprintf("Phase %d, run %d of %d", len(r.Phases), len(phase.Runs), phase.Planned)
	}
	return task.Activity{Text: text, Done: r.Done}
}

func (s *Solving) receive(asked solver.Settings, result *solver.Result, final bool) {
	if len(result.Phases) == 0 {
		return
	}
	if !s.runs.picked {
		notify(s.runs.listener.Replaced)
	}
	s.asked = asked
	s.runs.receive(result, final)
	if final {
		s.Remember(asked, result)
	}
}

// Adopt puts a finished result on screen.
func (s *Solving) Adopt(result *solver.Result) {
	s.Abandon()
	s.asked, s.from = result.Settings, origin{result.From, result.FromMachines}
	s.runs.followsLastPhase = false
	s.runs.expect()
	s.runs.receive(result, true)
	s.Remember(s.asked, result)
}

// Abandon drops the solve under way. What it has shown stays, as stopped.
func (s *Solving) Abandon() {
	s.runs.markStopped()
	s.slot.Drop()
	s.whenDone = nil
}

// Reset is part of [core.Part].
func (s *Solving) Reset() {
	s.Abandon()
	s.from, s.cache = origin{}, cache{}
}

// SaveTo is part of [core.Part].
func (*Solving) SaveTo(*labfile.Lab) {}

// LoadFrom is part of [core.Part].
func (s *Solving) LoadFrom(*labfile.Lab) {
	if result := s.runs.Result(); result != nil {
		s.asked, s.from = result.Settings, origin{result.From, result.FromMachines}
		if s.asked.Method.Timed() && s.sliders.Settings().Budget == 0 {
			s.asked.Budget = 0 // the result has only recorded one
		}
		s.Remember(s.asked, result)
	} else {
		s.Update()
	}
}
