package sliders

import (
	"math/rand/v2"

	"shoplab/app/internal/lab/core"
	"shoplab/app/internal/labfile"
	"shoplab/instances"
	"shoplab/solver"
)

// Sliders holds the settings that are in force.
type Sliders struct {
	core      *core.Core
	settings  solver.Settings
	preset    solver.Preset
	listeners []func(before solver.Settings)
}

// New begins with the paper's method and settings.
func New(c *core.Core) *Sliders {
	return &Sliders{core: c, settings: solver.Paper.Settings(solver.SAC), preset: solver.Paper}
}

// Settings returns those in force.
func (s *Sliders) Settings() solver.Settings { return s.settings }

// WhenMoved has a part hear of each change by the user, with the settings before it.
func (s *Sliders) WhenMoved(listen func(before solver.Settings)) {
	s.listeners = append(s.listeners, listen)
}

// Set moves one slider. The value is in range.
func (s *Sliders) Set(setting solver.Setting, value float64) {
	settings := s.settings
	if setting.Set(&settings, value) == nil {
		s.Apply(settings)
	}
}

// Type takes a typed value for the seed or a setting.
func (s *Sliders) Type(name, text string) {
	settings := s.settings
	if err := settings.SetText(name, text); err != nil {
		s.core.Fail("That value cannot be used", err)
		return
	}
	s.Apply(settings)
}

// SetObjective chooses what to minimise, if that applies to the shop.
func (s *Sliders) SetObjective(objective instances.Objective) {
	if err := objective.Check(s.core.Instance()); err != nil {
		s.core.Fail("This objective does not apply", err)
		return
	}
	settings := s.settings
	settings.Objective = objective
	s.Apply(settings)
}

// Preset returns the one that was last chosen, and that a reset goes back to.
func (s *Sliders) Preset() solver.Preset { return s.preset }

// UsePreset restores a preset, with the method, the objective and the seed as they are.
func (s *Sliders) UsePreset(preset solver.Preset) {
	settings := preset.Settings(s.settings.Method)
	s.preset, settings.Objective, settings.Seed = preset, s.settings.Objective, s.settings.Seed
	s.Apply(settings)
}

// Modified reports whether the settings have left the preset.
func (s *Sliders) Modified() bool {
	return len(s.settings.Differences(s.preset.Settings(s.settings.Method))) > 0
}

// PresetsDiffer reports whether the choice of a preset matters to the method.
func (s *Sliders) PresetsDiffer() bool {
	method := s.settings.Method
	return len(solver.Paper.Settings(method).Differences(solver.Tuned.Settings(method))) > 0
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
	if before := s.settings; settings != before {
		if settings.Time != before.Time && settings.Budget == before.Budget {
			settings.Budget = 0 // it would take the place of the time
		}
		s.core.Notices.Hush()
		s.Adopt(settings)
		for _, listen := range s.listeners {
			listen(before)
		}
	}
	s.core.Changed()
}

// Adopt takes over settings from a pin, a file or a lesson, and reruns nothing.
func (s *Sliders) Adopt(settings solver.Settings) {
	s.settings = s.suited(settings)
	if preset, ok := s.settings.Preset(); ok && s.Modified() {
		s.preset = preset
	}
}

// Reset is part of [core.Part].
func (*Sliders) Reset() {}

// SaveTo is part of [core.Part].
func (s *Sliders) SaveTo(doc *labfile.Lab) { doc.Settings = s.settings }

// LoadFrom is part of [core.Part].
func (s *Sliders) LoadFrom(doc *labfile.Lab) { s.Adopt(doc.Settings) }
