package mip

import (
	"slices"

	"shoplab/instances"
	"shoplab/internal/timing"
)

func (m *Model) addMachineReleases() {
	opens := func(c instances.Choice) int64 { return timing.BeginOn(timing.ChoiceOf(c), 0, m.shop.Opens) }
	var list []*Constraint
	for _, op := range m.shop.ops {
		if time := op.byChoice(opens); time != nil {
			list = append(list, notBefore(join("ready", op.name), op, time))
		}
	}
	m.group("A machine does nothing before its release time.", list)
}

// follows says that b waits for a to end on a machine, if a condition holds.
func (m *Model) follows(word string, a, b *operation, machine int, condition Condition) *Constraint {
	duration := a.choiceOf(machine).Duration
	c := notBefore(join(word, a.who, b.who, m.names.machines[machine]), b, []Term{{1, a.start}, {Factor: duration}})
	latestStart := m.latestEnd(a) - a.shortest
	c.If, c.M, c.Arc = []Condition{condition}, max(latestStart+duration-b.head, 0), &Arc{a.Op, b.Op}
	return c
}

// addOrders adds the two constraints of each edge. A machine with set-ups gets its
// order from addSetups instead, unless all machines must share one.
func (m *Model) addOrders() {
	oneOrder, jobOrder := m.Instance.Kind.OneOrder(), m.newJobOrder()
	var list []*Constraint
	for machine, ops := range m.shop.byMachine {
		if m.shop.hasSetups(machine) && !oneOrder {
			continue
		}
		eachPair(ops, func(a, b *operation) {
			switch {
			case oneOrder:
				list = append(list, m.eitherOrder(a, b, machine, jobOrder(a.Job, b.Job))...)
			case !m.shop.tied(a, b):
				isBefore := func(s *schedule) int64 { return bit(s.compare(a, b) < 0) }
				x := m.variable(orders, isBefore, a.who, b.who, m.names.machines[machine])
				list = append(list, m.eitherOrder(a, b, machine, x)...)
			}
		})
	}
	m.group("A machine does one thing at a time: x picks an order, and M switches the other off.", list)
	if ordersCouldCycle(m.Instance) {
		m.forbidCycles(jobOrder)
	}
}

// eitherOrder puts a before b if x is 1, and b before a if it is 0, provided that both run on the machine.
func (m *Model) eitherOrder(a, b *operation, machine int, x *Variable) []*Constraint {
	pair := []*Constraint{
		m.follows("order", a, b, machine, Condition{x, 1}),
		m.follows("order", b, a, machine, Condition{x, 0}),
	}
	for _, c := range pair {
		for _, y := range []*Variable{a.runsOn[machine], b.runsOn[machine]} {
			if y != nil {
				c.If = append(c.If, Condition{y, 1})
			}
		}
	}
	return pair
}

// newJobOrder returns a function that gives all machines the same variable for two jobs j < k.
func (m *Model) newJobOrder() func(j, k int) *Variable {
	made := map[[2]int]*Variable{}
	return func(j, k int) *Variable {
		if made[[2]int{j, k}] == nil {
			isBefore := func(s *schedule) int64 { return bit(s.place[j] < s.place[k]) }
			made[[2]int{j, k}] = m.variable(jobOrders, isBefore, m.names.jobs[j], m.names.jobs[k])
		}
		return made[[2]int{j, k}]
	}
}

// ordersCouldCycle reports whether a shop of one order lacks a machine on which every job
// takes time. Only such a machine makes one order of the jobs out of their pairs.
func ordersCouldCycle(in *instances.Instance) bool {
	if !in.Kind.OneOrder() {
		return false
	}
	for step := range in.Jobs[0].Operations {
		if !slices.ContainsFunc(in.Jobs, func(job instances.Job) bool { return job.Operations[step].Duration == 0 }) {
			return false
		}
	}
	return true
}

func (m *Model) forbidCycles(jobOrder func(j, k int) *Variable) {
	jobs := m.names.jobs
	var list []*Constraint
	for j := range jobs {
		for k := j + 1; k < len(jobs); k++ {
			for l := k + 1; l < len(jobs); l++ {
				name := join(jobs[j], jobs[k], jobs[l])
				sum := []Term{{1, jobOrder(j, k)}, {1, jobOrder(k, l)}, {-1, jobOrder(j, l)}}
				list = append(list,
					&Constraint{Name: join("cycle", name), Left: sum, Relation: AtMost, Right: constant(1), Counts: true},
					&Constraint{Name: join("reverse", name), Left: sum, Relation: AtLeast, Right: constant(0), Counts: true})
			}
		}
	}
	m.group("No three jobs go round in a circle, even if they skip machines.", list)
}
