package notation

import (
	"regexp"
	"slices"
	"strings"

	"shoplab/instances"
	"shoplab/internal/sheet"
)

// A Title is a line that says what problem a file poses.
type Title struct {
	Place sheet.Place
	// Alone says that the line has three fields, and no data beside them.
	Alone bool
	// Declared is the kind in a line that [Declaration] wrote, or nil.
	Declared *instances.Kind
	terms    []term
}

// A term is one thing that a title says.
type term struct {
	// name is what it is called where it is left out.
	name string
	// holds reports whether a shop bears the term out, or is none the worse without it.
	// It is nil for a term that Shoplab does not know.
	holds func(*instances.Instance) bool
	// modelled is set where some shops do bear it out.
	modelled bool
	// objective is set for a third field that Shoplab knows.
	objective *instances.Objective
	// phrase has the words, in lower case, of a term that stands in prose.
	phrase string
	// machines is how many equal ones a first field such as 1 or P2 gives.
	machines int
	// kind is set for a kind of shop, and doubtful if its line names other shops too.
	kind     instances.Kind
	doubtful bool
}

// Declaration returns the line by which a file that Shoplab writes keeps its kind of shop.
func Declaration(kind instances.Kind) string { return "Kind of shop: " + kind.String() }

var declaration = regexp.MustCompile(`(?i)^[#"\s]*kind of shop[:,;"\s]+([a-z-]+)[,;"\s]*$`)

// IsDeclaration recognises the line of [Declaration].
func IsDeclaration(text string) bool { return declared(text) != nil }

func declared(text string) *instances.Kind {
	if match := declaration.FindStringSubmatch(text); match != nil {
		if kind, err := instances.ParseKind(match[1]); err == nil {
			return &kind
		}
	}
	return nil
}

// NamesKind reports whether a text would be taken for a title that states a kind of shop.
func NamesKind(text string) bool {
	isKind := func(t term) bool { return t.kind != instances.Plain }
	return slices.ContainsFunc(read(line{text: text}, false).terms, isKind)
}

// EqualMachines returns the number of machines in a title such as P2|prec|Cmax, or 0.
func EqualMachines(titles []Title) int {
	for _, title := range titles {
		for _, term := range title.terms {
			if term.machines > 0 {
				return term.machines
			}
		}
	}
	return 0
}

// An Omission is a term that a shop lacks. Reason follows a "which".
type Omission struct {
	Name, Reason string
	// Kind is set if the term is a kind of shop, and Doubtful if it may not be meant for this one.
	Kind     instances.Kind
	Doubtful bool
}

// Omissions lists what the title says and the shop does not have.
func (t Title) Omissions(in *instances.Instance) (omissions []Omission) {
	for _, term := range t.terms {
		switch {
		case term.holds != nil && term.holds(in), term.isPartOfAName(in):
		case term.modelled:
			omissions = append(omissions, Omission{Name: term.name, Reason: "does not fit the shop as it was read"})
		default:
			omissions = append(omissions, Omission{term.name, "Shoplab does not model", term.kind, term.doubtful})
		}
	}
	return omissions
}

// Objective returns the first in the title that applies to the shop.
func (t Title) Objective(in *instances.Instance) (objective instances.Objective, ok bool) {
	for _, term := range t.terms {
		if term.objective != nil && term.holds(in) && term.objective.Check(in) == nil {
			return *term.objective, true
		}
	}
	return 0, false
}

// isPartOfAName tells a job that is called "Open shop" from a title.
func (t term) isPartOfAName(in *instances.Instance) bool {
	if t.phrase == "" {
		return false
	}
	hasPhrase := func(name string) bool { return strings.Contains(strings.ToLower(name), t.phrase) }
	return slices.ContainsFunc(in.Jobs, func(job instances.Job) bool { return hasPhrase(job.Name) }) ||
		slices.ContainsFunc(slices.Concat(in.Machines, in.LeftOut, in.Ignored), hasPhrase)
}
