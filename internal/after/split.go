package after

import (
	"slices"
	"strings"

	"shoplab/internal/sheet"
)

// separators part a list. Each is tried only on the pieces that those before it left unknown.
var separators = []string{"|", "\n", ";", ",", " and ", "&", "+", "/", " "}

var nothing = []string{
	"", "-", "--", "---", "–", "—", "−", "/", ".", "0", "-1", "∅", "ø", "none", "no", "nil", "null", "na", "n/a", "nan",
	"start", "end", "keine", "keiner", "aucun", "aucune", "ninguna", "ninguno", "nenhuma", "nessuna", "geen",
}

// IsNothing reports whether a text is one of the ways to write an empty list.
func IsNothing(text string) bool { return slices.Contains(nothing, sheet.Key(unbracketed(text))) }

// Split cuts a list into its entries, as people type it: "B | C", "B, C", "B; C"
// or "B C". A known entry is never cut, except at a bar, and nothing in quotes is.
// What is not known is returned too, in one piece if no cut explains it.
func Split(text string, known func(entry string) bool) []string {
	text = strings.TrimSpace(text)
	entries := split(text, separators, known)
	if len(entries) > 1 && strings.Contains(text, "|") && !all(entries, known) && known(text) {
		return []string{text}
	}
	return entries
}

func split(text string, separators []string, known func(string) bool) []string {
	text = strings.TrimSpace(text)
	if text == "" {
		return nil
	}
	if !slices.Contains(separators, "|") || len(cut(text, "|")) == 1 {
		if known(text) {
			return []string{text}
		}
		if IsNothing(text) {
			return nil
		}
		text = unbracketed(text)
	}
	var pieces []string
	for ; len(separators) > 0; separators = separators[1:] {
		pieces = cut(text, separators[0])
		if len(pieces) > 1 {
			break
		}
	}
	if len(separators) == 0 {
		return []string{text}
	}
	var entries []string
	for _, piece := range pieces {
		entries = append(entries, split(piece, separators[1:], known)...)
	}
	mayBeInName := !slices.Contains([]string{"|", "\n", ";", ","}, separators[0])
	if mayBeInName && len(entries) > 1 && !slices.ContainsFunc(entries, known) {
		return []string{text}
	}
	return entries
}

func all(entries []string, known func(string) bool) bool {
	return !slices.ContainsFunc(entries, func(entry string) bool { return !known(entry) })
}

// cut is strings.Split that spares what stands in quotes.
func cut(text, separator string) (pieces []string) {
	start, quoted := 0, false
	for i := range len(text) {
		if text[i] == '"' {
			quoted = !quoted
		} else if !quoted && i >= start && strings.HasPrefix(text[i:], separator) {
			pieces = append(pieces, text[start:i])
			start = i + len(separator)
		}
	}
	return append(pieces, text[start:])
}

// unbracketed takes the brackets or single quotes off "[B, C]" and "'B'".
func unbracketed(text string) string {
	for _, pair := range []string{"[]", "()", "{}", "''"} {
		inner, opens := strings.CutPrefix(text, pair[:1])
		inner, closes := strings.CutSuffix(inner, pair[1:])
		if opens && closes && !strings.ContainsAny(inner, pair) {
			return strings.TrimSpace(inner)
		}
	}
	return text
}

func quote(name string) string { return `"` + strings.ReplaceAll(name, `"`, `""`) + `"` }

// unquote parts `"a.b".2` into the name and the rest.
func unquote(entry string) (name, rest string, ok bool) {
	end := strings.LastIndexByte(entry, '"')
	if end < 1 || entry[0] != '"' {
		return "", "", false
	}
	return strings.ReplaceAll(entry[1:end], `""`, `"`), entry[end+1:], true
}
