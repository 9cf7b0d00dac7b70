package mip

import (
	"slices"
	"strings"

	"shoplab/instances"
)

// addOperations adds the variables that belong to one operation.
func (m *Model) addOperations() {
	needsSetup := func(c instances.Choice) bool { return holdsMachine(c) && m.shop.hasSetups(c.Machine) }
	for _, op := range m.shop.ops {
		op.start = m.variable(starts, func(s *schedule) int64 { return s.start(op) }, op.name)
		if slices.ContainsFunc(op.choices, needsSetup) {
			op.setup = m.variable(setups, func(s *schedule) int64 { return s.setup(op) }, op.name)
		}
	}
}

func (m *Model) addChoices() {
	var list []*Constraint
	for _, op := range m.shop.ops {
		if len(op.choices) == 1 {
			continue
		}
		c := &Constraint{Name: join("choose", op.name), Relation: Equal, Right: constant(1), Counts: true}
		op.runsOn = map[int]*Variable{}
		for _, choice := range op.choices {
			chosen := func(s *schedule) int64 { return bit(s.choice(op) == choice) }
			op.runsOn[choice.Machine] = m.variable(choices, chosen, op.who, m.names.machines[choice.Machine])
			c.Left = append(c.Left, op.isOn(choice.Machine)...)
		}
		list = append(list, c)
	}
	m.group("An operation runs on one of its machines.", list)
}

// notBefore says that an operation does not begin, nor does its set-up, before a time.
func notBefore(name string, op *operation, time []Term) *Constraint {
	return &Constraint{Name: name, Left: op.begin(), Relation: AtLeast, Right: time}
}

func (m *Model) addReleases() {
	var list []*Constraint
	for _, op := range m.shop.ops {
		release := m.shop.Release(op.number)
		isFirst := op.Step == 0 || m.Instance.Kind == instances.Open
		if release > 0 || isFirst && op.setup != nil {
			list = append(list, notBefore(join("release", op.name), op, constant(release)))
		}
	}
	m.group("Nothing of a job begins before its release time.", list)
}

func (m *Model) addRoutes() {
	if m.Instance.Kind == instances.Open {
		return
	}
	sentence, relation := "A job follows its route: each step waits for the one before.", AtLeast
	if m.Instance.Kind == instances.NoWait {
		sentence, relation = "A job never waits: each step starts when the one before ends.", Equal
	}
	var list []*Constraint
	for _, route := range m.shop.byJob {
		for step, op := range route[1:] {
			c := notBefore(join("route", op.name), op, route[step].end())
			c.Relation = relation
			list = append(list, c)
		}
	}
	m.group(sentence, list)
}

func (m *Model) addPrecedence() {
	var list []*Constraint
	for _, op := range m.shop.ops {
		predecessors := m.Instance.After(op.Op)
		for i, other := range predecessors {
			if before := m.shop.byJob[other.Job][other.Step]; !slices.Contains(predecessors[:i], other) {
				list = append(list, notBefore(join("wait", op.name)+".for."+before.name, op, before.end()))
			}
		}
	}
	m.group("An operation waits for those of other jobs that it comes after.", list)
}

// addTurns orders the operations within each job of an open shop. One of duration 0 is in nobody's way.
func (m *Model) addTurns() {
	if m.Instance.Kind != instances.Open {
		return
	}
	var list []*Constraint
	for j, ops := range m.shop.byJob {
		pair := func(a, b *operation) string { return join(a.name, strings.TrimPrefix(b.name, m.names.jobs[j]+"_")) }
		inTurn := func(a, b *operation, condition Condition) {
			c := notBefore(join("turn", pair(a, b)), b, a.end())
			c.If, c.M, c.Arc = []Condition{condition}, max(m.latestEnd(a)-b.head, 0), &Arc{a.Op, b.Op}
			c.If = slices.Concat(c.If, a.takesTime(), b.takesTime())
			list = append(list, c)
		}
		eachPair(slices.DeleteFunc(slices.Clone(ops), (*operation).isInstant), func(a, b *operation) {
			o := m.variable(turns, func(s *schedule) int64 { return bit(s.compare(a, b) < 0) }, pair(a, b))
			inTurn(a, b, Condition{o, 1})
			inTurn(b, a, Condition{o, 0})
		})
	}
	m.group("A job is in one place at a time: o picks an order, and M switches the other off.", list)
}
