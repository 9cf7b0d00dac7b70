package tabu

import (
	"math"
	"math/rand/v2"

	"shoplab/solver/internal/general"
	"shoplab/solver/internal/graph"
)

// A classicSearch is the [Walker] for the classic makespan. It allocates nothing in a step.
type classicSearch struct {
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

func newClassicSearch(shop *graph.Shop) *classicSearch {
	return &classicSearch{network: newNetwork(shop), memory: newMemory(shop)}
}

func (s *classicSearch) Start(solution general.Solution, pace Pace, rng *rand.Rand) {
	s.load(solution.Sequence)
	s.random.Seed(rng.Uint64(), rng.Uint64())
	clear(s.memory.freeFrom)
	s.tenure, s.iteration, s.guide = pace.Tenure, 0, guide{}
	s.keep()
}

// Step makes the best move that is not tabu or that promises a new record, or a
// random move if there is none such. It returns false if it has no move at all.
func (s *classicSearch) Step() bool {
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

func (s *classicSearch) Value() int64  { return s.makespan }
func (s *classicSearch) Record() int64 { return s.record }

func (s *classicSearch) Best() general.Solution {
	return general.Solution{Sequence: s.sequence(s.best), Machine: s.shop.Machine}
}

func (s *classicSearch) keep() { s.record, s.best = s.makespan, append(s.best[:0], s.order...) }

func (s *classicSearch) choose() bool {
	s.cutoff, s.ties, s.forbidden = math.MaxInt64, 0, 0
	s.scan()
	return s.ties+s.forbidden > 0
}

// offer considers a move whose estimate is within the cutoff. Equal moves have
// equal chances.
func (s *classicSearch) offer(m move, estimate int64) {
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

func (s *classicSearch) tie(m move) {
	s.ties++
	if s.below(s.ties) == 0 {
		s.chosen = m
	}
}

// below draws from 0 to n−1, without the cost of an interface.
func (s *classicSearch) below(n int) int { return int((s.random.Uint64() >> 32) * uint64(n) >> 32) }
