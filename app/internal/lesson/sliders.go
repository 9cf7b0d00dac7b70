package lesson

import (
	"regexp"
	"slices"

	"shoplab/solver"
)

// Sliders names the settings that a step has a use for: those that its text
// mentions by their labels, and those that its setup asks for.
func (s Step) Sliders() []string {
	names, text := slices.Clone(s.Setup.Sliders), s.Text
	// The longest label goes first, so that "Start t" does not count for "Start".
	settings := solver.AllSettings()
	slices.SortStableFunc(settings, func(a, b solver.Setting) int { return len(b.Label) - len(a.Label) })
	for i, setting := range settings {
		label := regexp.MustCompile(`(^|\PL)` + regexp.QuoteMeta(setting.Label) + `($|\PL)`)
		if label.MatchString(text) {
			names = append(names, setting.Name)
		}
		sameLabel := func(other solver.Setting) bool { return other.Label == setting.Label }
		if !slices.ContainsFunc(settings[i+1:], sameLabel) {
			text = label.ReplaceAllString(text, " ")
		}
	}
	return names
}
