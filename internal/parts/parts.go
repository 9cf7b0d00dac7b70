package parts

import (
	"strings"

	"shoplab/instances"
)

// A Set holds parts of the model. The empty one is the classic job shop.
type Set uint32

// The parts, one for each switch of [instances.Parts] and for each kind of shop.
const (
	Releases Set = 1 << iota
	DueDates
	Weights
	Choices
	Setups
	MachineReleases
	Precedence
	Waits
	Open
	Permutation
	NoWait
	Preemptive
)

// JobTerms are a job's release time, due date and weight.
const JobTerms = Releases | DueDates | Weights

// Network is precedence between jobs, and operations without a machine: more arcs
// and nodes of the disjunctive graph.
const Network = Precedence | Waits

// Kinds are the kinds of shop in which a schedule is still an order on each machine: all
// but Preemptive. A shop has one kind at most.
const Kinds = Open | Permutation | NoWait

var table = []struct {
	part Set
	// name is the part's in lists, the JSON of a result among them, and afterNo
	// is how it reads in "takes no …".
	name, afterNo string
	isIn          func(instances.Parts) bool
}{
	{Releases, "release times", "release times", func(p instances.Parts) bool { return p.Releases }},
	{DueDates, "due dates", "due dates", func(p instances.Parts) bool { return p.DueDates }},
	{Weights, "weights", "weights", func(p instances.Parts) bool { return p.Weights }},
	{Choices, "choices of machines", "choice of machines", func(p instances.Parts) bool { return p.Choices }},
	{Setups, "set-ups", "set-ups", func(p instances.Parts) bool { return p.Setups }},
	{MachineReleases, "machine releases", "machine releases", func(p instances.Parts) bool { return p.MachineReleases }},
	{Precedence, "precedence", "precedence between jobs", func(p instances.Parts) bool { return p.Precedence }},
	{Waits, "operations without a machine", "operation without a machine", func(p instances.Parts) bool { return p.Waits }},
	{Open, "open", "open shop", isOfKind(instances.Open)},
	{Permutation, "permutation", "permutation shop", isOfKind(instances.Permutation)},
	{NoWait, "no-wait", "shop that forbids waiting", isOfKind(instances.NoWait)},
	{Preemptive, "preemptive", "pre-emption", isOfKind(instances.Preemptive)},
}

func isOfKind(kind instances.Kind) func(instances.Parts) bool {
	return func(p instances.Parts) bool { return p.Kind == kind }
}

// Of returns the parts that a shop has, given its [instances.Instance.Parts].
func Of(has instances.Parts) Set {
	var set Set
	for _, row := range table {
		if row.isIn(has) {
			set |= row.part
		}
	}
	return set
}

// Unknown returns the parts of a shop that are not in the set.
func (s Set) Unknown(has instances.Parts) Set { return Of(has) &^ s }

// Covers reports whether every part of a shop is in the set.
func (s Set) Covers(has instances.Parts) bool { return s.Unknown(has) == 0 }

// Refusal completes a sentence about something that knows only these parts, such
// as "takes no set-ups". It is "" for a shop that has no other.
func (s Set) Refusal(has instances.Parts) string {
	unknown := s.Unknown(has)
	if unknown&Preemptive != 0 {
		unknown = Preemptive // it outweighs any other reason
	}
	for _, row := range table {
		if unknown&row.part != 0 {
			return "takes no " + row.afterNo
		}
	}
	return ""
}

// Names lists the parts for people.
func (s Set) Names() []string {
	var names []string
	for _, row := range table {
		if s&row.part != 0 {
			names = append(names, row.name)
		}
	}
	return names
}

// String returns words such as "due dates, set-ups".
func (s Set) String() string { return strings.Join(s.Names(), ", ") }
