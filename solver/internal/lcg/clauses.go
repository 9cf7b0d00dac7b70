package lcg

// A clause in the store is a header and then its literals, of which the first two
// are watched. No two of them are on the same side.
const (
	sizeAt = iota
	glueAt // the number of levels among its literals; 0 for a clause of the model
	usedAt // the failure in which it last took part
	headerSize
)

// A watch wakes a clause when trigger becomes true, unless blocker is true too.
type watch struct {
	trigger, blocker Lit
	clause           int32
}

type clauses struct {
	store   []Lit
	watches [][]watch // by the trigger's side
	learnt  int
	// inbox holds clauses that wait for the next restart, and outbox those for
	// other solvers, both in the form of the store.
	inbox, outbox []Lit
	forgettings   int
}

// AddClause requires one of the literals, which must be on different sides.
func (s *Solver) AddClause(lits ...Lit) { s.inbox = appendClause(s.inbox, lits, 0, 0) }

func appendClause(store, lits []Lit, glue int, used int64) []Lit {
	return append(append(store, Lit(len(lits)), Lit(glue), Lit(used)), lits...)
}

func literals(store []Lit, clause int32) []Lit {
	return store[clause+headerSize:][:store[clause+sizeAt]]
}

func next(store []Lit, clause int32) int32 { return clause + headerSize + int32(store[clause+sizeAt]) }

func (s *Solver) watchClause(clause int32) {
	lits := literals(s.store, clause)
	s.watch(lits[0], lits[1], clause)
	s.watch(lits[1], lits[0], clause)
	if s.store[clause+glueAt] > 0 {
		s.learnt++
	}
}

func (s *Solver) watch(l, blocker Lit, clause int32) {
	side := l&s.mask ^ 1
	s.watches[side] = append(s.watches[side], watch{s.Not(l), blocker, clause})
}

func (s *Solver) rewatch() {
	for side := range s.watches {
		s.watches[side] = s.watches[side][:0]
	}
	s.learnt = 0
	for clause := int32(0); int(clause) < len(s.store); clause = next(s.store, clause) {
		s.watchClause(clause)
	}
}

// followClauses visits the clauses in which a side's new bound made a watched
// literal false.
func (s *Solver) followClauses(side Side) bool {
	list, bound, mask, unit := s.watches[side], s.bound, s.mask, s.unit
	now := bound[side]
	work := len(list)
visit:
	for i := 0; i < len(list); i++ {
		w := &list[i]
		if (w.trigger-1-now)&(bound[w.blocker&mask]-w.blocker) >= 0 {
			continue
		}
		lits := literals(s.store, w.clause)
		if lits[0]&mask == Lit(side^1) {
			lits[0], lits[1] = lits[1], lits[0]
		}
		other := lits[0]
		work += 12
		w.blocker = other
		if bound[other&mask] >= other {
			continue
		}
		for k := 2; k < len(lits); k++ {
			if l := lits[k]; bound[l&mask^1]+l < unit {
				work += k
				if bound[l&mask] >= l {
					w.blocker = l
					continue visit
				}
				lits[1], lits[k] = l, lits[1]
				s.watch(l, other, w.clause)
				*w, list = list[len(list)-1], list[:len(list)-1]
				i--
				continue visit
			}
		}
		work += len(lits)
		if !s.set(other, reason{byClause, w.clause}) {
			s.watches[side], s.Work = list, s.Work+int64(work)
			return false
		}
	}
	s.watches[side], s.Work = list, s.Work+int64(work)
	return true
}
