package lekin

import (
	"iter"
	"regexp"
	"strings"

	"shoplab/internal/sheet"
)

// A Kind is one of the three files, by its extension.
type Kind string

// The kinds.
const (
	Jobs      Kind = ".job"
	Machines  Kind = ".mch"
	Schedules Kind = ".seq"
)

const indent = `(?im)^[ \t\x{a0}]*`

var (
	schedulesMark = regexp.MustCompile(indent + `schedule:[^\n]*\n(?:\s*(?:rgb|time|comment):[^\n]*\n)*\s*machine:`)
	machinesMark  = regexp.MustCompile(indent + `work(?:center|centre|station):`)
	jobsMark      = regexp.MustCompile(indent + `oper:[^\n;]*;`)
)

// KindOf tells from its content which of LEKIN's files a text is, if any.
func KindOf(text string) Kind {
	switch top := text[:min(len(text), 4096)]; {
	case !strings.Contains(top, ":"):
		return ""
	case schedulesMark.MatchString(top):
		return Schedules
	case jobsMark.MatchString(top):
		return Jobs
	case machinesMark.MatchString(top):
		return Machines
	}
	return ""
}

// A Text is the content of a file. Its name, if any, goes into messages.
type Text struct {
	Name, Content string
	// Orphan is, for a missing file, one of its kind in the folder that belongs to no other.
	Orphan string
}

// Missing says that the file is missing, and what may be meant.
func (t Text) Missing() string {
	if t.Orphan == "" {
		return t.Name + ", is missing"
	}
	return t.Name + ", is missing (if " + t.Orphan + " is that list, give the files one name)"
}

// A line is "Key: value". Indentation means nothing: LEKIN's versions differ in it.
type line struct {
	sheet.Place
	// name is the key as the file spells it.
	name, key string
	value     sheet.Cell
}

// lines passes over blank lines, comments and colours.
func (t Text) lines() iter.Seq[line] {
	return func(yield func(line) bool) {
		place := sheet.Place{File: t.Name}
		for text := range strings.Lines(t.Content) {
			place.Line++
			name, value, _ := strings.Cut(text, ":")
			l := line{Place: place, name: sheet.Clean(strings.TrimSpace(name))}
			l.key, l.value = sheet.Key(l.name), sheet.Made(sheet.Clean(strings.TrimSpace(value)))
			isBlank := l.key == "" && l.value.Text == ""
			if isBlank || l.key == "rgb" || sheet.IsComment(l.name) {
				continue
			}
			if !yield(l) {
				return
			}
		}
	}
}

func (l line) fields() []string {
	fields := strings.Split(l.value.Text, ";")
	for i, field := range fields {
		fields[i] = strings.TrimSpace(field)
	}
	return fields
}
