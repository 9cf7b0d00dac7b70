package timetable

import (
	"regexp"
	"slices"
	"strings"

	"shoplab/instances/formats/internal/words"
	"shoplab/internal/decimal"
	"shoplab/internal/sheet"
)

const longestName = 6 // in words

var orderBreaks = regexp.MustCompile(`-*>|=>|[→⇒,;:=|()\[\]{}"]|(?: [-–] )`)

// names recognises the jobs or the machines of an instance among words.
type names struct {
	known map[string]bool
	role  words.Role
}

func namesOf(count int, name func(int) string, role words.Role) names {
	n := names{map[string]bool{}, role}
	for i := range count {
		n.known[sheet.Key(name(i))] = true
	}
	return n
}

// cut returns the name that the words start with, such as "Book cover", "J2" or "Job 2".
func (n names) cut(parts []string) (name string, rest []string, ok bool) {
	for length := min(len(parts), longestName); length > 0; length-- {
		name = strings.Join(parts[:length], " ")
		if n.known[sheet.Key(name)] {
			return name, parts[length:], true
		}
	}
	if len(parts) > 1 && !sheet.HasDigit(parts[0]) && words.Of(parts[0]).Has(n.role) && decimal.Is(parts[1]) {
		return parts[0] + " " + parts[1], parts[2:], true
	}
	stem, _, numbered := sheet.Numbered(parts[0])
	return parts[0], parts[1:], numbered && (stem == "" || words.Of(stem).Has(n.role))
}

// wordsOf takes cells apart at arrows, commas and dashes, unless those are part of a name.
func (n names) wordsOf(cells []string) (parts []string) {
	for _, cell := range cells {
		if n.known[sheet.Key(cell)] {
			parts = append(parts, cell)
			continue
		}
		for word := range strings.FieldsSeq(orderBreaks.ReplaceAllString(cell, " ")) {
			if n.known[sheet.Key(word)] {
				parts = append(parts, word)
			} else {
				parts = slices.AppendSeq(parts, strings.FieldsFuncSeq(word, func(r rune) bool {
					return r == '-' || r == '–'
				}))
			}
		}
	}
	return parts
}

// list returns the names in the words, and whether all look like names.
func (n names) list(place sheet.Place, parts []string) (all []entry, ok bool) {
	ok = len(parts) > 0
	for len(parts) > 0 {
		name, rest, known := n.cut(parts)
		all = append(all, entry{Place: place, job: name})
		parts = rest
		ok = ok && known
	}
	return all, ok
}
