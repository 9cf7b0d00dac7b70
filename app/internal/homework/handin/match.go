package handin

import (
	"path"
	"strings"
)

// A Match is a file, with the indices of the people whom its name fits. It is someone's only if it fits just one.
type Match struct {
	File
	People []int
}

// MatchAll finds whose each file is, by the names and ids in its path. Blackboard's receipts are left out.
func MatchAll(files []File, people []Person) (matches []Match) {
	m := matcher{index: newIndex(people), users: map[string]string{}}
	for _, file := range files {
		if user, name, ok := receipt(file); ok {
			m.users[user] = name
		} else {
			matches = append(matches, Match{File: file})
		}
	}
	for i := range matches {
		matches[i].Path, matches[i].People = m.whose(matches[i].Path)
	}
	return matches
}

type matcher struct {
	*index
	// users has the names that go with a site's user names.
	users map[string]string
}

// whose also returns the path in Unicode. A course site knows best who sent a file; then come
// whole names and ids; the rest decides only what those leave open.
func (m matcher) whose(rawPath string) (decoded string, people []int) {
	var sent, firm, weak clue
	names := strings.Split(rawPath, "/")
	for i := range names {
		var sender, own clue
		names[i], sender, own = m.decode(names[i], i == len(names)-1)
		sent = sent.narrowed(sender)
		if own.firm {
			firm = firm.and(own)
		} else {
			weak = weak.and(own)
		}
	}
	if sent.people != nil && !sent.firm && sent.and(firm).conflicting {
		sent = sent.and(firm)
	}
	return strings.Join(names, "/"), sent.narrowed(firm).narrowed(weak).people
}

// decode reads a name in the code page that explains the most of it.
func (m matcher) decode(raw string, isFile bool) (name string, sender, own clue) {
	most := -1
	for _, text := range decodings(raw) {
		fromSite, fromStudent := m.readName(text, isFile)
		if letters := fromSite.weight() + fromStudent.weight(); letters > most {
			most = letters
			name, sender, own = text, fromSite, fromStudent
		}
	}
	return name, sender, own
}

// readName returns what a course site has put into a name, and what the student has.
func (m matcher) readName(name string, isFile bool) (sender, own clue) {
	if isFile || isZip(name) {
		name = strings.TrimSuffix(name, path.Ext(name))
	}
	if given := m.given(name); given.people != nil {
		return sender, given
	}
	user, rest, ok := bySite(name)
	if !ok {
		return sender, m.read(name)
	}
	sender = m.read(m.users[user]).and(m.read(user))
	own = m.given(rest)
	if own.people == nil {
		own = m.read(rest)
	}
	if sender.people == nil && !own.firm {
		own = clue{} // a stranger's "3.csv" is not the work of the student with that id
	}
	return sender, own
}

// given finds whose files have had just this name from the start.
func (m matcher) given(name string) clue {
	if name == "" {
		return clue{}
	}
	return clue{people: m.files[lowered(name)], firm: true, letters: len(name)}
}
