package layout

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"shoplab/internal/sheet"
)

const (
	maxLength = 2000
	maxRepeat = 1_000_000
	maxDepth  = 3
	// Example is the layout of the standard format.
	Example = "jobs machines; each job: (machine time)*"
)

var (
	sectionStart = regexp.MustCompile(`^\s*(?:for\s+)?(?:each\s+|every\s+|per\s+)?(\pL+)\s*:`)
	fieldPart    = regexp.MustCompile(`[*=]\d*|\.\.\.|…|[()]|[^\s,()*=.…]+|\.`)
)

// Parse reads a layout's text.
func Parse(text string) (Layout, error) {
	if len(text) > maxLength {
		return Layout{}, fmt.Errorf("a layout has at most %d characters", maxLength)
	}
	var l Layout
	for part := range strings.FieldsFuncSeq(strings.ToLower(text), func(r rune) bool { return r == ';' || r == '\n' }) {
		s, err := parseSection(part)
		if err != nil {
			return Layout{}, fmt.Errorf("in %s, %w", sheet.Quote(strings.TrimSpace(part)), err)
		}
		if len(s.fields) > 0 {
			l.sections = append(l.sections, s)
		}
	}
	return l, l.validate()
}

func mustParse(text string) Layout {
	l, err := Parse(text)
	if err != nil {
		panic(text + ": " + err.Error())
	}
	return l
}

func parseSection(text string) (s section, err error) {
	if start := sectionStart.FindStringSubmatch(text); start != nil {
		s.unit, text = unit(start[1]), text[len(start[0]):]
		if !slices.Contains([]unit{eachJob, eachMachine, eachStep, eachOperation}, s.unit) {
			return s, errors.New(`a part starts with "each job:", "each machine:", "each step:" or "each operation:"`)
		}
	}
	p := parser{fieldPart.FindAllString(text, -1)}
	s.fields, err = p.fields(0)
	return s, err
}

type parser struct{ parts []string }

func (p *parser) fields(depth int) (fields []field, err error) {
	for len(p.parts) > 0 {
		part := p.parts[0]
		var f field
		p.parts = p.parts[1:]
		switch {
		case part == ")" && (depth == 0 || fields == nil):
			return nil, errors.New("a bracket closes nothing")
		case part == ")":
			return fields, nil
		case part == "(" && depth == maxDepth:
			return nil, errors.New("the brackets are nested too deep")
		case part == "(":
			f.group, err = p.fields(depth + 1)
		default:
			f.role, err = roleOf(part)
		}
		if err == nil {
			err = p.suffix(&f)
		}
		if err != nil {
			return nil, err
		}
		fields = append(fields, f)
	}
	if depth > 0 {
		return nil, errors.New("a bracket is not closed")
	}
	return fields, nil
}

func (p *parser) suffix(f *field) error {
	if len(p.parts) == 0 {
		return nil
	}
	switch part := p.parts[0]; {
	case part == "*" || part == "..." || part == "…":
		f.repeat = open
	case part[0] != '*' && part[0] != '=':
		return nil
	default:
		number, err := strconv.Atoi(part[1:])
		switch {
		case err != nil || number < 1 || number > maxRepeat:
			return fmt.Errorf("%s needs a number from 1 to %d right after it", part[:1], maxRepeat)
		case part[0] == '*':
			f.repeat = number
		case f.role != Jobs && f.role != Machines && f.role != Count:
			return errors.New("only jobs, machines and count can be given a value")
		default:
			f.given = number
		}
	}
	p.parts = p.parts[1:]
	return nil
}

func roleOf(word string) (Role, error) {
	var known []string
	for _, m := range meanings {
		if word == string(m.role) || slices.Contains(m.aliases, word) {
			return m.role, nil
		}
		known = append(known, string(m.role))
	}
	return Unread, fmt.Errorf("%s is none of the words %s", sheet.Quote(word), strings.Join(known, ", "))
}
