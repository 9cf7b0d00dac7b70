package tabu

import (
	"math/rand/v2"

	"shoplab/solver/internal/portable"
)

const (
	// A search begins by taking at most this share of the moves that lose.
	freshShare, nearStartShare = 0.2, 0.15
	// It takes fewer if it has fewer trials for each operation in which to recover,
	// or if the shop is larger.
	ampleTrials, smallShop = 50, 400
	// The share falls to this part of itself.
	lastPart = 0.1
	// steering is how much a move that is taken lowers the threshold.
	steering = 0.03
)

// A tolerance decides which losing moves to take, as annealing does. Its threshold
// steers itself so that a given share of them is taken, which suits any objective
// and any unit of time or weight.
type tolerance struct{ firstShare, share, threshold float64 }

func newTolerance(stayNearStart bool, trials int64, ops int) tolerance {
	share, small := freshShare, min(smallShop/float64(ops), 1)
	if stayNearStart {
		share = nearStartShare
	}
	return tolerance{firstShare: share * min(float64(trials)/float64(ops)/ampleTrials, 1) * small * small}
}

// narrow sets the share for when a part of the search is left.
func (t *tolerance) narrow(left float64) { t.share = float64(t.firstShare * (left + lastPart)) }

func (t *tolerance) takes(loss float64, rng *rand.Rand) bool {
	if loss <= 0 {
		return true
	}
	if t.threshold == 0 {
		t.threshold = 2 * loss * t.share
	}
	if loss < t.threshold*portable.Exponential(rng) {
		t.threshold /= 1 + steering
		return true
	}
	t.threshold *= 1 + steering*t.share/(1-t.share)
	return false
}
