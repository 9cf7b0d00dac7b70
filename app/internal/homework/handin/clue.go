package handin

import (
	"regexp"
	"slices"
	"strings"
)

// A clue is what one name in a path says about whose the file is.
type clue struct {
	people []int
	// firm is false for a part of a name, or for a number so small that it may count anything.
	firm bool
	// conflicting says that it names different people, and not just people who share a name.
	conflicting bool
	// letters is how much of the text it explains.
	letters int
}

// leastFirmID is the length from which an id is unlikely to be there by chance.
const leastFirmID = 4

// counters match the numbers that are no ids: dates, times, copies and parts of a course.
var counters = regexp.MustCompile(`(?i)\d{4}-\d\d-\d\d([-_ T]\d\d[-_.:]\d\d([-_.:]\d\d)?)?|\(\d\)|` +
	`(^|\PL)((week|v|version|attempt|part|page|sheet|exercise|group)[-_ ]?\d?|` +
	`(hw|homework|assignment)[-_ ]?)\d($|\D)`)

// fillers are the words beside which a part of a name still counts. Any other may be a stranger's name.
var fillers = strings.Fields("answer answers assignment copy final homework hw late new of plan schedule " +
	"shoplab solution submission v version week")

func isFiller(text string) bool { return isNumber(text) || slices.Contains(fillers, text) }

// read finds the names and ids in a text.
func (x *index) read(text string) clue {
	words := wordsOf(text)
	texts := textsOf(words)
	var named clue
	for _, m := range x.mentions(x.names, texts) {
		named = named.and(clue{people: m.people, firm: true, letters: len(strings.Join(texts[m.from:m.to], ""))})
	}
	if named.people == nil {
		rest := slices.DeleteFunc(texts, isFiller)
		named = clue{people: lookUp(x.shortNames, rest), letters: len(strings.Join(rest, ""))}
	}
	return named.and(x.readIDs(text))
}

func (x *index) readIDs(text string) (found clue) {
	words := wordsOf(counters.ReplaceAllString(text, " "))
	texts := textsOf(words)
	// The 12 of "Student 12" is part of a name.
	for _, m := range x.mentions(x.names, texts) {
		clear(texts[m.from:m.to])
	}
	for _, m := range x.mentions(x.ids, texts) {
		letters := len(strings.Join(texts[m.from:m.to], ""))
		firm := letters >= leastFirmID
		if firm || standsAlone(words, m) {
			found = found.and(clue{people: m.people, firm: firm, letters: letters})
		}
	}
	return found
}

func standsAlone(words []word, m mention) bool {
	return !words[m.from].glued && (m.to == len(words) || !words[m.to].glued)
}

// and returns the people whom both clues fit or, if they contradict each other, all whom either does.
func (c clue) and(other clue) clue {
	switch {
	case other.people == nil:
		return c
	case c.people == nil:
		return other
	}
	both := clue{firm: c.firm || other.firm, letters: c.letters + other.letters}
	both.people = slices.DeleteFunc(slices.Clone(c.people), func(person int) bool {
		_, shared := slices.BinarySearch(other.people, person)
		return !shared
	})
	if len(both.people) == 0 || c.conflicting || other.conflicting {
		all := slices.Concat(c.people, other.people)
		slices.Sort(all)
		both.people, both.conflicting = slices.Compact(all), true
	}
	return both
}

// narrowed is [clue.and] with a lesser clue, which may decide between people but cannot contradict.
func (c clue) narrowed(lesser clue) clue {
	if both := c.and(lesser); !both.conflicting || c.people == nil {
		return both
	}
	return c
}

// weight ranks the ways to decode a name.
func (c clue) weight() int {
	if c.people == nil {
		return 0
	}
	return c.letters
}
