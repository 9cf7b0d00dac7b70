package phrase

import (
	"fmt"
	"slices"
	"strings"

	"shoplab/viz/internal/kit"
)

// If returns the text if a condition holds, and else nothing.
func If(holds bool, text string) string {
	if holds {
		return text
	}
	return ""
}

// Unless returns nothing if a condition holds, and else the text.
func Unless(holds bool, text string) string { return If(!holds, text) }

// mostNamed is how many machines or jobs a line of a hover text names.
const mostNamed = 6

// FirstFew lists the first of so many items, and counts the rest.
func FirstFew(count int, item func(int) string) string {
	var items []string
	for i := range min(count, mostNamed) {
		items = append(items, item(i))
	}
	if count > mostNamed {
		items = append(items, fmt.Sprint(count-mostNamed, " more"))
	}
	return Listed(items, "and")
}

// Lines joins those that are not empty.
func Lines(texts ...string) string {
	return strings.Join(slices.DeleteFunc(texts, func(text string) bool { return text == "" }), "\n")
}

// Capitalised returns an English text with a capital first letter.
func Capitalised(text string) string { return strings.ToUpper(text[:1]) + text[1:] }

// Plural returns words such as "1 run" or "1,200 runs".
func Plural(count int, noun string) string {
	if count != 1 {
		noun += "s"
	}
	return kit.Count(count) + " " + noun
}

// Listed returns words such as "A, B and C".
func Listed(words []string, last string) string {
	if len(words) == 1 {
		return words[0]
	}
	return strings.Join(words[:len(words)-1], ", ") + " " + last + " " + words[len(words)-1]
}
