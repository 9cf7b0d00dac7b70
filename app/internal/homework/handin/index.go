package handin

import (
	"regexp"
	"slices"
	"strings"
)

// A Person is someone whose files are looked for.
type Person struct {
	Name, ID string
	// File is the name, without an extension, of the files that they were given.
	File string
}

// An index finds people by words, in a time that does not grow with their number.
type index struct {
	// These go by the words of a spelling, joined with nothing between them.
	names, shortNames, ids map[string][]spelling
	files                  map[string][]int
	// longest is the most words in a spelling.
	longest int
}

// A spelling is one way to write a person's name or id.
type spelling struct {
	person int
	words  []string
}

// allows reports whether words part it only where it has a gap: "annlee" is Ann Lee, but "Anna Li" is not Ann Ali.
func (s spelling) allows(words []string) bool {
	own := s.words
	for _, text := range words {
		for len(own) > 0 && strings.HasPrefix(text, own[0]) {
			text, own = text[len(own[0]):], own[1:]
		}
		if text != "" {
			return false
		}
	}
	return true
}

func newIndex(people []Person) *index {
	x := &index{
		names: map[string][]spelling{}, shortNames: map[string][]spelling{}, ids: map[string][]spelling{},
		files: map[string][]int{},
	}
	for i, person := range people {
		x.files[lowered(person.File)] = append(x.files[lowered(person.File)], i)
		x.put(x.ids, i, textsOf(wordsOf(person.ID)))
		x.put(x.names, i, textsOf(wordsOf(person.File))) // it may have a number that tells namesakes apart
		for _, words := range spellings(person.Name) {
			for first := range words { // the family name may come first
				x.put(x.names, i, slices.Concat(words[first:], words[:first]))
			}
			for _, short := range shortened(words) {
				x.put(x.shortNames, i, short)
			}
		}
	}
	return x
}

func (x *index) put(in map[string][]spelling, person int, words []string) {
	if len(words) > 0 {
		key := strings.Join(words, "")
		in[key], x.longest = append(in[key], spelling{person, words}), max(x.longest, len(words))
	}
}

// shortened returns the parts by which a name may go: any run of its words, alone or with one more word.
func shortened(words []string) (parts [][]string) {
	const mostWords = 8
	if len(words) > mostWords || slices.ContainsFunc(words, isNumber) {
		return nil
	}
	for from := range words {
		for to := from + 1; to <= len(words); to++ {
			run := words[from:to]
			if len(strings.Join(run, "")) > 1 { // an initial is not enough
				parts = append(parts, run)
			}
			for _, other := range slices.Concat(words[:from], words[to:]) {
				parts = append(parts, slices.Concat(run, []string{other}), slices.Concat([]string{other}, run))
			}
		}
	}
	return parts
}

// lookUp returns the people whom exactly these words spell.
func lookUp(in map[string][]spelling, words []string) (people []int) {
	for _, s := range in[strings.Join(words, "")] {
		if s.allows(words) {
			people = append(people, s.person)
		}
	}
	return slices.Compact(people)
}

// A mention is a run of words that spells someone.
type mention struct {
	from, to int
	people   []int
}

// mentions leaves out those within a longer one, as Ann Lee is within Mary Ann Lee.
func (x *index) mentions(in map[string][]spelling, words []string) (found []mention) {
	reached := 0
	for from := range words {
		for to := min(from+x.longest, len(words)); to > max(from, reached); to-- {
			if people := lookUp(in, words[from:to]); people != nil {
				found, reached = append(found, mention{from, to, people}), to
			}
		}
	}
	return found
}

// A clue is what one name in a path says about whose the file is.
type clue struct {
	people []int
	// firm is false for a part of a name, or for a number so small that it may count anything.
	firm bool
	// torn says that it names different people, and not just people who share a name.
	torn bool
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
	if len(both.people) == 0 || c.torn || other.torn {
		all := slices.Concat(c.people, other.people)
		slices.Sort(all)
		both.people, both.torn = slices.Compact(all), true
	}
	return both
}

// narrowed is [clue.and] with a lesser clue, which may decide between people but cannot contradict.
func (c clue) narrowed(lesser clue) clue {
	if both := c.and(lesser); !both.torn || c.people == nil {
		return both
	}
	return c
}
