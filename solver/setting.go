package solver

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"shoplab/instances"
	"shoplab/solver/internal/formula"
)

// A Setting describes one field of [Settings]. Sliders, flags, sweep axes,
// validation and saved files all come from these. Every value is handled as a
// number; that of a choice is its index.
type Setting struct {
	Name  string // the flag, such as "start-t"
	Label string // for people, such as "Start t"
	Help  string // one sentence
	Group string // the heading that it stands under
	// Min and Max bound a number. With CanBeOff, 0 is allowed as well.
	Min, Max    float64
	CanBeOff    bool
	Logarithmic bool
	Whole       bool
	Choices     []Choice // nil for a number
	Paper       float64  // the value in the Paper preset

	title string // unless Label says it all
	needs trait  // a method with any of these uses the setting
	// where, unless nil, says which shops have a use for it.
	where func(instances.Parts) bool
	// added marks a setting that release 1.0 lacks. At its Paper value it is left out
	// of JSON, so that 1.0 can read the rest; and a field that a program left at zero,
	// out of range, has that value.
	added   bool
	affects reach
	field   field
}

// reach says which runs a change of a setting makes stale.
type reach int

const (
	everyPhase reach = iota
	laterPhases
	noRun
)

// AllSettings lists the settings in the order in which they are shown.
func AllSettings() []Setting { return slices.Clone(settingsTable) }

// FindSetting returns the setting with a given Name, which may be a free name such as k.
func FindSetting(name string) (Setting, error) {
	if formula.IsFree(name) {
		return freeSetting(name), nil
	}
	var names []string
	for _, setting := range settingsTable {
		if setting.Name == name {
			return setting, nil
		}
		names = append(names, setting.Name)
	}
	return Setting{}, fmt.Errorf("there is no setting %q; choose from %s", name, strings.Join(names, ", "))
}

// Title is Label with a kind of commonality spelt out, such as "Before (APC) penalty".
func (s Setting) Title() string { return cmp.Or(s.title, s.Label) }

// AppliesTo reports whether the method uses the setting.
func (s Setting) AppliesTo(method Method) bool { return method.has(s.needs) }

// ShapesFirstPhase reports whether a change of the setting gives other runs in phase 1.
func (s Setting) ShapesFirstPhase() bool { return s.affects == everyPhase }

// Matters reports whether the method uses the setting on this shop.
func (s Setting) Matters(in *instances.Instance, settings Settings) bool {
	return s.UsedBy(settings) && (s.where == nil || s.where(in.Parts()))
}

// UsedBy is [Setting.AppliesTo] for the settings' method, but a free name must also be in their formula.
func (s Setting) UsedBy(settings Settings) bool {
	return s.AppliesTo(settings.Method) && (!s.Free() || slices.Contains(settings.parsedFormula().Free, s.Name))
}

// Get returns the setting's value.
func (s Setting) Get(settings Settings) float64 { return s.get(&settings) }

// get is for a loop over the table, where Get would allocate a copy of the settings for each row.
func (s Setting) get(settings *Settings) float64 {
	value := s.field.get(settings, s.Choices)
	leftAtZero := s.added && value == s.field.get(&zeroSettings, s.Choices) && s.typed(settings) == ""
	if leftAtZero && s.check(value) != nil {
		return s.Paper
	}
	return value
}

var zeroSettings Settings

// typed returns the word in a choice's field, whether or not it is a choice.
func (s Setting) typed(settings *Settings) Choice {
	if field, ok := s.field.(choiceField); ok {
		return *field(settings)
	}
	return ""
}

// Set changes the setting, unless the value is out of range.
func (s Setting) Set(settings *Settings, value float64) error {
	if err := s.check(value); err != nil {
		return err
	}
	s.field.set(settings, s.Choices, value)
	return nil
}

// Text returns the setting's value as [Setting.Parse] reads it.
func (s Setting) Text(settings Settings) string {
	if s.Choices != nil && s.Get(settings) < 0 {
		return string(s.typed(&settings))
	}
	return s.Format(s.Get(settings))
}

// Format writes a value in range as [Setting.Parse] reads it.
func (s Setting) Format(value float64) string {
	switch {
	case s.Choices != nil && s.check(value) == nil:
		return string(s.Choices[int(value)])
	case s.CanBeOff && value == 0:
		return "off"
	}
	return strconv.FormatFloat(value, 'f', -1, 64)
}

// Parse reads a typed value, and checks its range.
func (s Setting) Parse(text string) (float64, error) {
	word := strings.ToLower(strings.TrimSpace(text))
	if s.Choices != nil {
		if index := slices.Index(s.Choices, Choice(word)); index >= 0 {
			return float64(index), nil
		}
		return 0, s.notAChoice(text)
	}
	if s.CanBeOff && word == "off" {
		return 0, nil
	}
	// A comma is a decimal point only where it cannot be a thousands separator.
	whole, fraction, hasComma := strings.Cut(word, ",")
	if hasComma && (len(fraction) != 3 || whole == "0") {
		word = whole + "." + fraction
	} else if s.Whole {
		word = strings.ReplaceAll(word, ",", "")
	}
	value, err := strconv.ParseFloat(word, 64)
	if err != nil {
		return 0, fmt.Errorf("%s: %.40q is not a number; give %s", s.Name, text, s.Range())
	}
	return value, s.check(value)
}

// Range says in words which values are allowed.
func (s Setting) Range() string {
	if s.Choices != nil {
		names := make([]string, len(s.Choices))
		for i, choice := range s.Choices {
			names[i] = string(choice)
		}
		return strings.Join(names[:len(names)-1], ", ") + " or " + names[len(names)-1]
	}
	text := s.Format(s.Min) + " to " + s.Format(s.Max)
	if s.CanBeOff {
		return "off, or " + text
	}
	return text
}

func (s Setting) notAChoice(text string) error {
	return fmt.Errorf("%s: there is no %.40q; choose %s", s.Name, text, s.Range())
}

func (s Setting) check(value float64) error {
	low, high, whole := s.Min, s.Max, s.Whole
	if s.Choices != nil {
		low, high, whole = 0, float64(len(s.Choices)-1), true
	}
	switch {
	case s.CanBeOff && value == 0:
	case !(value >= low && value <= high): // catches NaN too
		return fmt.Errorf("%s: %v is out of range; give %s", s.Name, value, s.Range())
	case whole && value != math.Trunc(value):
		return fmt.Errorf("%s: %v is not a whole number", s.Name, value)
	}
	return nil
}

// A field reads and writes one member of Settings.
type field interface {
	get(s *Settings, choices []Choice) float64
	set(s *Settings, choices []Choice, value float64)
}

type (
	floatField  func(*Settings) *float64
	intField    func(*Settings) *int
	choiceField func(*Settings) *Choice
)

func (f floatField) get(s *Settings, _ []Choice) float64        { return *f(s) }
func (f floatField) set(s *Settings, _ []Choice, value float64) { *f(s) = value }
func (f intField) get(s *Settings, _ []Choice) float64          { return float64(*f(s)) }
func (f intField) set(s *Settings, _ []Choice, value float64)   { *f(s) = int(value) }

func (f choiceField) get(s *Settings, choices []Choice) float64 {
	return float64(slices.Index(choices, *f(s)))
}

func (f choiceField) set(s *Settings, choices []Choice, value float64) { *f(s) = choices[int(value)] }
