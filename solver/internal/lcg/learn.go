package lcg

import "slices"

// A mark is what the analysis of one failure knows about an event.
type mark struct {
	need  Lit // the part of the event that matters
	state markState
}

type markState uint8

const (
	unmarked markState = iota
	needed             // it is a cause of the failure
	implied            // need follows from the clause
	separate           // it does not follow from the clause
)

type analysis struct {
	conflict  []Lit // these hold, and cannot all hold
	marks     []mark
	marked    []int32
	causes    []int32 // the events that the clause forbids
	strongest []int32 // by side: its event among the causes, or 0
	inClause  []int64 // by level: the last failure whose clause had it
	scratch   []Lit
}

// learn turns the conflict into a clause, jumps back to where that clause first
// has a consequence, and draws it.
func (s *Solver) learn() {
	s.Failures++
	depth := int32(0)
	for _, l := range s.conflict {
		if len(s.levels) > 0 && l > s.root[l&s.mask] {
			depth = max(depth, s.events[s.eventOf(l)].level)
		}
	}
	if depth == 0 {
		s.refuted = true
		return
	}
	if missing := len(s.events) - len(s.marks); missing > 0 {
		s.marks = append(s.marks, make([]mark, missing)...)
	}
	if missing := len(s.levels) + 1 - len(s.inClause); missing > 0 {
		s.inClause = append(s.inClause, make([]int64, missing)...)
	}
	point := s.resolve(depth)
	s.minimise(point)
	s.bumpReasons()
	s.assert(point)
	s.decay()
}

// resolve replaces the conflict's events of the given level by their reasons,
// until one is left: the first unique implication point. The events of earlier
// levels go to causes.
func (s *Solver) resolve(depth int32) (point int32) {
	s.causes = s.causes[:0]
	open, lits := 0, s.conflict
	for point = int32(len(s.events)); ; open-- {
		s.Work += int64(10 + 6*len(lits))
		for _, l := range lits {
			if l <= s.root[l&s.mask] {
				continue
			}
			i := s.eventOf(l)
			if m := &s.marks[i]; m.state == needed {
				m.need = max(m.need, l)
				continue
			}
			s.marks[i], s.marked = mark{l, needed}, append(s.marked, i)
			s.bump(s.SideOf(l))
			if s.events[i].level == depth {
				open++
			} else {
				s.causes = append(s.causes, i)
			}
		}
		point--
		for s.marks[point].state != needed {
			point--
		}
		if open == 1 {
			s.conflict = lits
			return point
		}
		why := s.events[point].reason
		if why.kind == byClause {
			s.store[why.index+usedAt] = Lit(s.Failures)
		}
		lits = s.explain(lits[:0], s.marks[point].need, why, point)
	}
}

// bumpReasons credits the decisions directly behind the causes. Most causes are
// bounds, on which the search never branches.
func (s *Solver) bumpReasons() {
	for _, i := range s.causes {
		s.scratch = s.explain(s.scratch[:0], s.marks[i].need, s.events[i].reason, i)
		for _, l := range s.scratch {
			if l <= s.root[l&s.mask] {
				continue
			}
			if k := s.eventOf(l); s.marks[k].state != needed {
				s.marks[k].state, s.marked = needed, append(s.marked, k)
				s.bump(s.SideOf(l))
			}
		}
	}
}

// assert stores the clause that forbids the causes together with the point.
func (s *Solver) assert(point int32) {
	slices.Sort(s.causes)
	lits, glue, level := s.conflict[:0], 1, int32(-1)
	lits = append(lits, s.Not(s.marks[point].need))
	for _, i := range slices.Backward(s.causes) {
		lits = append(lits, s.Not(s.marks[i].need))
		if s.events[i].level != level {
			glue, level = glue+1, s.events[i].level
		}
	}
	for _, i := range s.marked {
		s.marks[i].state, s.strongest[s.SideOf(s.events[i].lit)] = unmarked, 0
	}
	s.conflict, s.marked = lits, s.marked[:0]
	if glue <= sharedGlue && len(s.outbox) < maxLearntLiterals {
		s.outbox = appendClause(s.outbox, lits, glue, 0)
	}
	if len(lits) == 1 {
		s.Require(lits[0])
		return
	}
	s.backtrack(int(s.events[s.causes[len(s.causes)-1]].level))
	clause := int32(len(s.store))
	s.store = appendClause(s.store, lits, glue, s.Failures)
	s.watchClause(clause)
	s.set(lits[0], reason{byClause, clause})
}
