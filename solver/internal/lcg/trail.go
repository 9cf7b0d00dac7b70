package lcg

// An event is one rise of a bound.
type event struct {
	lit, old Lit
	previous int32 // the side's event before it, or 0
	level    int32
	reason   reason
}

// A reason says where to look for the literals that caused an event.
type reason struct {
	kind  reasonKind
	index int32
}

type reasonKind uint8

const (
	decided    reasonKind = iota // or a fact
	byArc                        // the arc raised its end
	againstArc                   // the arc does not fit, so its guard is false
	byClause
	byNote // a propagator wrote the literals down
	byExplainer
)

// The trail is the bounds and how they came about.
type trail struct {
	bound  []Lit   // by side
	root   []Lit   // by side: what holds without any decision
	latest []int32 // by side: its last event, or 0
	isBool []bool  // by variable
	events []event // from 1
	levels []level

	arcHead, clauseHead int // the first events that arcs and clauses have not seen
}

// A level records where a decision stands in the events and the notes.
type level struct{ events, notes int32 }

// Holds reports whether a literal is true.
func (s *Solver) Holds(l Lit) bool { return s.bound[l&s.mask] >= l }

// fails reports whether a literal is false.
func (s *Solver) fails(l Lit) bool { return s.bound[l&s.mask^1]+l >= s.unit }

// Min returns a side's lower bound.
func (s *Solver) Min(side Side) int64 { return s.Value(s.bound[side]) }

// RootMin returns a lower bound of a side that holds without any decision.
func (s *Solver) RootMin(side Side) int64 { return s.Value(s.root[side]) }

// MinAt returns a side's lower bound as it was just before a moment.
func (s *Solver) MinAt(side Side, at Moment) int64 { return s.Value(s.boundAt(side, int32(at))) }

// HeldAt reports whether a literal was true just before a moment.
func (s *Solver) HeldAt(l Lit, at Moment) bool { return s.boundAt(s.SideOf(l), int32(at)) >= l }

func (s *Solver) boundAt(side Side, at int32) Lit {
	l := s.bound[side]
	for i := s.latest[side]; i >= at; i = s.events[i].previous {
		l = s.events[i].old
	}
	return l
}

// eventOf returns the first event that made a literal true. It must not hold at the root.
func (s *Solver) eventOf(l Lit) int32 {
	i := s.latest[l&s.mask]
	for s.events[i].old >= l {
		i = s.events[i].previous
	}
	return i
}

// set makes a literal true. If it is false, set records the conflict.
func (s *Solver) set(l Lit, why reason) bool {
	side := l & s.mask
	if s.bound[side] >= l {
		return true
	}
	if opposite := s.bound[side^1]; opposite+l >= s.unit {
		s.conflict = append(s.explain(s.conflict[:0], s.Not(opposite), why, int32(len(s.events))), opposite)
		return false
	}
	s.events = append(s.events, event{l, s.bound[side], s.latest[side], int32(len(s.levels)), why})
	s.bound[side], s.latest[side] = l, int32(len(s.events)-1)
	return true
}

func (s *Solver) decide(l Lit) {
	s.levels = append(s.levels, level{int32(len(s.events)), int32(len(s.notes))})
	s.set(l, reason{})
}

// backtrack keeps the given number of decisions.
func (s *Solver) backtrack(depth int) {
	if depth >= len(s.levels) {
		return
	}
	to := s.levels[depth]
	for i := len(s.events) - 1; i >= int(to.events); i-- {
		e := &s.events[i]
		side := s.SideOf(e.lit)
		s.bound[side], s.latest[side] = e.old, e.previous
		if s.isBool[side/2] {
			s.reopen(int32(side / 2))
		}
	}
	s.Work += 8 * (int64(len(s.events)) - int64(to.events))
	s.events, s.notes, s.levels = s.events[:to.events], s.notes[:to.notes], s.levels[:depth]
	s.arcHead, s.clauseHead = len(s.events), len(s.events)
	s.clearQueue()
}

// settle makes the present bounds the root, and drops their history.
func (s *Solver) settle() {
	copy(s.root, s.bound)
	clear(s.latest)
	s.events, s.notes, s.arcHead, s.clauseHead = s.events[:1], s.notes[:0], 1, 1
	s.Work += int64(len(s.bound) / 4)
}
