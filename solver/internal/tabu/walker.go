package tabu

import (
	"math/rand/v2"

	"shoplab/solver/internal/commonality"
	"shoplab/solver/internal/general"
)

// A Walker is one search. It can be started again and again, by one goroutine at
// a time.
type Walker interface {
	Start(solution general.Solution, pace Pace, rng *rand.Rand)
	// Step makes one iteration. It returns false if the search cannot go on.
	Step() bool
	// Value returns that of the current schedule, and Record the best since Start.
	Value() int64
	Record() int64
	// Best returns the schedule of the record, sorted by start.
	Best() general.Solution

	// Guide makes the steps until the next Start choose by value plus penalties,
	// which may be nil. The record is still that of the value alone.
	Guide(penalties *commonality.Penalties)
	// ScalePenalties sets the factor by which the penalties count.
	ScalePenalties(scale float64)
	// Penalty returns that of the current schedule, scaled.
	Penalty() float64
}

// A Pace says how a search goes.
type Pace struct {
	// A move stays tabu for between Tenure and twice as many iterations.
	Tenure int
	// Length is the number of iterations over which a search that samples its
	// moves grows choosy. It ends then.
	Length int64
	// StayNearStart keeps such a search near its start, which is good already.
	StayNearStart bool
}

// NewWalker returns the search that suits a shop and its objective.
func NewWalker(shop *general.Shop) Walker {
	switch {
	case shop.Classic():
		return newClassicSearch(shop.Shop)
	case shop.Objective.Sum():
		return newSampler(shop)
	case shop.Parts.Setups:
		return &mixed{inserter: newInserter(shop), sampler: newSampler(shop)}
	default:
		return newInserter(shop)
	}
}

// mixed gives a third of the searches that start near a good schedule to a sampler.
// Only that can move a batch whole, without paying for a set-up on the way.
type mixed struct {
	Walker
	inserter, sampler Walker
}

func (m *mixed) Start(solution general.Solution, pace Pace, rng *rand.Rand) {
	m.Walker = m.inserter
	if pace.StayNearStart && rng.IntN(3) == 0 {
		m.Walker = m.sampler
	}
	m.Walker.Start(solution, pace, rng)
}
