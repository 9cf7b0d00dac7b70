package hints

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"shoplab/instances/formats/internal/draft"
	"shoplab/instances/formats/internal/words"
	"shoplab/internal/sheet"
)

// depth is how many lines are looked at.
const depth = 300

var (
	commentedTuple = regexp.MustCompile(`(?:#|//).*?[(\[]([\pL_ ]+(?:,[\pL_ ]+){1,7})[)\]]`)
	bracketedPair  = regexp.MustCompile(`[(\[<{]\s*([\pL_ ]+)[,;]\s*([\pL_ ]+)[)\]>}]`)
	spokenPair     = regexp.MustCompile(`(?i)^\W*([\pL_]+)[ ,;]+([\pL_]+)(?:[ ,;]+pairs?\b|[ ,;.…]*$)|` +
		`pairs?(?: of|:) ([\pL_ ]+?)(?:,| and| then)+ ([\pL_ ]+)`)
)

// Find looks through the top of a text, or of sheets.
func Find(text string, sheets [][]sheet.Row) (hints draft.Hints) {
	for place, line := range topLines(text, sheets, depth) {
		line = sheet.Brief(strings.TrimSpace(line), 400)
		if !strings.ContainsFunc(line, unicode.IsLetter) {
			continue
		}
		if hints.Fields == nil {
			hints.Fields, hints.FieldsAt = namedFields(line), place
		}
		matches := bracketedPair.FindAllStringSubmatch(line, -1)
		if spoken := spokenPair.FindStringSubmatch(line); spoken != nil {
			matches = append(matches, []string{"", spoken[1] + spoken[3], spoken[2] + spoken[4]})
		}
		for _, match := range matches {
			switch first, second := words.Of(match[1]), words.Of(match[2]); {
			case first.Has(words.Duration) && second.Has(words.Machine):
				hints.DurationFirst = place
				return hints
			case first.Has(words.Machine) && second.Has(words.Duration):
				return hints
			}
		}
	}
	return hints
}

// namedFields returns the words of a comment's tuple, if each is known and one is the duration.
func namedFields(line string) []string {
	if !strings.ContainsAny(line, "#/") {
		return nil
	}
	match := commentedTuple.FindStringSubmatch(line)
	if match == nil {
		return nil
	}
	fields := strings.Split(match[1], ",")
	for i, field := range fields {
		fields[i] = strings.TrimSpace(field)
		if fields[i] == "id" || fields[i] == "name" {
			fields[i] = "job"
		}
	}
	meanings := words.OfAll(fields)
	has := func(role words.Role) bool { return words.Best(meanings, role) != nil }
	describesJob := has(words.Job) || slices.ContainsFunc(draft.TermRoles, has)
	if slices.Contains(meanings, words.Meaning{}) || !has(words.Duration) || !describesJob {
		return nil
	}
	return fields
}
