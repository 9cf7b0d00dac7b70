package sliders

import (
	"math/rand/v2"

	"shoplab/app/internal/lab/core"
	"shoplab/app/internal/lab/history"
	"shoplab/app/internal/labfile"
	"shoplab/solver"
)

// Sliders holds the settings that are in force.
type Sliders struct {
	core     *core.Core
	settings solver.Settings
	preset   solver.Preset
	history  history.History[solver.Settings]
	// lastMoved names the setting that was moved last, and dragging says that it still is.
	lastMoved string
	dragging  bool
	// writing says that typing is under way, and draft is nil unless the field was typed in last.
	writing bool
	draft   *draft
	// work is the number of iterations that Same work holds, or 0 if that is off.
	work int
	// beforeProject holds the settings from before a project, for the next shop with machines.
	beforeProject *solver.Settings
	// beforePreemption is the method that was last in force in a shop with machine orders.
	beforePreemption solver.Method
	// used is false until the first settings are taken.
	used bool

	beginning []func()
	moved     []func(before solver.Settings)
}

// New begins with the paper's method and settings.
func New(c *core.Core) *Sliders {
	return &Sliders{core: c, settings: solver.Paper.Settings(solver.SAC), preset: solver.Paper}
}

// Settings returns those in force.
func (s *Sliders) Settings() solver.Settings { return s.settings }

// WhenMoved has a part hear of each move by the user, with the settings before it.
func (s *Sliders) WhenMoved(listen func(before solver.Settings)) { s.moved = append(s.moved, listen) }

// WhenChangeBegins has a part hear of a change just before it is made. A whole drag is one change.
func (s *Sliders) WhenChangeBegins(listen func()) { s.beginning = append(s.beginning, listen) }

// LastMoved returns the setting that was moved last, if there is one.
func (s *Sliders) LastMoved() (solver.Setting, bool) {
	if s.lastMoved == "" {
		return solver.Setting{}, false
	}
	setting, err := solver.FindSetting(s.lastMoved)
	return setting, err == nil
}

// Set moves one slider. The value is in range.
func (s *Sliders) Set(setting solver.Setting, value float64) {
	s.Release()
	s.Drag(setting, value)
	s.Release()
}

// Drag is Set for one of many moves that count as one change, until Release.
func (s *Sliders) Drag(setting solver.Setting, value float64) {
	settings := s.With(setting, value)
	s.writing = false
	s.lastMoved = setting.Name
	if settings != s.settings {
		s.apply(settings, s.dragging)
		s.dragging = true
	}
	s.core.Changed()
}

// Release ends a drag, or a spell of typing.
func (s *Sliders) Release() { s.dragging, s.writing = false, false }

// Type takes a typed value for the seed or a setting.
func (s *Sliders) Type(name, text string) {
	settings := s.settings
	if err := settings.SetText(name, text); err != nil {
		s.core.Fail("That value cannot be used", err)
	} else if setting, err := solver.FindSetting(name); err == nil {
		s.Set(setting, setting.Get(settings))
	} else {
		s.Apply(settings)
	}
}

// NewSeed draws another seed that is short enough to write down.
func (s *Sliders) NewSeed() {
	const seeds = 9999
	settings := s.settings
	settings.Seed = (settings.Seed%seeds+rand.Uint64N(seeds-1))%seeds + 1
	s.Apply(settings)
}

// Apply moves all sliders at once.
func (s *Sliders) Apply(settings solver.Settings) {
	s.Release()
	if settings != s.settings {
		s.apply(settings, false)
	}
	s.core.Changed()
}

// apply makes a step to undo, unless it continues the one before.
func (s *Sliders) apply(settings solver.Settings, continued bool) {
	if settings.Time != s.settings.Time && settings.Budget == s.settings.Budget {
		settings.Budget = 0 // it would take the place of the time
	}
	if continued {
		s.moveTo(settings)
		s.history.Amend(s.settings)
		return
	}
	s.beginChange()
	s.moveTo(settings)
	s.history.Push(s.settings, history.Steps)
}

func (s *Sliders) beginChange() {
	for _, listen := range s.beginning {
		listen()
	}
}

func (s *Sliders) moveTo(settings solver.Settings) {
	before := s.settings
	s.core.Notices.ClearMessage()
	s.take(settings)
	for _, listen := range s.moved {
		listen(before)
	}
}

// CanGo reports whether there is a change to undo (-1) or to redo (1).
func (s *Sliders) CanGo(direction int) bool {
	return s.history.CanGo(direction) || direction < 0 && s.Fault() != nil
}

// Go undoes (-1) or redoes (1) a change. An unfinished formula is the first to go.
func (s *Sliders) Go(direction int) {
	if direction < 0 && s.Fault() != nil {
		s.draft = nil
		s.core.Changed()
		return
	}
	if !s.history.Go(direction) {
		return
	}
	s.Release()
	s.beginChange()
	settings := s.history.Current()
	if differences := settings.Differences(s.settings); len(differences) > 0 {
		s.lastMoved = differences[0].Name
	}
	s.moveTo(settings)
	s.core.Changed()
}

// Adopt takes over settings from a pin, a file or a lesson, and reruns nothing.
func (s *Sliders) Adopt(settings solver.Settings) {
	s.Release()
	s.draft = nil
	s.take(settings)
	if s.history.Empty() || s.history.Current() != s.settings {
		s.history.Push(s.settings, history.Steps)
	}
}

func (s *Sliders) take(settings solver.Settings) {
	if s.used && s.Compares() && settings.Method == solver.CPM {
		s.beforeProject = new(s.settings)
	}
	settings = s.suited(settings)
	if !settings.SameMethod(s.settings) {
		s.draft = nil
	}
	s.settings, s.used = settings, true
	if s.core.Shop.HasOrders() {
		s.beforePreemption = s.settings.Method
	}
	if preset, ok := s.settings.Preset(); ok && s.Modified() {
		s.preset = preset
	}
	s.followWork()
}

// Reset is part of [core.Part].
func (s *Sliders) Reset() { s.history, s.lastMoved = history.History[solver.Settings]{}, "" }

// SaveTo is part of [core.Part].
func (s *Sliders) SaveTo(doc *labfile.Lab) { doc.Settings = s.settings }

// LoadFrom is part of [core.Part].
func (s *Sliders) LoadFrom(doc *labfile.Lab) { s.Adopt(doc.Settings) }
