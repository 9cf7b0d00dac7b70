package sliders

import "shoplab/solver"

// Preset returns the one that was last chosen, and that a reset goes back to.
func (s *Sliders) Preset() solver.Preset { return s.preset }

// UsePreset restores a preset, with the method, its text, the objective and the seed as they are.
func (s *Sliders) UsePreset(preset solver.Preset) {
	settings := preset.Settings(s.settings.Method)
	s.preset, settings.Objective, settings.Seed = preset, s.settings.Objective, s.settings.Seed
	settings.Formula, settings.Program = s.settings.Formula, s.settings.Program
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
