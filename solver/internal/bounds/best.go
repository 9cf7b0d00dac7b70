package bounds

import (
	"context"

	"shoplab/instances"
	"shoplab/internal/parts"
	"shoplab/solver/internal/general"
)

// The parts with which the bounds of Compute, and those of ComputeGeneral, hold. One order
// of the jobs only takes schedules away, so a plain shop's bounds hold for it too. The
// general ones all let work be interrupted.
var (
	classicKnows = parts.DueDates | parts.Weights | parts.Permutation | parts.NoWait
	generalKnows = parts.JobTerms | parts.Choices | parts.Setups | parts.MachineReleases | parts.Network |
		parts.Kinds | parts.Preemptive
)

// AreClassic reports whether the shop's bounds are those of Compute.
func AreClassic(shop *general.Shop) bool {
	return shop.Objective == instances.Makespan && classicKnows.Covers(shop.Parts)
}

// Refusal says why ComputeGeneral does not hold for the shop, in words such as
// "takes no set-ups". It is "" if it does.
func Refusal(shop *general.Shop) string { return generalKnows.Refusal(shop.Parts) }

// Best returns the strongest bound that holds for a shop. If it has a part that no
// bound knows, that is the value of all jobs ending at time 0.
func Best(shop *general.Shop) int64 {
	bound, _ := BestBy(context.Background(), shop)
	return bound
}

// BestBy is Best, but on a large shop it settles for a weaker bound when ctx ends.
func BestBy(ctx context.Context, shop *general.Shop) (bound int64, isBest bool) {
	switch {
	case AreClassic(shop):
		return Compute(shop.Shop).Best(), true
	case Refusal(shop) == "":
		b, whole := computeGeneral(ctx, shop)
		return b.Shared, whole
	}
	return shop.Value(make([]int64, len(shop.Duration))), true
}
