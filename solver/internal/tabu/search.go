package tabu

import (
	"math"
	"math/rand/v2"

	"shoplab/solver/internal/graph"
)

// A Search is one tabu search. It can be started again and again, by one
// goroutine at a time, and allocates nothing in a step.
type Search struct {
	network
	memory    memory
	guide     guide
	random    rand.PCG
	tenure    int
	iteration uint32

	record int64 // the best makespan since Start
	best   []*node

	// The choice among one step's moves.
	cutoff          int64 // no move with a higher estimate can be chosen
	chosen          move
	ties, forbidden int
}

// NewSearch prepares a search of the shop.
func NewSearch(shop *graph.Shop) *Search {
	return &Search{network: newNetwork(shop), memory: newMemory(shop)}
}

// Start begins at a schedule. A move stays tabu for between tenure and twice
// as many iterations.
func (s *Search) Start(sequence graph.Sequence, tenure int, rng *rand.Rand) {
	s.load(sequence)
	s.random.Seed(rng.Uint64(), rng.Uint64())
	clear(s.memory.freeFrom)
	s.tenure, s.iteration, s.guide = tenure, 0, guide{}
	s.keep()
}

// Step makes the best move that is not tabu or that promises a new record, or a
// random move if there is none such. It returns false if it has no move at all.
func (s *Search) Step() bool {
	if !s.choose() {
		return false
	}
	if s.guide.penalties != nil {
		s.guide.total += s.penaltyChange(s.chosen)
	}
	s.iteration++
	s.memory.remember(s.chosen, s.iteration+uint32(s.tenure+s.below(s.tenure+1)))
	if s.chosen.forward {
		s.moveAfter(s.chosen.u, s.chosen.v)
	} else {
		s.moveBefore(s.chosen.u, s.chosen.v)
	}
	if s.makespan < s.record {
		s.keep()
	}
	return true
}

// Makespan returns that of the current schedule.
func (s *Search) Makespan() int64 { return s.makespan }

// Record returns the best makespan since Start.
func (s *Search) Record() int64 { return s.record }

// Best returns the schedule of the record, sorted by start.
func (s *Search) Best() graph.Sequence { return s.sequence(s.best) }

func (s *Search) keep() { s.record, s.best = s.makespan, append(s.best[:0], s.order...) }

func (s *Search) choose() bool {
	s.cutoff, s.ties, s.forbidden = math.MaxInt64, 0, 0
	s.scan()
	return s.ties+s.forbidden > 0
}

// offer considers a move whose estimate is within the cutoff. Equal moves have
// equal chances.
func (s *Search) offer(m move, estimate int64) {
	switch {
	case m.u.jobSucc == m.v: // a job that returns to the machine keeps its order
	case estimate >= s.record && s.memory.forbids(m, s.iteration):
		if s.ties == 0 {
			s.forbidden++
			if s.below(s.forbidden) == 0 {
				s.chosen = m
			}
		}
	case s.guide.penalties != nil:
		s.weigh(m, estimate)
	case estimate < s.cutoff:
		s.cutoff, s.chosen, s.ties = estimate, m, 1
	default:
		s.tie(m)
	}
}

func (s *Search) tie(m move) {
	s.ties++
	if s.below(s.ties) == 0 {
		s.chosen = m
	}
}

// below draws from 0 to n−1, without the cost of an interface.
func (s *Search) below(n int) int { return int((s.random.Uint64() >> 32) * uint64(n) >> 32) }
