package solver

import (
	"cmp"
	"slices"
	"strings"
)

// A TextSetting describes a field of [Settings] that holds what a user wrote, such as a
// formula. It belongs to one method. [Settings.SetText] changes it.
type TextSetting struct {
	Name    string // the flag, such as "formula"
	Label   string // for people
	Help    string // one sentence
	Example string
	Method  Method

	// unset is what an empty field stands for.
	unset string
	// check, unless nil, says what is wrong with a text that is not empty.
	check func(string) error
	field func(*Settings) *string
}

var textSettingsTable = []TextSetting{
	formulaSetting,
	programSetting,
}

// AllTextSettings lists the settings that are texts. They are not among [AllSettings].
func AllTextSettings() []TextSetting { return slices.Clone(textSettingsTable) }

// TextSetting returns the text that the method takes, if it takes one.
func (m Method) TextSetting() (TextSetting, bool) {
	return findTextSetting(func(t TextSetting) bool { return t.Method == m })
}

func findTextSetting(wanted func(TextSetting) bool) (TextSetting, bool) {
	if i := slices.IndexFunc(textSettingsTable, wanted); i >= 0 {
		return textSettingsTable[i], true
	}
	return TextSetting{}, false
}

// Get returns the text, or what stands for it while the field is empty.
func (t TextSetting) Get(settings Settings) string { return cmp.Or(*t.field(&settings), t.unset) }

// IsSet reports whether the field holds a text.
func (t TextSetting) IsSet(settings Settings) bool { return *t.field(&settings) != "" }

// set changes the text, unless something is wrong with it. A blank one empties the field.
func (t TextSetting) set(settings *Settings, text string) error {
	if err := t.validate(text); err != nil {
		return err
	}
	*t.field(settings) = strings.TrimSpace(text)
	return nil
}

func (t TextSetting) validate(text string) error {
	if t.check == nil || strings.TrimSpace(text) == "" {
		return nil
	}
	return t.check(text)
}

// Text returns the formula or the program that the method takes, and "" for any other method.
func (s Settings) Text() string {
	if text, ok := s.Method.TextSetting(); ok {
		return text.Get(s)
	}
	return ""
}

// SameMethod reports whether both have one method and, if it takes a text, one text.
// [Settings.Differences] has the rest.
func (s Settings) SameMethod(other Settings) bool {
	return s.Method == other.Method && s.Text() == other.Text()
}

// Title names the method for people. One of the user's own goes by its text, as in
// "Formula p + k*d, k = 2".
func (s Settings) Title() string {
	text, ok := s.Method.TextSetting()
	if !ok || text.Get(s) == "" {
		return s.Method.Title()
	}
	title := text.Label + " " + strings.Join(strings.Fields(text.Get(s)), " ")
	for _, free := range s.FreeNames() {
		title += ", " + free.Name + " = " + free.Text(s)
	}
	return title
}
