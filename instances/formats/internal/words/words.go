// Package words knows what headings and keys mean, in the main European
// languages and a few others.
package words

import (
	"slices"
	"strings"
	"sync"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// A Role is what a column holds.
type Role int

// The roles. Unused is data that the model knows of and has no place for.
const (
	Job Role = iota
	Step
	Machine
	Duration
	Route
	Start
	End
	Instance
	Release
	Due
	Weight
	Family
	Setup
	Predecessor
	Unused
	Roles
)

// A Strength says how surely a heading has a role.
type Strength uint8

// The strengths, from none upwards.
const (
	None Strength = iota
	Hinted
	Possible
	Sure
)

// A Meaning holds a heading's strength for each role.
type Meaning [Roles]Strength

// Has reports whether the heading may have the role.
func (m Meaning) Has(role Role) bool { return m[role] > None }

const maxHeading = 120

var meanings = sync.OnceValue(func() map[string]Meaning {
	all := map[string]Meaning{}
	for _, entry := range vocabulary {
		for strength, list := range map[Strength]string{Sure: entry.sure, Possible: entry.possible} {
			for word := range strings.FieldsSeq(list) {
				meaning := all[fold(word)]
				meaning[entry.role] = strength
				all[fold(word)] = meaning
			}
		}
	}
	return all
})

func set(list string) func(string) bool {
	members := map[string]bool{}
	for word := range strings.FieldsSeq(list) {
		members[word] = true
	}
	return func(word string) bool { return members[word] }
}

var (
	isFiller, isUnit, isTotal = set(fillers), set(units), set(totals)
	isLate, isPrice           = set(`tardiness tardy lateness late`), set(`weight weights penalty penalties cost costs`)
)

// IsTotal reports whether a cell announces a sum.
func IsTotal(cell string) bool { return slices.ContainsFunc(Split(cell), isTotal) }

// Of returns what a heading such as "Processing time (min)" may mean.
func Of(heading string) Meaning {
	if i := strings.IndexAny(heading, "(["); i > 0 {
		heading = heading[:i]
	}
	parts := Split(heading)
	if len(parts) == 2 && len(parts[0]) == 1 && len(parts[1]) <= 2 { // such as d_j
		if meaning, ok := meanings()[parts[0]+parts[1]]; ok {
			return meaning
		}
	}
	if len(parts) > 1 {
		parts = slices.DeleteFunc(parts, isFiller)
	}
	for len(parts) > 1 && isUnit(parts[len(parts)-1]) {
		parts = parts[:len(parts)-1]
	}
	if meaning, ok := lookUp(strings.Join(parts, "")); ok || len(parts) > 4 {
		return meaning
	}
	return ofPhrase(parts)
}

// lookUp also takes compounds such as "Auftragsnummer" and "machineid".
func lookUp(word string) (Meaning, bool) {
	for _, ending := range []string{"", "id", "nr", "no", "name", "number", "nummer", "snummer", "snr", "号", "编号"} {
		if stem, found := strings.CutSuffix(word, ending); found && (ending == "" || len(stem) > 1) {
			if meaning, ok := meanings()[stem]; ok {
				return meaning, true
			}
		}
	}
	return Meaning{}, false
}

var mostTellingFirst = []Role{
	Family, Setup, Due, Release, Weight, Predecessor, Unused, Start, End, Duration, Machine, Step, Route, Job,
}

// ofPhrase lets the most telling word decide: "job start time" is a start, and
// "machine time" a duration.
func ofPhrase(parts []string) Meaning {
	switch {
	case slices.Contains(parts, "earliness"):
		return Meaning{Unused: Hinted}
	case !slices.ContainsFunc(parts, isTotal) && slices.ContainsFunc(parts, isLate) && slices.ContainsFunc(parts, isPrice):
		return Meaning{Weight: Possible}
	}
	isSum := func(part string) bool { return isTotal(part) && part != "makespan" || part == "cost" }
	if slices.ContainsFunc(parts, isSum) {
		return Meaning{Unused: Hinted}
	}
	for _, role := range mostTellingFirst {
		for _, part := range parts {
			meaning, _ := lookUp(part)
			if meaning[role] == Sure || meaning[role] == Possible && len(part) > 3 && role < Instance {
				var only Meaning
				only[role] = Hinted
				return only
			}
		}
	}
	return Meaning{}
}

// Split returns a heading's words, folded, with camelCase taken apart.
func Split(heading string) []string {
	if len(heading) > maxHeading {
		return nil
	}
	var spaced strings.Builder
	spaced.Grow(len(heading))
	previous := ' '
	for _, r := range heading {
		if unicode.IsUpper(r) && unicode.IsLower(previous) {
			spaced.WriteByte(' ')
		}
		spaced.WriteRune(r)
		previous = r
	}
	return strings.FieldsFunc(fold(spaced.String()), func(r rune) bool { return !unicode.IsLetter(r) })
}

var plainLetters = strings.NewReplacer("ß", "ss", "ł", "l", "ø", "o", "ı", "i", "ς", "σ", "º", " ")

func fold(text string) string {
	if !strings.ContainsFunc(text, func(r rune) bool { return r > unicode.MaxASCII }) {
		return strings.ToLower(text)
	}
	return strings.Map(func(r rune) rune {
		if unicode.Is(unicode.Mn, r) {
			return -1
		}
		return r
	}, norm.NFKD.String(plainLetters.Replace(strings.ToLower(text))))
}

// Best returns the headings that have the role most surely.
func Best(headings []Meaning, role Role) []int {
	var best []int
	strongest := Hinted
	for i, meaning := range headings {
		if meaning[role] > strongest {
			best, strongest = nil, meaning[role]
		}
		if meaning[role] == strongest {
			best = append(best, i)
		}
	}
	return best
}

// OfAll returns the meaning of each heading.
func OfAll(headings []string) []Meaning {
	all := make([]Meaning, len(headings))
	for i, heading := range headings {
		all[i] = Of(heading)
	}
	return all
}

// joined makes one word of "due_date", "Due date" and "dueDate".
func joined(text string) string { return strings.Join(Split(text), "") }
