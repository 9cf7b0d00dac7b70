package draft

import (
	"strings"
	"unicode"

	"shoplab/internal/sheet"
)

// Letters returns a name without its punctuation. It keeps the marks between
// digits, which tell order 1.11 from 11.1.
func Letters(name string) string {
	runes := []rune(sheet.Key(name))
	var kept strings.Builder
	for i, r := range runes {
		betweenDigits := i > 0 && i+1 < len(runes) && unicode.IsDigit(runes[i-1]) && unicode.IsDigit(runes[i+1])
		if !isMark(r) || betweenDigits {
			kept.WriteRune(r)
		}
	}
	return kept.String()
}

func isMark(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) }

// noteNamesakes points at jobs or machines such as "Saw" and "Saw.".
func (b *builder) noteNamesakes() {
	note := func(what string, count int, nameOf func(int) string) {
		if first, second := namesakes(count, nameOf); first != "" {
			b.Note("%s and %s were taken for two %s; check that this is no slip.",
				sheet.Quote(first), sheet.Quote(second), what)
		}
	}
	note("jobs", len(b.Instance.Jobs), b.JobName)
	note("machines", len(b.Machines), b.MachineName)
}

// namesakes returns the first two names that differ in punctuation alone, if any do.
func namesakes(count int, nameOf func(int) string) (first, second string) {
	marked := false
	for i := 0; i < count && !marked; i++ {
		marked = strings.ContainsFunc(nameOf(i), isMark)
	}
	if !marked {
		return "", ""
	}
	byLetters := map[string]string{}
	for i := range count {
		name := nameOf(i)
		letters := Letters(name)
		if other := byLetters[letters]; other != "" && other != name && letters != "" {
			return other, name
		}
		byLetters[letters] = name
	}
	return "", ""
}
