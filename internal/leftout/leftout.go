package leftout

import (
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// Qualification returns words such as " without the file's batches and 3 more", or ""
// for no names. It gives as many names as fit into so many characters, and otherwise
// only counts them, whatever the length.
func Qualification(names []string, length int) string {
	if len(names) == 0 {
		return ""
	}
	for named := min(len(names), length); named > 0; named-- {
		text := " without the file's " + List(names, named)
		if utf8.RuneCountInString(text) <= length {
			return text
		}
	}
	if len(names) == 1 {
		return " without a part of the file"
	}
	return fmt.Sprintf(" without %d parts of the file", len(names))
}

// List joins the first few names, at least one, and counts the others: "a, b and 3 more".
func List(names []string, few int) string {
	switch last := len(names) - 1; {
	case last < 1:
		return strings.Join(names, "")
	case few <= last:
		return fmt.Sprintf("%s and %d more", strings.Join(names[:few], ", "), len(names)-few)
	default:
		return strings.Join(names[:last], ", ") + " and " + names[last]
	}
}

// Answers reports whether a user who types something means the name. That may be the
// whole name, with or without its quotes, or only the heading in it, in any letter case.
func Answers(name, typed string) bool {
	kind, quoted, found := strings.Cut(name, ` "`)
	heading, err := strconv.Unquote(`"` + quoted)
	if !found || err != nil {
		return same(name, typed)
	}
	return same(name, typed) || same(heading, typed) || same(kind+" "+heading, typed)
}

// same also lets a long text stand for one that was cut short.
func same(text, typed string) bool {
	text, typed = fold(text), fold(typed)
	start, cut := strings.CutSuffix(text, "...")
	return text == typed || cut && start != "" && strings.HasPrefix(typed, start)
}

// fold spells "…" as three full stops, among other things.
func fold(text string) string {
	return strings.Join(strings.Fields(strings.ToLower(norm.NFKC.String(text))), " ")
}

// Preemption is the name under which a file's pre-emption is left out.
const Preemption = "pre-emption"

// KindNote tells that a shop has its kind from a title or the like, and not from a format of Shoplab's.
func KindNote(kind string) string {
	return "The kind of shop is " + kind + ", as the file says; --as plain overrules that."
}
