package homework

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"shoplab/internal/sheet"
)

// MaxStudents is the most that a set can have.
const MaxStudents = 2000

// identity is all of a student that their instance depends on: the id, or else the name.
func (s Student) identity() string {
	if id := sheet.Key(s.ID); id != "" {
		return "id " + id
	}
	last, first, _ := strings.Cut(s.Name, ",")
	return "name " + sheet.Key(first+" "+last)
}

// identities numbers namesakes who have no ids, so that each gets an instance of their own.
func identities(students []Student) []string {
	list, seen := make([]string, len(students)), map[string]int{}
	for _, i := range inOrderOfNames(students) {
		identity := students[i].identity()
		list[i] = identity + strings.Repeat("\n", seen[identity]) // which no name has
		seen[identity]++
	}
	return list
}

// inOrderOfNames returns the students' indices in an order that does not depend on the roster's.
func inOrderOfNames(students []Student) []int {
	order := make([]int, len(students))
	for i := range order {
		order[i] = i
	}
	slices.SortStableFunc(order, func(a, b int) int {
		return cmp.Or(cmp.Compare(students[a].Name, students[b].Name), cmp.Compare(students[a].ID, students[b].ID))
	})
	return order
}

func checkStudents(students []Student) error {
	switch {
	case len(students) == 0:
		return errors.New("the roster has no students")
	case len(students) > MaxStudents:
		return fmt.Errorf("%d students are too many for one set; the limit is %d", len(students), MaxStudents)
	}
	owners := map[string]string{}
	for i, s := range students {
		if sheet.Key(s.Name) == "" {
			return fmt.Errorf("student %d has no name", i+1)
		}
		id := sheet.Key(s.ID)
		if owner, taken := owners[id]; taken && id != "" {
			return fmt.Errorf("%s and %s have the same id, %s", sheet.Quote(owner), sheet.Quote(s.Name), sheet.Quote(id))
		}
		owners[id] = s.Name
	}
	return nil
}

// nameFiles gives each student's files their name. Those whose files would be mistaken for each
// other all get their id or a number too, so that none of them has the bare name.
func nameFiles(students []Student) (notes []string) {
	const nameBytes, idBytes = 100, 40
	// All three go by fileKey.
	sharing := map[string]int{}  // how many students have a name
	numbered := map[string]int{} // how many of those have got a number so far
	taken := map[string]bool{}
	for i := range students {
		students[i].File = fileName(students[i].Name, nameBytes)
		key := fileKey(students[i].File)
		sharing[key]++
		taken[key] = true
	}
	for _, i := range inOrderOfNames(students) {
		s := &students[i]
		key := fileKey(s.File)
		if sharing[key] == 1 {
			continue
		}
		suffix := fileName(s.ID, idBytes)
		if s.ID == "" {
			if numbered[key] == 0 {
				notes = append(notes, fmt.Sprintf("%d students go by %s. Without ids, only the number in their "+
					"files' names tells them apart; it is on their sheets.", sharing[key], sheet.Quote(s.Name)))
			}
			numbered[key]++
			suffix = strconv.Itoa(numbered[key])
		}
		for taken[fileKey(s.File+" ("+suffix+")")] {
			suffix += "x"
		}
		s.File += " (" + suffix + ")"
		taken[fileKey(s.File)] = true
	}
	return notes
}

// device matches what Windows takes for a device, whatever its extension.
var device = regexp.MustCompile(`(?i)^(con|prn|aux|nul|conin\$|conout\$|(?:com|lpt)[0-9¹²³]) *(\.|$)`)

// fileName keeps as much of a text as every system takes for the name of a file that is not hidden.
func fileName(text string, mostBytes int) string {
	name := strings.Map(func(r rune) rune {
		if strings.ContainsRune(`<>:"/\|?*`, r) || !unicode.IsGraphic(r) {
			return '_'
		}
		return r
	}, norm.NFC.String(sheet.Clean(text)))
	name = strings.TrimLeft(name, ". -~")
	name = strings.ToValidUTF8(name[:min(len(name), mostBytes)], "")
	name = cmp.Or(strings.TrimRight(name, ". "), "_")
	return device.ReplaceAllString(name, "${1}_$2")
}

// fileKey is the same for names that differ only in letter case or accents.
func fileKey(name string) string {
	return strings.Map(func(r rune) rune {
		if r >= '\u0300' && r <= '\u036f' {
			return -1
		}
		return unicode.ToUpper(r)
	}, norm.NFD.String(sheet.Key(name)))
}
