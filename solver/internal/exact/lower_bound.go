package exact

// A lowerBoundSearch raises the lower bound, by refuting targets well below the best
// value. What it learns holds only there, so each attempt starts from a prover's clauses.
type lowerBoundSearch struct {
	*worker
	stride int64 // from the bound to the one that it is after
	turns  int   // in all
	began  int   // the turn in which it took its target
}

// prepare sets the target for the next turn. The stride grows after a quick
// refutation and shrinks during a slow one, so that the bound keeps rising.
func (s *lowerBoundSearch) prepare(prover *worker, bound, value int64) {
	patience, spent := 1+s.turns/4, s.turns-s.began
	s.turns++
	switch {
	case s.stride == 0 || s.refuted:
		if s.stride == 0 {
			s.stride = value - bound
		} else if 3*spent <= patience {
			s.stride *= 2
		}
		s.stride = max(min(s.stride, (value-bound)/2), 1)
		s.Adopt(prover.Solver)
		s.target, s.refuted = prover.target, false
	case spent >= patience:
		s.stride = max(s.stride/2, 1)
	default:
		return
	}
	s.began = s.turns - 1
	s.aim(bound + s.stride - 1)
}
