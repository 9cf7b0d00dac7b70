package lcg

// A Propagator draws conclusions through [Solver.Conclude] or [Solver.Imply]. It
// returns false as soon as one of them does.
type Propagator interface {
	Propagate() bool
}

type propagators struct {
	all        []Propagator
	explainers []Explainer
	wakes      [][]int32 // by side
	queues     [2]queue  // by cost
	costs      []Cost
	queued     []bool
	// A note is the number of its literals, how many of them slide, the literal
	// that they imply, and then the literals.
	notes []Lit
}

// A Cost ranks propagators: an expensive one runs only when no cheap one waits.
type Cost uint8

// The costs.
const (
	Cheap Cost = iota
	Expensive
)

type queue struct {
	waiting []int32
	head    int
}

// AddPropagator has p run whenever one of the sides has risen.
func (s *Solver) AddPropagator(p Propagator, cost Cost, sides ...Side) {
	for _, side := range sides {
		s.wakes[side] = append(s.wakes[side], int32(len(s.all)))
	}
	s.all, s.costs, s.queued = append(s.all, p), append(s.costs, cost), append(s.queued, false)
}

// WakeAll has every propagator run again, after a change to one of them.
func (s *Solver) WakeAll() {
	s.backtrack(0)
	for p := range s.all {
		s.enqueue(int32(p))
	}
}

func (s *Solver) enqueue(p int32) {
	if !s.queued[p] {
		q := &s.queues[s.costs[p]]
		s.queued[p], q.waiting = true, append(q.waiting, p)
	}
}

// dequeue returns nil if no propagator waits.
func (s *Solver) dequeue() Propagator {
	for cost := range s.queues {
		if q := &s.queues[cost]; len(q.waiting) > 0 {
			p := q.waiting[q.head]
			q.head++
			if q.head == len(q.waiting) {
				q.waiting, q.head = q.waiting[:0], 0
			}
			s.queued[p] = false
			return s.all[p]
		}
	}
	return nil
}

func (s *Solver) clearQueue() {
	for waiting := true; waiting; {
		waiting = s.dequeue() != nil
	}
}

// propagate runs to a fixed point, the cheapest reasoning first, and reports
// whether it met no conflict. It stops short when Work reaches the limit, and the
// next call goes on from there.
func (s *Solver) propagate(limit int64) bool {
	for s.Work < limit {
		switch {
		case s.arcHead < len(s.events):
			if !s.followAllArcs() {
				return false
			}
		case s.clauseHead < len(s.events):
			l := s.events[s.clauseHead].lit
			s.clauseHead++
			if s.bound[l&s.mask] == l && !s.followClauses(s.SideOf(l)) {
				return false
			}
		default:
			if p := s.dequeue(); p == nil || !p.Propagate() {
				return p == nil
			}
		}
	}
	return true
}

func (s *Solver) followAllArcs() bool {
	suspicious := len(s.events) + len(s.bound)
	for s.arcHead < len(s.events) {
		l := s.events[s.arcHead].lit
		side := s.SideOf(l)
		s.arcHead++
		if s.bound[side] != l {
			continue // a later event of the side will do
		}
		for _, p := range s.wakes[side] {
			s.enqueue(p)
		}
		if !s.followArcs(side) {
			return false
		}
		if len(s.events) > suspicious {
			return !s.findCycle()
		}
	}
	return true
}
