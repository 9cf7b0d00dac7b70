package solver

import (
	"fmt"
	"slices"
	"strings"
)

// A Preset is a named set of settings.
type Preset string

const (
	// Paper has the paper's numbers.
	Paper Preset = "paper"
	// Tuned is the same method on the same budget, with better settings.
	Tuned Preset = "tuned"
)

// Presets lists the presets.
func Presets() []Preset { return []Preset{Paper, Tuned} }

// ParsePreset finds a preset by name.
func ParsePreset(name string) (Preset, error) {
	for _, preset := range Presets() {
		if strings.EqualFold(name, string(preset)) {
			return preset, nil
		}
	}
	return "", fmt.Errorf("there is no preset %.40q; choose paper or tuned", name)
}

// Settings returns the preset's settings for a method, with seed 1.
func (p Preset) Settings(method Method) Settings {
	s := Settings{Method: SAC, Seed: 1}
	for _, setting := range settingsTable {
		setting.field.set(&s, setting.Choices, setting.Paper)
	}
	if p == Tuned {
		// Everything is in mean durations, so that it suits any scale. Strong
		// penalties that fade slowly keep phase 2 near the three best schedules.
		s.Acceptance, s.SizeScale = "size", 2
		s.EliteShare, s.PenaltyUnit, s.PenaltyDecay = 0.06, "mean", 0.3
		s.APC.Penalty, s.SEC.Penalty, s.DPC.Penalty = 1, 0.5, 0.5
	}
	return s.WithMethod(method)
}

// Preset returns the preset that s equals in all that its method uses.
func (s Settings) Preset() (Preset, bool) {
	if preset, differences := s.NearestPreset(); len(differences) == 0 {
		return preset, true
	}
	return "", false
}

// NearestPreset returns the preset from which s differs least, and in what.
func (s Settings) NearestPreset() (Preset, []Setting) {
	differences := func(preset Preset) []Setting { return s.Differences(preset.Settings(s.Method)) }
	nearest := slices.MinFunc(Presets(), func(a, b Preset) int { return len(differences(a)) - len(differences(b)) })
	return nearest, differences(nearest)
}
