package sheet

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"shoplab/internal/decimal"
)

// Clean returns a cell's text as it is meant: on one line, with single plain
// spaces, and without characters that cannot be seen.
func Clean(text string) string {
	if !strings.ContainsFunc(text, func(r rune) bool { return r <= ' ' || r > '~' }) {
		return text
	}
	text = strings.Map(func(r rune) rune {
		switch {
		case r == '\uFEFF' || r == '\u200B' || r == '\u200E' || r == '\u200F' || r == '\u00AD' || r == '\u2060':
			return -1
		case unicode.IsControl(r):
			return ' '
		}
		return r
	}, text)
	var words strings.Builder
	for word := range strings.FieldsSeq(text) {
		if words.Len() > 0 {
			words.WriteByte(' ')
		}
		words.WriteString(word)
	}
	return norm.NFC.String(words.String())
}

// Key returns what two ways of typing one name have in common.
func Key(name string) string { return strings.ToLower(norm.NFKC.String(Clean(name))) }

// HasDigit reports whether a text has one of 0 to 9.
func HasDigit(text string) bool { return strings.ContainsAny(text, "0123456789") }

// CountsUp reports whether the texts are whole numbers in a row, from 1 or less.
func CountsUp(texts []string) bool {
	first, _ := decimal.Whole(texts[0])
	for i, text := range texts {
		if text != strconv.Itoa(first+i) {
			return false
		}
	}
	return first <= 1
}

// Numbered splits a label such as "M 12" into its stem, "m", and its number.
func Numbered(label string) (stem string, number int, ok bool) {
	if number, whole := decimal.Whole(label); whole {
		return "", number, number >= 0
	}
	stem = strings.TrimRight(label, "0123456789")
	value, err := strconv.ParseInt(label[len(stem):], 10, 32)
	return strings.ToLower(strings.TrimRight(stem, " _#")), int(value), err == nil && !decimal.Is(label)
}

// Series returns the numbers of labels that differ in nothing else, such as
// M1, M2 and M10, and the stem that they share.
func Series(labels []string) (stem string, numbers []int, ok bool) {
	for i, label := range labels {
		own, number, ok := Numbered(label)
		if !ok || i > 0 && own != stem {
			return "", nil, false
		}
		stem = own
		numbers = append(numbers, number)
	}
	return stem, numbers, len(labels) > 0
}

// Quote puts text in quotation marks for a message, cut short if it is long.
func Quote(text string) string { return strconv.Quote(Brief(text, 40)) }

// Brief cuts text short after so many characters.
func Brief(text string, length int) string {
	for i := range text {
		length--
		if length < 0 {
			return text[:i] + "…"
		}
	}
	return text
}

// spreadsheetErrors, and those like #DIV/0!, stand for a value and start no comment.
var spreadsheetErrors = []string{"#N/A", "#NV", "#NAME?", "#N/D", "#N/B"}

// IsComment reports whether a cell starts a comment, with #, % or //.
func IsComment(cell string) bool {
	if strings.HasPrefix(cell, "#") {
		isError := strings.HasSuffix(cell, "!") && cell == strings.ToUpper(cell)
		return !isError && !slices.Contains(spreadsheetErrors, cell)
	}
	return strings.HasPrefix(cell, "//") || strings.HasPrefix(cell, "%")
}
