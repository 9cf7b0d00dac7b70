package cli

import (
	"regexp"
	"strings"
)

// A change gives a setting, the method, the preset, the objective or the seed a typed value.
type change struct{ name, text string }

// oneChange matches the first of several. Within quotes, the quote itself is written twice.
var oneChange = regexp.MustCompile(`^([\w-]+)=("(?:[^"]|"")*"|'(?:[^']|'')*'|[^\s"']\S*|)(?:\s+|$)`)

// parseChanges reads words such as: method=formula formula="d - R" seed=2.
func parseChanges(words string) (changes []change, err error) {
	for rest := strings.TrimSpace(words); rest != ""; {
		match := oneChange.FindStringSubmatch(rest)
		if match == nil {
			return nil, notAChange(rest, words)
		}
		changes, rest = append(changes, change{match[1], unquoted(match[2])}), rest[len(match[0]):]
	}
	return changes, nil
}

func notAChange(rest, words string) error {
	const hint = `; a text with spaces goes in quotes, as in formula="d - R"`
	word := strings.Fields(rest)[0]
	if strings.Contains(words, "formula=") || strings.Contains(words, "program=") {
		return usagef("%q is not of the form setting=value%s", word, hint)
	}
	return usagef("%q is not of the form setting=value", word)
}

func unquoted(text string) string {
	if text == "" || text[0] != '"' && text[0] != '\'' {
		return text
	}
	quote := text[:1]
	return strings.ReplaceAll(text[1:len(text)-1], quote+quote, quote)
}

// splitPin parts "NAME: CHANGES" at the last colon that is not within a change. Without
// one, the changes are the name too.
func splitPin(text string) (name, changes string) {
	for colon := strings.LastIndex(text, ":"); colon >= 0; colon = strings.LastIndex(text[:colon], ":") {
		if _, err := parseChanges(text[colon+1:]); err == nil {
			return text[:colon], text[colon+1:]
		}
	}
	_, err := parseChanges(text)
	if name, changes, found := strings.Cut(text, ":"); found && err != nil {
		return name, changes
	}
	return text, text
}
