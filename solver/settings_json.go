package solver

import (
	"encoding/json"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"shoplab/instances"
)

// MarshalJSON writes the method, the seed and every setting, under its name with
// underscores for hyphens. What release 1.0 lacks is written only where it is used.
func (s Settings) MarshalJSON() ([]byte, error) {
	if err := s.Validate(); err != nil {
		return nil, err
	}
	text := fmt.Appendf(nil, `{"method":%q,"seed":%d`, s.Method, s.Seed)
	if s.Objective != instances.Makespan {
		text = fmt.Appendf(text, `,"objective":%q`, s.Objective)
	}
	for _, own := range textSettingsTable {
		if own.IsSet(s) {
			quoted, err := json.Marshal(*own.field(&s))
			if err != nil {
				return nil, err
			}
			text = fmt.Appendf(text, ",%q:%s", own.Name, quoted)
		}
	}
	for _, setting := range slices.Concat(settingsTable, s.storedNames()) {
		if setting.added && setting.get(&s) == setting.Paper {
			continue
		}
		value := strconv.FormatFloat(setting.get(&s), 'f', -1, 64)
		if setting.Choices != nil {
			value = strconv.Quote(setting.Text(s))
		}
		text = fmt.Appendf(text, ",%q:%s", strings.ReplaceAll(setting.Name, "-", "_"), value)
	}
	return append(text, '}'), nil
}

// UnmarshalJSON checks every value. A setting that is absent gets its Paper
// value, which is how files from before that setting keep their meaning.
func (s *Settings) UnmarshalJSON(data []byte) error {
	var members map[string]json.RawMessage
	if err := json.Unmarshal(data, &members); err != nil {
		return fmt.Errorf("settings: %w", err)
	}
	word := func(key string) (text string) {
		if json.Unmarshal(members[key], &text) != nil || text == "" {
			return strings.Trim(string(members[key]), `"`)
		}
		return text
	}
	method := SAC
	if members["method"] != nil {
		var err error
		method, err = ParseMethod(word("method"))
		if err != nil {
			return err
		}
	}
	read := Paper.Settings(method)
	for _, key := range slices.Sorted(maps.Keys(members)) {
		if key == "method" {
			continue
		}
		if err := read.SetText(strings.ReplaceAll(key, "_", "-"), word(key)); err != nil {
			return err
		}
	}
	*s = read
	return nil
}

// SetText changes the seed, the objective, or the setting, text setting or free name with
// a given name, to a typed value. A fault in a formula is a [*FormulaError].
func (s *Settings) SetText(name, text string) error {
	if own, ok := findTextSetting(func(t TextSetting) bool { return t.Name == name }); ok {
		return own.set(s, text)
	}
	if name == "objective" {
		objective, err := instances.ParseObjective(text)
		if err == nil {
			s.Objective = objective
		}
		return err
	}
	if name == "seed" {
		seed, err := strconv.ParseUint(strings.TrimSpace(text), 10, 64)
		if err != nil {
			return fmt.Errorf("seed: %.40q is not a whole number from 0 to 2^64 − 1", text)
		}
		s.Seed = seed
		return nil
	}
	setting, err := FindSetting(name)
	if err != nil {
		return err
	}
	value, err := setting.Parse(text)
	if err != nil {
		return err
	}
	return setting.Set(s, value)
}
