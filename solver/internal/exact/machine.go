package exact

import (
	"shoplab/solver/internal/general"
	"shoplab/solver/internal/lcg"
)

// A task is an operation on one machine. Its head is its begin and its tail is
// minus its end, so tasks fit only if least head + lengths + least tail ≤ 0, and
// swapping heads and tails reverses time.
type task struct {
	op         general.Op
	head, tail point
	length     int64 // at least
	present    lcg.Lit
	// rungs are greater lengths, each of which implies those before it and present.
	rungs []option
}

// A slot is a task with its bounds, as they were when the propagator began.
type slot struct {
	head, tail, length int64
	index              int
	given              lcg.Lit // why it is on this machine for that long
}

// A machine is what the propagators on sets of tasks share, in one direction of
// time. The arcs alone keep tasks apart, so they only speed up the search.
type machine struct {
	*lcg.Solver
	tasks    []task
	before   [][]lcg.Lit // before[j][i]: i is before j
	optional bool
	all      []slot // by head
	slots    []slot // those that are present
	because  []lcg.Lit
}

// longAgo is before every time.
const longAgo int64 = -1 << 61

// addMachine adds the given kinds of propagator, forwards and backwards in time.
// before[i][j] puts task i before task j.
func addMachine(s *lcg.Solver, tasks []task, before [][]lcg.Lit, kinds ...func(*machine)) {
	if len(tasks) < 3 {
		return
	}
	forward, backward := &machine{Solver: s, tasks: tasks}, &machine{Solver: s, before: before}
	for i, t := range tasks {
		backward.tasks = append(backward.tasks, task{t.op, t.tail, t.head, t.length, t.present, t.rungs})
		column := make([]lcg.Lit, len(tasks))
		for j := range column {
			column[j] = before[j][i]
		}
		forward.before = append(forward.before, column)
	}
	for _, m := range [2]*machine{forward, backward} {
		for i, t := range tasks {
			m.all, m.optional = append(m.all, slot{index: i}), m.optional || t.present != lcg.True
		}
		for _, add := range kinds {
			add(m)
		}
	}
}

// sides lists what wakes a propagator: heads, presence and perhaps tails.
func (m *machine) sides(tails bool) (sides []lcg.Side) {
	for _, t := range m.tasks {
		sides = append(sides, t.head.side)
		if tails {
			sides = append(sides, t.tail.side)
		}
		if t.present != lcg.True {
			sides = append(sides, m.SideOf(t.present))
		}
		for _, rung := range t.rungs {
			sides = append(sides, m.SideOf(rung.chosen))
		}
	}
	return sides
}

// read sorts by insertion, since the order changes little between calls.
func (m *machine) read() {
	all := m.all
	for i, s := range all {
		t := &m.tasks[s.index]
		s.head, s.tail = m.Min(t.head.side)+t.head.offset, m.Min(t.tail.side)+t.tail.offset
		s.given, s.length = t.present, t.length
		for k := 0; k < len(t.rungs) && m.Holds(t.rungs[k].chosen); k++ {
			s.given, s.length = t.rungs[k].chosen, t.rungs[k].length
		}
		for ; i > 0 && all[i-1].head > s.head; i-- {
			all[i] = all[i-1]
		}
		all[i] = s
	}
	m.Work += int64(10 + 4*len(all))
	if !m.optional {
		m.slots = all
		return
	}
	m.slots = m.slots[:0]
	for _, s := range all {
		if m.Holds(s.given) {
			m.slots = append(m.slots, s)
		}
	}
}

func (m *machine) headFrom(s slot, time int64) lcg.Lit {
	head := m.tasks[s.index].head
	return m.AtLeast(head.side, time-head.offset)
}

func (m *machine) tailFrom(s slot, time int64) lcg.Lit {
	tail := m.tasks[s.index].tail
	return m.AtLeast(tail.side, time-tail.offset)
}

// present adds to the reason that a task is on this machine.
func (m *machine) present(s slot) {
	if s.given != lcg.True {
		m.because = append(m.because, s.given)
	}
}
