package handin

import (
	"regexp"
	"strings"
)

// sites has a pattern for each course site's names. Its groups are who handed the file
// in, and what they called it.
var sites = []*regexp.Regexp{
	regexp.MustCompile(`(?i)^(.+_\d+)_assignsubmission_[a-z]+_?(.*)$`), // Moodle
	blackboard,
	regexp.MustCompile(`^([^_ ]+(?:_(?i:late))?_\d+)_\d+_(.*)$`), // Canvas
}

var blackboard = regexp.MustCompile(`(?i)^[^_]*_(.+)_attempt_\d{4}(?:-\d\d){5}_?(.*)$`)

// bySite splits a name that a course site has made.
func bySite(name string) (sender, rest string, ok bool) {
	for _, site := range sites {
		if groups := site.FindStringSubmatch(name); groups != nil {
			return groups[1], groups[2], true
		}
	}
	return "", name, false
}

var receiptName = regexp.MustCompile(`^\x{FEFF}?Name: (.+) \(`)

// receipt reads the note that Blackboard puts beside each attempt, which has the name that goes with a user name.
func receipt(file File) (user, name string, ok bool) {
	groups := blackboard.FindStringSubmatch(file.Path[strings.LastIndex(file.Path, "/")+1:])
	if groups == nil || groups[2] != ".txt" {
		return "", "", false
	}
	data, _ := file.Read() // one that cannot be read is no receipt
	line := receiptName.FindSubmatch(data)
	if line == nil {
		return "", "", false
	}
	return groups[1], string(line[1]), true
}
