package lcg

// maxDepth is how many reasons deep the search for a needless cause goes.
const maxDepth = 20

// minimise drops the causes that follow from the others.
func (s *Solver) minimise(point int32) {
	s.strongest[s.SideOf(s.events[point].lit)] = point
	for _, i := range s.causes {
		side := s.SideOf(s.events[i].lit)
		s.strongest[side], s.inClause[s.events[i].level] = max(s.strongest[side], i), s.Failures
	}
	kept := s.causes[:0]
	for _, i := range s.causes {
		if s.strongest[s.SideOf(s.events[i].lit)] == i && !s.reasonFollows(i, s.marks[i].need, maxDepth) {
			kept = append(kept, i)
		}
	}
	s.causes = kept
}

// reasonFollows reports whether the reason for l, of event i, follows from causes
// before i. Looking only backwards keeps two causes from each removing the other.
func (s *Solver) reasonFollows(i int32, l Lit, depth int) bool {
	why := s.events[i].reason
	if why.kind == decided || depth == 0 {
		return false
	}
	from := len(s.scratch)
	s.scratch = s.explain(s.scratch, l, why, i)
	follows, to := true, len(s.scratch)
	s.Work += int64(10 + 3*(to-from))
	for k := from; k < to && follows; k++ {
		follows = s.follows(s.scratch[k], i, depth)
	}
	s.scratch = s.scratch[:from]
	return follows
}

func (s *Solver) follows(l Lit, before int32, depth int) bool {
	side := l & s.mask
	if l <= s.root[side] {
		return true
	}
	if i := s.strongest[side]; i != 0 && i < before && s.marks[i].need >= l {
		return true
	}
	i := s.eventOf(l)
	m := s.marks[i]
	switch {
	case m.state == implied && m.need >= l:
		return true
	case m.state == separate && m.need <= l, s.inClause[s.events[i].level] != s.Failures:
		return false
	}
	follows := s.reasonFollows(i, l, depth-1)
	if m.state != needed {
		s.marks[i] = mark{l, separate}
		if follows {
			s.marks[i].state = implied
		}
		s.marked = append(s.marked, i)
	}
	return follows
}
