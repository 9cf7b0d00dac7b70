package handin

import (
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
		in[key] = append(in[key], spelling{person, words})
		x.longest = max(x.longest, len(words))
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
				found = append(found, mention{from, to, people})
				reached = to
			}
		}
	}
	return found
}
