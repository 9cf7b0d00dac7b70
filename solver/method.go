package solver

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"shoplab/instances"
	"shoplab/internal/parts"
)

// A Method is a way to find a schedule, by its name on the command line.
type Method string

const (
	// SAC is the paper's method: simulated annealing, then simulated annealing
	// with penalties for breaking the commonalities of the first phase.
	SAC Method = "sa+c"
	// SA is plain simulated annealing.
	SA Method = "sa"
	// Tabu is tabu search with path relinking, the strongest method.
	Tabu Method = "tabu"
	// TabuC is the paper's two phases around short runs of tabu search.
	TabuC Method = "tabu+c"
	// Bottleneck is the shifting bottleneck procedure.
	Bottleneck Method = "bottleneck"
)

// The dispatch rules, each named after the candidate that it prefers.
const (
	SPT    Method = "spt"    // shortest processing time
	LPT    Method = "lpt"    // longest processing time
	FIFO   Method = "fifo"   // first in, first out
	MWKR   Method = "mwkr"   // most work remaining
	MOR    Method = "mor"    // most operations remaining
	Random Method = "random" // any
	EDD    Method = "edd"    // earliest due date
	WSPT   Method = "wspt"   // weighted shortest processing time
	MS     Method = "ms"     // minimum slack
	CR     Method = "cr"     // critical ratio
	ATC    Method = "atc"    // apparent tardiness cost
)

// AllMethods lists the methods in the order of the menu, but for [Program].
func AllMethods() []Method {
	var methods []Method
	for _, row := range methodsTable() {
		if row.name != Program {
			methods = append(methods, row.name)
		}
	}
	return methods
}

// Methods lists those of [AllMethods] that take any classic shop. Those of release
// 1.0 come first, so that they keep their places.
func Methods() []Method {
	jobShop, _ := instances.Builtin("workshop")
	methods := slices.DeleteFunc(AllMethods(), func(m Method) bool { return !m.Useful(jobShop, instances.Makespan) })
	slices.SortStableFunc(methods, func(a, b Method) int {
		return cmp.Compare(a.row().traits&added, b.row().traits&added)
	})
	return methods
}

// ParseMethod finds a method by name.
func ParseMethod(name string) (Method, error) {
	var names []string
	for _, method := range append(AllMethods(), Program) {
		if strings.EqualFold(name, string(method)) {
			return method, nil
		}
		names = append(names, string(method))
	}
	return "", fmt.Errorf("there is no method %.40q; choose from %s", name, strings.Join(names, ", "))
}

// Title returns the method's name for people.
func (m Method) Title() string { return m.row().title }

// Help describes the method in a sentence.
func (m Method) Help() string { return m.row().help }

// Group returns the heading that the method stands under in the menu.
func (m Method) Group() string { return m.row().group }

// Suits says why the method cannot take a valid shop, if it cannot.
func (m Method) Suits(in *instances.Instance, objective instances.Objective) error {
	row := m.rowFor(in)
	if row.name == "" {
		return nil // that there is no such method is for Settings.Validate to say
	}
	reason := row.knows.Refusal(in.Parts())
	if reason == "" && row.suits != nil {
		reason = row.suits(in, objective)
	}
	if reason != "" {
		return &UnsuitedError{m, reason}
	}
	return nil
}

// An UnsuitedError says that a method cannot take a shop.
type UnsuitedError struct {
	Method Method
	// Reason completes a sentence about the method, such as "needs due dates".
	Reason string
}

func (e *UnsuitedError) Error() string {
	return fmt.Sprintf("the method %s %s, so it does not suit this shop", e.Method, e.Reason)
}

// Useful reports whether the method suits the shop, and is more there than another
// method under a different name. [Formula] is not, until it has one.
func (m Method) Useful(in *instances.Instance, objective instances.Objective) bool {
	lacksWeights := m.has(weighs) && !in.Parts().Weights
	hasItsUse := !m.lacksItsPart(in) || m.has(forSums) && objective.Sum() && !hasOneRoute(in)
	return m != Formula && m.Suits(in, objective) == nil && !lacksWeights && hasItsUse
}

// lacksItsPart reports whether the method is meant for a part that the shop does not have.
func (m Method) lacksItsPart(in *instances.Instance) bool {
	has := in.Parts()
	hasItsKind := m.row().knows&parts.Of(has)&(parts.Kinds|parts.Preemptive) != 0
	return m.has(forPrecedence) && !has.Precedence || m.has(forKinds) && !hasItsKind
}

// Offered reports whether a menu should list the method for a shop, if only to say
// why it does not suit. One that is meant for a part which the shop lacks is left out.
func (m Method) Offered(in *instances.Instance, objective instances.Objective) bool {
	return !m.lacksItsPart(in) || m.Suits(in, objective) == nil
}

// Timed reports whether the method searches until Settings.Time or Settings.Budget
// is spent. Its result's settings have the budget that repeats it.
func (m Method) Timed() bool { return m.has(timed) }

// Seconds returns about how long one phase takes on a desktop processor.
func (m Method) Seconds(in *instances.Instance, s Settings) float64 {
	switch row := m.row(); {
	case m.Timed() && s.Budget == 0:
		return s.Time
	case row.seconds != nil:
		return row.seconds(in, s.filled())
	}
	return 0
}

// Proves reports whether the method closes in on the optimum from both sides. Its
// trace then has the bound.
func (m Method) Proves() bool { return m.has(proves) }

// Unit returns what Run.Iterations counts, such as "iteration" or "node".
func (m Method) Unit() string { return cmp.Or(m.row().unit, "iteration") }

// Branches reports whether the method's replay grows a search tree.
func (m Method) Branches() bool { return m.has(branches) }

// Breeds reports whether the method's run has [Run.Generations].
func (m Method) Breeds() bool { return m.has(breeds) }

// Anneals reports whether the method is simulated annealing, with or without
// commonalities.
func (m Method) Anneals() bool { return m.has(anneals) }

// Constructs reports whether the method builds one schedule, as one would by hand, and does not
// search. Its replay has a sentence for each step.
func (m Method) Constructs() bool {
	return m.Group() == textbookGroup || m.has(dispatches|shiftsBottlenecks)
}

// UsesSeed reports whether the method's result depends on the seed.
func (m Method) UsesSeed() bool { return m.has(repeats | timed | draws) }

// CanReplay reports whether [NewReplay] takes the method's results.
func (m Method) CanReplay() bool { return m.row().replay != nil }
