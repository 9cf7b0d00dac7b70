package sliders

import (
	"math"
	"slices"

	"shoplab/app/internal/phrase"
	"shoplab/solver"
)

// ShapesCooling reports whether a setting decides how many steps a run has.
func ShapesCooling(setting solver.Setting) bool {
	return slices.Contains([]string{"start-t", "cooling", "end-t"}, setting.Name)
}

// SameWork reports whether the step length makes up for a change in the number of steps.
func (s *Sliders) SameWork() bool { return s.work > 0 }

// SetSameWork holds the number of iterations at what it is now, or lets it go.
func (s *Sliders) SetSameWork(on bool) {
	s.work = 0
	if on {
		s.work = s.settings.Iterations()
	}
	s.core.Changed()
}

// With returns the settings as a move of one slider would leave them.
func (s *Sliders) With(setting solver.Setting, value float64) solver.Settings {
	settings := s.settings
	if value == setting.Get(settings) || setting.Set(&settings, value) != nil {
		return s.settings
	}
	if s.SameWork() && ShapesCooling(setting) {
		settings.StepLength = stepLengthFor(s.work, settings)
	}
	return settings
}

// followWork takes over the length of a run that was set in another way.
func (s *Sliders) followWork() {
	if s.SameWork() && s.settings.StepLength != stepLengthFor(s.work, s.settings) {
		s.work = s.settings.Iterations()
		s.core.Say("Same work now holds " + phrase.Count(s.work, "iteration") + " a run.")
	}
}

// stepLengthFor comes as near to a number of iterations as whole steps allow.
func stepLengthFor(iterations int, settings solver.Settings) int {
	step, _ := solver.FindSetting("step")
	length := math.Round(float64(iterations) / float64(len(settings.Temperatures())))
	return int(min(max(length, step.Min), step.Max))
}
