package exact

import "shoplab/solver/internal/lcg"

// predecessors starts each task after all the work that is known to come before
// it. The arcs make every detectable precedence a known one, so this covers the
// rule of that name.
type predecessors struct {
	*machine
	explainer int32
	earlier   []slot
}

func addPredecessors(m *machine) {
	p := &predecessors{machine: m}
	p.explainer = m.AddExplainer(p)
	m.AddPropagator(p, lcg.Cheap, m.sides(false)...)
}

func (m *predecessors) Propagate() bool {
	m.read()
	slots := m.slots
	busy := longAgo // when the slots before k could all be done
	for k := range slots {
		s, earlier := &slots[k], busy
		busy = max(busy, s.head) + s.length
		if earlier <= s.head || k < 2 {
			continue
		}
		before, begin := m.before[s.index], longAgo
		m.Work += int64(2 * k)
		for i := range slots[:k] {
			p := &slots[i]
			after := max(begin, p.head) + p.length
			if m.Holds(before[p.index]) {
				begin = after
			}
		}
		if begin > s.head && !m.Imply(m.headFrom(*s, begin), m.explainer) {
			return false
		}
	}
	return true
}

// Explain names the fewest of the latest predecessors that are enough for l.
func (m *predecessors) Explain(out []lcg.Lit, l lcg.Lit, at lcg.Moment) []lcg.Lit {
	own := 0
	for m.tasks[own].head.side != m.SideOf(l) {
		own++
	}
	before, begin := m.before[own], m.Value(l)+m.tasks[own].head.offset
	set := m.earlier[:0]
	for i, t := range m.tasks {
		if m.HeldAt(before[i], at) && m.HeldAt(t.present, at) {
			s := slot{head: m.MinAt(t.head.side, at) + t.head.offset, length: t.length, index: i, given: t.present}
			k := len(set)
			for r := 0; r < len(t.rungs) && m.HeldAt(t.rungs[r].chosen, at); r++ {
				s.given, s.length = t.rungs[r].chosen, t.rungs[r].length
			}
			set = append(set, s)
			for ; k > 0 && set[k-1].head < s.head; k-- {
				set[k] = set[k-1]
			}
			set[k] = s
		}
	}
	m.earlier = set
	m.Work += int64(8 * len(m.tasks))
	count, work := 1, set[0].length
	for ; set[count-1].head+work < begin; count++ {
		work += set[count].length
	}
	for _, s := range set[:count] {
		out = append(out, m.headFrom(s, begin-work), before[s.index], s.given)
	}
	return out
}
