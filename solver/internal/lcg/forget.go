package lcg

import "slices"

const (
	// The store has room for more learnt clauses after each forgetting.
	firstRoom, roomGrowth, maxRoom = 2000, 100, 30_000
	// glueAge is how many failures without use weigh as much as one more level.
	glueAge = 500
	// sharedGlue is the most levels in a clause that other solvers get.
	sharedGlue = 6
	// maxLearntLiterals bounds the memory where clauses are long.
	maxLearntLiterals = 4 << 20
)

// Share passes the best clauses learnt since the last call to other solvers of
// the same model. These must require all that this one does.
func (s *Solver) Share(others ...*Solver) {
	for _, other := range others {
		if len(other.inbox) < maxLearntLiterals {
			other.inbox = append(other.inbox, s.outbox...)
		}
	}
	s.outbox = s.outbox[:0]
}

// admit adds a clause at the root, without the literals that are false there.
// Its literals may lie in the store, beyond the end.
func (s *Solver) admit(lits []Lit, glue int, used int64) {
	open := s.scratch[:0]
	s.Work += int64(20 + 2*len(lits))
	for _, l := range lits {
		if s.Holds(l) {
			return
		}
		if !s.fails(l) {
			open = append(open, l)
		}
	}
	s.scratch = open
	switch len(open) {
	case 0:
		s.refuted = true
	case 1:
		s.set(open[0], reason{})
	default:
		clause := int32(len(s.store))
		s.store = appendClause(s.store, open, glue, used)
		s.watchClause(clause)
	}
}

func (s *Solver) readInbox() {
	for clause := int32(0); int(clause) < len(s.inbox); clause = next(s.inbox, clause) {
		s.admit(literals(s.inbox, clause), int(s.inbox[clause+glueAt]), s.Failures)
	}
	s.inbox = s.inbox[:0]
}

func (s *Solver) crowded() bool {
	room := min(firstRoom+roomGrowth*s.forgettings, maxRoom)
	return s.learnt > room || s.learnt > 0 && len(s.store) > 2*maxLearntLiterals
}

// forget drops the worse half of the learnt clauses. It needs a settled root.
func (s *Solver) forget() {
	s.forgettings++
	old := s.store
	worth := func(clause int32) Lit { return old[clause+usedAt] - glueAge*old[clause+glueAt] }
	var worths []Lit
	for clause := int32(0); int(clause) < len(old); clause = next(old, clause) {
		if old[clause+glueAt] > 0 {
			worths = append(worths, worth(clause))
		}
	}
	slices.Sort(worths)
	middle := worths[len(worths)/2]
	s.layOutArcs()
	s.store = s.store[:0]
	s.rewatch()
	for clause := int32(0); int(clause) < len(old); {
		following := next(old, clause)
		if glue := old[clause+glueAt]; glue == 0 || worth(clause) > middle {
			s.admit(literals(old, clause), int(glue), int64(old[clause+usedAt]))
		}
		clause = following
	}
}
