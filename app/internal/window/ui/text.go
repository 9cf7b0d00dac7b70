package ui

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"shoplab/solver/experiment"
)

// Sentence gives an error a full stop, and a capital unless it begins with the
// name of a file or a setting.
func Sentence(text string) string {
	word, _, _ := strings.Cut(text, " ")
	isName := strings.ContainsAny(word, `.:,/\-0123456789`)
	if !isName && text != "" {
		first, size := utf8.DecodeRuneInString(text)
		text = string(unicode.ToUpper(first)) + text[size:]
	}
	return strings.TrimSuffix(text, ".") + "."
}

// Shorten cuts a text down to a number of characters, the last of them an ellipsis.
func Shorten(text string, most int) string {
	if runes := []rune(text); len(runes) > most {
		return string(runes[:most-1]) + "…"
	}
	return text
}

// Titles returns a text for each item of a list.
func Titles[T any](list []T, title func(T) string) []string {
	names := make([]string, len(list))
	for i, item := range list {
		names[i] = title(item)
	}
	return names
}

// Texts returns a table's cells as they are shown.
func Texts(rows experiment.Rows) [][]string {
	texts := make([][]string, len(rows))
	for i, row := range rows {
		texts[i] = Titles(row, func(cell experiment.Cell) string { return cell.Text })
	}
	return texts
}

// WholeNumber reads what was typed into the field of that name.
func WholeNumber(name, text string) (int, error) {
	number, err := strconv.Atoi(strings.TrimSpace(text))
	if err != nil {
		return 0, fmt.Errorf("%s: %.20q is not a whole number", name, text)
	}
	return number, nil
}
