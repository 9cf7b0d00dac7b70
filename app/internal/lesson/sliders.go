package lesson

import (
	"cmp"
	"maps"
	"regexp"
	"slices"
	"strings"

	"shoplab/solver"
)

// Sliders names the settings that a step has a use for: those that its text
// mentions, and those that its setup asks for.
func (s Step) Sliders() []string {
	names, text, meanings := slices.Clone(s.Setup.Sliders), s.Text, sliderWords()
	// The longest words go first, so that "Start t" does not count for "Start".
	longestFirst := func(a, b string) int { return cmp.Or(len(b)-len(a), strings.Compare(a, b)) }
	for _, words := range slices.SortedFunc(maps.Keys(meanings), longestFirst) {
		mention := regexp.MustCompile(`(^|\PL)` + regexp.QuoteMeta(words) + `($|\PL)`)
		if mention.MatchString(text) {
			names = append(names, meanings[words]...)
			text = mention.ReplaceAllString(text, " ")
		}
	}
	return names
}

// sliderWords has the names of the settings that some words stand for: a slider's title,
// its label, which older lessons use, or the title of a kind for both of its sliders.
func sliderWords() map[string][]string {
	meanings := map[string][]string{}
	for _, setting := range solver.AllSettings() {
		meanings[setting.Label] = append(meanings[setting.Label], setting.Name)
		if setting.Title() == setting.Label {
			continue
		}
		meanings[setting.Title()] = append(meanings[setting.Title()], setting.Name)
		for _, kind := range solver.Kinds() {
			if strings.HasPrefix(setting.Title(), kind.Title()) {
				meanings[kind.Title()] = append(meanings[kind.Title()], setting.Name)
			}
		}
	}
	return meanings
}
