package exact

import "shoplab/solver/internal/lcg"

// An edgeFinder fails where a set of tasks overloads its window, and puts a task
// after a set that it does not fit in with. Moving the task is left to predecessors.
type edgeFinder struct {
	*machine
	workFrom []int64 // by slot: that of the set from there on
}

func addEdgeFinder(m *machine) {
	m.AddPropagator(&edgeFinder{m, make([]int64, len(m.tasks))}, lcg.Expensive, m.sides(true)...)
}

// Propagate takes each stretch of tasks that would keep the machine busy without a
// gap. No set that spans a gap is tighter than its later part.
func (m *edgeFinder) Propagate() bool {
	m.read()
	slots := m.slots
	for from := 0; from < len(slots); {
		to, end := from+1, slots[from].head+slots[from].length
		for ; to < len(slots) && slots[to].head < end; to++ {
			end += slots[to].length
		}
		if to-from > 2 && !m.findEdgesIn(slots[from:to], end) {
			return false
		}
		from = to
	}
	return true
}

// findEdgesIn looks at each set of all the tasks that have at least some tail.
func (m *edgeFinder) findEdgesIn(slots []slot, end int64) bool {
	for _, last := range slots {
		tail := last.tail
		if end+tail <= 0 {
			continue
		}
		m.Work += int64(2 * len(slots))
		// done is when the set could end at the earliest, and with is the same with the
		// one further task that delays it most.
		done, with := longAgo, longAgo
		for i := range slots {
			s := &slots[i]
			alone := max(done, s.head) + s.length
			if s.tail >= tail {
				done, with = alone, max(with+s.length, alone)
			} else {
				with = max(with, alone)
			}
		}
		if with+tail > 0 && !m.drawEdges(slots, tail, done) {
			return false
		}
	}
	return true
}

func (m *edgeFinder) drawEdges(slots []slot, tail, done int64) bool {
	m.Work += int64(4 * len(slots))
	var work int64
	for i := len(slots) - 1; i >= 0; i-- {
		if slots[i].tail >= tail {
			work += slots[i].length
			if slots[i].head+work+tail > 0 {
				m.window(slots[i:], tail, work)
				return m.Conclude(m.Not(lcg.True), m.because, 0)
			}
		}
		m.workFrom[i] = work
	}
	from := -1 // the slot so far from which the set ends latest
	for i, s := range slots {
		tighter := from < 0 || s.head+m.workFrom[i] >= slots[from].head+m.workFrom[from]
		if s.tail >= tail {
			if tighter {
				from = i
			}
			continue
		}
		start := from
		if tighter {
			start = i
		}
		if s.head >= done || slots[start].head+m.workFrom[start]+s.length+tail <= 0 {
			continue
		}
		if !m.putLast(s, slots[start:], tail, m.workFrom[start]) {
			return false
		}
	}
	return true
}

// window makes the reason say that the set's tasks lie in a window too short for
// the given work, as wide as it can be. It returns the window's start.
func (m *edgeFinder) window(slots []slot, tail, work int64) int64 {
	head := slots[0].head
	m.because = m.because[:0]
	for _, s := range slots {
		if s.tail >= tail {
			m.because = append(m.because, m.headFrom(s, head), m.tailFrom(s, 1-head-work))
			m.present(s)
		}
	}
	return head
}

// putLast orders a task after the set.
func (m *edgeFinder) putLast(last slot, slots []slot, tail, work int64) bool {
	explained := false
	for _, s := range slots {
		order := m.before[last.index][s.index]
		if s.tail < tail || m.Holds(order) {
			continue
		}
		if !explained {
			head := m.window(slots, tail, work+last.length)
			m.because, explained = append(m.because, m.headFrom(last, head)), true
			m.present(last)
		}
		if !m.Conclude(order, m.because, 0) {
			return false
		}
	}
	return true
}
