package mip

import "shoplab/internal/timing"

// A chain collects the constraints of the machines with set-ups. A set-up depends on the
// direct neighbour alone, and a detour may be quicker, so "somewhere before" cannot decide it.
type chain struct {
	*Model
	links, waits []*Constraint
	setupOf      map[*operation][]Term
}

func (m *Model) addSetups() {
	c := chain{Model: m, setupOf: map[*operation][]Term{}}
	for machine, ops := range m.shop.byMachine {
		if m.shop.hasSetups(machine) && len(ops) > 0 {
			c.addMachine(machine, ops)
		}
	}
	var times []*Constraint
	for _, op := range m.shop.ops {
		if op.setup == nil {
			continue
		}
		time := c.setupOf[op]
		if time == nil {
			time = constant(0)
		}
		times = append(times, &Constraint{Name: join("setup", op.name), Left: sumOf(op.setup), Relation: Equal, Right: time})
	}
	m.group("With set-ups, a machine's operations form one chain, from a first one on.", c.links)
	m.group("An operation's set-up depends on the one directly before it.", times)
	m.group("A set-up begins once the operation directly before has ended.", c.waits)
}

func (c *chain) addMachine(machine int, ops []*operation) {
	on := c.names.machines[machine]
	// Both go by operation. The machine's start stands before the first, as nil.
	into, outOf := map[*operation][]Term{}, map[*operation][]Term{}
	link := func(f *family, a, b *operation, words ...string) *Variable {
		isNext := func(s *schedule) int64 { return bit(s.choice(b).Machine == machine && s.previous[b] == a) }
		v := c.variable(f, isNext, words...)
		into[b] = append(into[b], Term{1, v})
		outOf[a] = append(outOf[a], Term{1, v})
		if time := c.shop.setupBetween(a, b, machine); time > 0 {
			c.setupOf[b] = append(c.setupOf[b], Term{time, v})
		}
		return v
	}
	follow := func(a, b *operation) {
		z := link(nexts, a, b, a.who, b.who, on)
		c.waits = append(c.waits, c.follows("next", a, b, machine, Condition{z, 1}))
	}
	for _, op := range ops {
		link(firsts, nil, op, op.who, on)
	}
	eachPair(ops, func(a, b *operation) {
		follow(a, b)
		if !c.shop.tied(a, b) {
			follow(b, a)
		}
	})
	c.count(join("first", on), outOf[nil], AtMost, constant(1))
	for _, op := range ops {
		c.count(join("before", op.who, on), into[op], Equal, op.isOn(machine))
		c.count(join("behind", op.who, on), outOf[op], AtMost, op.isOn(machine))
	}
}

func (c *chain) count(name string, left []Term, relation Relation, right []Term) {
	if left != nil {
		c.links = append(c.links, &Constraint{Name: name, Left: left, Relation: relation, Right: right, Counts: true})
	}
}

// setupBetween takes a nil a for the machine's start.
func (s *shop) setupBetween(a, b *operation, machine int) int64 {
	before := timing.None
	if a != nil {
		before = a.number
	}
	return s.SetupAfter(int32(machine), before, b.number)
}
