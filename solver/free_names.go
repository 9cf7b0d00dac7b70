package solver

import (
	"cmp"
	"slices"
)

// A FreeValue is the value of a free name, such as the k in the formula p + k*d.
type FreeValue struct {
	Name  string
	Value float64
}

const (
	freeDefault = 1
	freeLimit   = 1e6
)

// freeSetting is the row that the table of settings has for any free name.
func freeSetting(name string) Setting {
	return Setting{
		Name: name, Label: name, Group: dispatchingGroup, Min: -freeLimit, Max: freeLimit, Paper: freeDefault,
		Help:  "The value of " + name + " in the formula.",
		needs: evaluates, added: true, field: freeField(name),
	}
}

// Free reports whether the setting is a free name. [FindSetting] finds those, but
// [AllSettings] does not list them: see [Settings.FreeNames].
func (s Setting) Free() bool {
	_, free := s.field.(freeField)
	return free
}

// FreeNames returns a setting for each free name of the formula, in the order in which
// they appear there. There are none unless the method is [Formula].
func (s Settings) FreeNames() []Setting {
	if s.Method != Formula {
		return nil
	}
	var settings []Setting
	for _, name := range s.parsedFormula().Free {
		settings = append(settings, freeSetting(name))
	}
	return settings
}

// All is [AllSettings] and then [Settings.FreeNames].
func (s Settings) All() []Setting { return slices.Concat(settingsTable, s.FreeNames()) }

// storedNames returns a setting for each name in s.Free, be it in the formula or not.
func (s Settings) storedNames() (settings []Setting) {
	for _, free := range s.Free {
		if free.Name != "" {
			settings = append(settings, freeSetting(free.Name))
		}
	}
	return settings
}

// A freeField keeps a value under its name, so that it outlasts an edit of the formula.
type freeField string

func (f freeField) get(s *Settings, _ []Choice) float64 {
	for _, free := range s.Free {
		if free.Name == string(f) {
			return free.Value
		}
	}
	return freeDefault
}

// set keeps the names in order and leaves out the default, so that equal settings are ==.
func (f freeField) set(s *Settings, _ []Choice, value float64) {
	kept := slices.DeleteFunc(slices.Clone(s.Free[:]), func(free FreeValue) bool {
		return free.Name == "" || free.Name == string(f)
	})
	if value != freeDefault {
		if len(kept) == len(s.Free) {
			used := s.parsedFormula().Free
			idle := slices.IndexFunc(kept, func(free FreeValue) bool { return !slices.Contains(used, free.Name) })
			kept = slices.Delete(kept, max(idle, 0), max(idle, 0)+1)
		}
		kept = append(kept, FreeValue{string(f), value})
	}
	slices.SortFunc(kept, func(a, b FreeValue) int { return cmp.Compare(a.Name, b.Name) })
	clear(s.Free[:])
	copy(s.Free[:], kept)
}
