package mip

import (
	"slices"

	"shoplab/instances"
	"shoplab/internal/timing"
)

// A shop is an instance laid out for stating constraints.
type shop struct {
	*timing.Shop
	in        *instances.Instance
	ops       []*operation // job by job
	byJob     [][]*operation
	byMachine [][]*operation // those that may hold it
	sequence  []*operation   // each after its predecessors
}

// An operation has all that constraints say about it.
type operation struct {
	instances.Op
	number   timing.Op
	choices  []instances.Choice
	shortest int64
	// It cannot begin before its head, and work as long as its tail must follow its end.
	head, tail int64

	// who names it where its machine is named too, and name does so anywhere.
	who, name string
	start     *Variable
	setup     *Variable         // nil if none of its machines has set-ups
	runsOn    map[int]*Variable // by machine; nil without a choice
}

func newShop(in *instances.Instance) *shop {
	s := &shop{Shop: timing.NewShop(in), in: in}
	s.byJob, s.byMachine = make([][]*operation, len(in.Jobs)), make([][]*operation, len(in.Machines))
	for j, job := range in.Jobs {
		for step, given := range job.Operations {
			at := instances.Op{Job: j, Step: step}
			op := &operation{Op: at, number: s.Number(at), choices: in.Choices(at), shortest: given.Duration}
			for _, choice := range op.choices {
				op.shortest = min(op.shortest, choice.Duration)
				if holdsMachine(choice) {
					s.byMachine[choice.Machine] = append(s.byMachine[choice.Machine], op)
				}
			}
			s.ops = append(s.ops, op)
			s.byJob[j] = append(s.byJob[j], op)
		}
	}
	sequence, _ := s.Sort(nil) // a valid shop has no cycle
	for _, number := range sequence {
		s.sequence = append(s.sequence, s.numbered(number))
	}
	s.findHeadsAndTails()
	return s
}

func (s *shop) numbered(number timing.Op) *operation { return s.ops[number-1] }

func (s *shop) hasSetups(machine int) bool { return s.HasSetups(int32(machine)) }

// tied reports whether their job's route already orders two operations.
func (s *shop) tied(a, b *operation) bool { return a.Job == b.Job && s.in.Kind != instances.Open }

func holdsMachine(choice instances.Choice) bool { return timing.ChoiceOf(choice).NeedsMachine() }

// choiceOf returns the operation's own machine if it cannot run on the given one.
func (op *operation) choiceOf(machine int) instances.Choice {
	at := slices.IndexFunc(op.choices, func(c instances.Choice) bool { return c.Machine == machine })
	return op.choices[max(at, 0)]
}

// begin is when the operation takes its machine: its start, less any set-up.
func (op *operation) begin() []Term {
	if op.setup == nil {
		return sumOf(op.start)
	}
	return []Term{{1, op.start}, {-1, op.setup}}
}

// end is its start and its duration.
func (op *operation) end() []Term {
	return append(sumOf(op.start), op.byChoice(func(c instances.Choice) int64 { return c.Duration })...)
}

// byChoice is a time that depends on the operation's machine. It has no terms of 0.
func (op *operation) byChoice(time func(instances.Choice) int64) (sum []Term) {
	for _, choice := range op.choices {
		if t := time(choice); t != 0 {
			sum = append(sum, Term{t, op.runsOn[choice.Machine]})
		}
	}
	return sum
}

// isOn is 1 if the operation runs on one of its machines, and otherwise 0.
func (op *operation) isOn(machine int) []Term { return []Term{{1, op.runsOn[machine]}} }

// isInstant reports whether the operation takes no time on any machine.
func (op *operation) isInstant() bool {
	return !slices.ContainsFunc(op.choices, func(c instances.Choice) bool { return c.Duration > 0 })
}

// takesTime returns the conditions under which an operation that is not instant does so.
func (op *operation) takesTime() (conditions []Condition) {
	for _, choice := range op.choices {
		if choice.Duration == 0 {
			conditions = append(conditions, Condition{op.runsOn[choice.Machine], 0})
		}
	}
	return conditions
}

// eachPair visits every two operations of a list once.
func eachPair(ops []*operation, visit func(a, b *operation)) {
	for i, a := range ops {
		for _, b := range ops[i+1:] {
			visit(a, b)
		}
	}
}
