package lcg

import "math/rand/v2"

// activityDecay is what is left of every activity after a failure.
const activityDecay = 0.95

// The brancher picks the open decision that took most part in recent failures.
type brancher struct {
	// These go by variable.
	preferred []Lit // True if it is no decision
	activity  []float64
	place     []int32 // in the heap, or −1

	heap      []int32 // holds every open decision, the most active first
	increment float64
}

// NewDecision adds a Boolean on which the search branches.
func (s *Solver) NewDecision() Lit {
	l := s.NewBool()
	s.Prefer(l)
	return l
}

// Prefer makes the search try one side of a decision before the other.
func (s *Solver) Prefer(l Lit) { s.preferred[s.SideOf(l)/2] = l }

func (s *Solver) startBrancher() {
	rng := rand.New(rand.NewPCG(s.style.Seed, 0))
	s.activity, s.place, s.increment = make([]float64, len(s.preferred)), make([]int32, len(s.preferred)), 1
	for v := range s.activity {
		s.activity[v], s.place[v] = float64(rng.IntN(1024))/(1<<20), -1
	}
	s.reopenAll()
}

func (s *Solver) reopenAll() {
	for v := range s.preferred {
		s.reopen(int32(v))
	}
}

func (s *Solver) reopen(v int32) {
	if s.place[v] < 0 && s.preferred[v] != True {
		s.heap = append(s.heap, v)
		s.rise(int32(len(s.heap)-1), v)
	}
}

func (s *Solver) bump(side Side) {
	v := int32(side / 2)
	s.activity[v] += s.increment
	if s.place[v] >= 0 {
		s.rise(s.place[v], v)
	}
}

func (s *Solver) decay() {
	const ceiling = 0x1p200
	s.increment /= activityDecay
	if s.increment > ceiling {
		for v := range s.activity {
			s.activity[v] = max(s.activity[v]/ceiling, 1/ceiling)
		}
		s.increment /= ceiling
	}
}

func (s *Solver) rise(at, v int32) {
	for at > 0 && s.activity[s.heap[(at-1)/2]] < s.activity[v] {
		parent := s.heap[(at-1)/2]
		s.heap[at], s.place[parent] = parent, at
		at = (at - 1) / 2
	}
	s.heap[at], s.place[v] = v, at
}

func (s *Solver) pop() int32 {
	top, last := s.heap[0], s.heap[len(s.heap)-1]
	s.heap = s.heap[:len(s.heap)-1]
	at := int32(0)
	for child := int32(1); int(child) < len(s.heap); child = 2*at + 1 {
		if int(child+1) < len(s.heap) && s.activity[s.heap[child+1]] > s.activity[s.heap[child]] {
			child++
		}
		s.heap[at], s.place[s.heap[child]], at = s.heap[child], at, child
	}
	if len(s.heap) > 0 {
		s.rise(at, last)
	}
	s.place[top] = -1
	s.Work += 20
	return top
}

// choose returns the next decision, or True if none is open.
func (s *Solver) choose() Lit {
	for len(s.heap) > 0 {
		l := s.preferred[s.pop()]
		switch opposite := s.Not(l); {
		case s.Holds(l) || s.Holds(opposite):
		case s.style.FailFirst && s.room(opposite) < s.room(l):
			return opposite
		default:
			return l
		}
	}
	return True
}

// Favour makes a decision as active as if it had taken part in some failures.
// It comes between Start and the first search.
func (s *Solver) Favour(l Lit, failures float64) {
	v := int32(s.SideOf(l) / 2)
	s.activity[v] += failures
	s.rise(s.place[v], v)
}
