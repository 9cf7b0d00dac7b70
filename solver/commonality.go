package solver

import (
	"slices"
	"strconv"

	"shoplab/instances"
	"shoplab/solver/internal/commonality"
)

// A Kind is a kind of commonality.
type Kind int

// The paper's four kinds, the larger structure that it tried and dropped, and the
// kind for a choice of machines.
const (
	APC   = Kind(commonality.APC)   // all pairs
	SEC   = Kind(commonality.SEC)   // start/end
	DPC   = Kind(commonality.DPC)   // direct pairs
	CPC   = Kind(commonality.CPC)   // critical pairs
	Chain = Kind(commonality.Chain) // chains of three
	MAC   = Kind(commonality.MAC)   // machine assignments
)

// Kinds lists the kinds of commonality.
func Kinds() []Kind { return []Kind{APC, SEC, DPC, CPC, Chain, MAC} }

// String returns the kind's short name.
func (k Kind) String() string { return [...]string{"APC", "SEC", "DPC", "CPC", "Chain", "MAC"}[k] }

// Title says in a word or two what the kind is about, with its short name second.
func (k Kind) Title() string {
	return [...]string{
		APC: "Before (APC)", SEC: "First or last (SEC)", DPC: "Next to (DPC)",
		CPC: "Critical (CPC)", Chain: "Chain", MAC: "Machine (MAC)",
	}[k]
}

// Meaning says what a commonality of this kind states.
func (k Kind) Meaning() string {
	return [...]string{
		APC:   "one operation is somewhere before another on their machine",
		SEC:   "an operation is first, or last, on its machine",
		DPC:   "one operation directly follows another on their machine",
		CPC:   "one operation directly follows another on a critical path",
		Chain: "three operations follow each other directly",
		MAC:   "an operation runs on one of its machines and no other",
	}[k]
}

// Counts holds the number of commonalities of each kind.
type Counts struct {
	APC   int `json:"apc"`
	SEC   int `json:"sec"`
	DPC   int `json:"dpc"`
	CPC   int `json:"cpc"`
	Chain int `json:"chain"`
	MAC   int `json:"mac,omitempty"`
	// Estimated is set when the shop has over 20 million pairs on its machines.
	// APC, and the penalties in traces, then come from a regular sample of them.
	Estimated bool `json:"apc_estimated,omitempty"`
}

// A Commonality is an element that enough of the elite have.
type Commonality struct {
	Kind    Kind
	Machine int
	// Ops are in the order that the commonality asks for: one for an SEC or MAC, three
	// for a chain, otherwise two.
	Ops []instances.Op
	// Last tells an SEC at the end of its machine from one at the start.
	Last bool
	// Share is the part of the elite that has it.
	Share float64
	// Penalty is the cost of breaking it at the start of a run, as a value.
	Penalty float64

	element commonality.Element
}

// KeptBy reports whether a schedule of the same instance has the commonality.
func (c Commonality) KeptBy(a *Analysis) bool {
	away := func(op instances.Op) bool { return a.Instance.Operation(op).Machine != c.Machine }
	return !slices.ContainsFunc(c.Ops, away) && c.element.In(a.graph)
}

// Describe says what the commonality asks for, as in "J3 before J1 on M2".
func (c Commonality) Describe(in *instances.Instance) string {
	text := in.JobName(c.Ops[0].Job)
	switch {
	case c.Kind == MAC && len(in.Jobs[c.Ops[0].Job].Operations) > 1:
		text += ", step " + strconv.Itoa(c.Ops[0].Step+1) + ","
	case c.Kind == APC:
		text += " before " + in.JobName(c.Ops[1].Job)
	case c.Kind == SEC && c.Last:
		text += " last"
	case c.Kind == SEC:
		text += " first"
	default:
		for _, op := range c.Ops[1:] {
			text += ", then " + in.JobName(op.Job)
		}
	}
	return text + " on " + in.MachineName(c.Machine)
}
