package exact

import "shoplab/solver/internal/lcg"

// notLast finds a task that cannot follow all of a set, and so must end before
// the last of them begins. Backwards in time it is the rule not-first.
type notLast struct {
	*machine
	set []slot
}

func addNotLast(m *machine) { m.AddPropagator(&notLast{machine: m}, lcg.Expensive, m.sides(true)...) }

func (m *notLast) Propagate() bool {
	m.read()
	for _, s := range m.slots {
		m.Work += int64(2 * len(m.slots))
		// The set has only tasks that must begin before s must end: others would not move it.
		m.set = m.set[:0]
		work := s.length
		for i := len(m.slots) - 1; i >= 0; i-- {
			other := m.slots[i]
			if other.index == s.index || other.tail+other.length <= s.tail {
				continue
			}
			m.set, work = append(m.set, other), work+other.length
			if other.head+work+s.tail > 0 {
				if !m.moveUp(s, work) {
					return false
				}
				break
			}
		}
	}
	return true
}

func (m *notLast) moveUp(s slot, work int64) bool {
	tail := -longAgo
	for _, other := range m.set {
		tail = min(tail, other.tail+other.length)
	}
	m.because = m.because[:0]
	for _, other := range m.set {
		m.because = append(m.because, m.tailFrom(other, tail-other.length))
	}
	for _, other := range m.set {
		m.because = append(m.because, m.headFrom(other, 1-work-s.tail))
		m.present(other)
	}
	m.because = append(m.because, m.tailFrom(s, s.tail))
	m.present(s)
	return m.Conclude(m.tailFrom(s, tail), m.because, len(m.set))
}
