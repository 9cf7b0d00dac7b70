package layout

import (
	"slices"
	"strconv"
	"strings"
)

// A Role is what a number stands for, by its word in a layout.
type Role string

// The roles. Unread is that of a number which the layout does not reach.
const (
	Unread        Role = ""
	Jobs          Role = "jobs"
	Machines      Role = "machines"
	Count         Role = "count"
	Choices       Role = "choices"
	Job           Role = "job"
	Step          Role = "step"
	Machine       Role = "machine"
	Time          Role = "time"
	TimeByMachine Role = "time-by-machine"
	Place         Role = "place"
	Release       Role = "release"
	Due           Role = "due"
	Weight        Role = "weight"
	Setup         Role = "setup"
	Skip          Role = "skip"
	Rest          Role = "rest"
)

// A meaning says what a role is called in a sentence, and which sections may have it.
type meaning struct {
	role    Role
	noun    string
	aliases []string
	units   []unit
}

var meanings = []meaning{
	{Jobs, "number of jobs", []string{"n"}, []unit{once}},
	{Machines, "number of machines", []string{"m"}, []unit{once}},
	{Job, "job's number", []string{"id"}, []unit{eachJob, eachOperation}},
	{Release, "release time", []string{"r"}, []unit{eachJob, eachOperation}},
	{Due, "due date", []string{"d"}, []unit{eachJob, eachOperation}},
	{Weight, "weight", []string{"w"}, []unit{eachJob, eachOperation}},
	{Count, "number of operations", []string{"operations"}, []unit{once, eachJob}},
	{Machine, "machine", nil, []unit{eachJob, eachStep, eachOperation}},
	{Time, "time", []string{"duration", "p"}, []unit{eachJob, eachMachine, eachStep, eachOperation}},
	{TimeByMachine, "time on each machine", nil, []unit{eachJob}},
	{Place, "place in the route", nil, []unit{eachJob, eachMachine}},
	{Step, "step's number", nil, []unit{eachJob, eachOperation}},
	{Choices, "number of choices", nil, []unit{eachJob}},
	{Setup, "set-up time", []string{"set-up"}, []unit{eachMachine}},
	{Skip, "number to skip", []string{"_"}, []unit{once, eachJob, eachMachine, eachStep, eachOperation}},
	{Rest, "rest of the file", nil, []unit{once}},
}

// Roles lists the roles that one number can be given.
func Roles() (roles []Role) {
	for _, m := range meanings[:len(meanings)-1] {
		roles = append(roles, m.role)
	}
	return roles
}

func (r Role) meaning() meaning {
	if i := slices.IndexFunc(meanings, func(m meaning) bool { return m.role == r }); i >= 0 {
		return meanings[i]
	}
	return meaning{noun: "unread number"}
}

// Noun names the role in a sentence, such as "due date".
func (r Role) Noun() string { return r.meaning().noun }

// A unit is what a section is repeated for.
type unit string

const (
	once          unit = ""
	eachJob       unit = "job"
	eachMachine   unit = "machine"
	eachStep      unit = "step"
	eachOperation unit = "operation"
)

// open is the repeat of a field with a bare star, which the file decides.
const open = -1

// A field is a role or a group of fields.
type field struct {
	role  Role
	group []field
	// repeat is 0 for a field that stands once.
	repeat int
	// given is the size in "jobs=40", which takes no number from the file.
	given int
}

type section struct {
	unit   unit
	fields []field
}

// A Layout says what each number of a file stands for.
type Layout struct{ sections []section }

// String returns the text that [Parse] reads.
func (l Layout) String() string {
	var parts []string
	for _, s := range l.sections {
		if s.unit == once {
			parts = append(parts, spell(s.fields))
		} else {
			parts = append(parts, "each "+string(s.unit)+": "+spell(s.fields))
		}
	}
	return strings.Join(parts, "; ")
}

func spell(fields []field) string {
	var parts []string
	for _, f := range fields {
		text := string(f.role)
		if f.group != nil {
			text = "(" + spell(f.group) + ")"
		}
		switch {
		case f.given > 0:
			text += "=" + strconv.Itoa(f.given)
		case f.repeat == open:
			text += "*"
		case f.repeat > 0:
			text += "*" + strconv.Itoa(f.repeat)
		}
		parts = append(parts, text)
	}
	return strings.Join(parts, " ")
}

// walk visits the fields at every depth, and may change them.
func walk(fields []field, visit func(*field)) {
	for i := range fields {
		visit(&fields[i])
		walk(fields[i].group, visit)
	}
}

// Has reports whether the layout has the role.
func (l Layout) Has(role Role) (found bool) {
	for _, s := range l.sections {
		walk(s.fields, func(f *field) { found = found || f.role == role })
	}
	return found
}

func (l Layout) clone() Layout {
	sections := slices.Clone(l.sections)
	for i := range sections {
		sections[i].fields = cloneFields(sections[i].fields)
	}
	return Layout{sections}
}

func cloneFields(fields []field) []field {
	fields = slices.Clone(fields)
	for i := range fields {
		fields[i].group = cloneFields(fields[i].group)
	}
	return fields
}

// has reports whether one of the fields itself, and not of their groups, has the role.
func has(fields []field, role Role) bool {
	return slices.ContainsFunc(fields, func(f field) bool { return f.role == role })
}

// width returns how many numbers one round of the field takes, if it has no star inside.
func (f field) width() (numbers int) {
	if f.group == nil {
		return 1
	}
	for _, inner := range f.group {
		numbers += inner.width() * max(inner.repeat, 1)
	}
	return min(numbers, maxRepeat)
}

func hasStar(fields []field) bool {
	return slices.ContainsFunc(fields, func(f field) bool { return f.repeat == open || hasStar(f.group) })
}
