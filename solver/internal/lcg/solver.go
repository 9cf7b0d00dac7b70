package lcg

// A Solver holds one model and one search of it. Add all variables, arcs and
// propagators, call Start, and then Search as often as needed.
type Solver struct {
	packing
	trail
	arcs
	clauses
	propagators
	analysis
	brancher

	// Work counts steps of a few nanoseconds each. It stands in for the clock.
	Work     int64
	Failures int64

	style       Style
	refuted     bool
	nextRestart int64
	restarts    int
}

// A Style is how a solver searches. Solvers of one model do best if they differ.
type Style struct {
	Seed uint64
	// FailFirst tries the side of a decision that leaves less room, which shortens
	// proofs. Otherwise the search keeps to what is preferred, which finds solutions.
	FailFirst bool
}

// New returns an empty solver; see [Capacity] for reach.
func New(reach int64, style Style) *Solver {
	s := &Solver{packing: newPacking(reach), style: style}
	s.NewInt(0, 0)
	return s
}

// NewInt adds an integer variable.
func (s *Solver) NewInt(least, most int64) Side {
	side := Side(len(s.bound))
	s.bound = append(s.bound, s.AtLeast(side, least), s.AtLeast(side.Mirror(), -most))
	s.isBool, s.preferred = append(s.isBool, false), append(s.preferred, True)
	s.wakes = append(s.wakes, nil, nil)
	s.refuted = s.refuted || least > most
	return side
}

// NewBool adds a Boolean that only propagation sets. The model must hold with it
// false wherever it stays open.
func (s *Solver) NewBool() Lit {
	side := s.NewInt(0, 1)
	s.isBool[side/2] = true
	return s.AtLeast(side, 1)
}

// Start ends the building of the model.
func (s *Solver) Start() {
	sides := len(s.bound)
	s.root, s.latest, s.watches = append([]Lit(nil), s.bound...), make([]int32, sides), make([][]watch, sides)
	s.strongest = make([]int32, sides)
	s.events = make([]event, 1, sides)
	s.arcHead, s.clauseHead = 1, 1
	s.layOutArcs()
	s.startBrancher()
	s.announceAll()
}

// announceAll makes propagation look at every bound again.
func (s *Solver) announceAll() {
	for side, l := range s.bound {
		if !s.isBool[side/2] || s.Value(l)+s.Min(Side(side).Mirror()) == 0 {
			s.latest[side] = int32(len(s.events))
			s.events = append(s.events, event{lit: l, old: l})
		}
	}
}

// Require adds a fact for good, and takes back all decisions.
func (s *Solver) Require(l Lit) {
	s.backtrack(0)
	s.refuted = s.refuted || !s.set(l, reason{})
}

// Adopt makes the solver forget all facts and clauses, and take those of another
// solver of the same model.
func (s *Solver) Adopt(other *Solver) {
	s.backtrack(0)
	copy(s.bound, other.root)
	if len(other.levels) == 0 {
		copy(s.bound, other.bound) // its newest facts are not yet in its root
	}
	s.settle()
	s.refuted = other.refuted
	s.store, s.inbox = append(s.store[:0], other.store...), append(s.inbox[:0], other.inbox...)
	s.outbox = s.outbox[:0]
	s.layOutArcs()
	s.rewatch()
	s.announceAll()
	s.reopenAll()
	s.Work += int64(4 * (len(s.store) + len(s.bound)))
}
