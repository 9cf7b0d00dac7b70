package exact

import (
	"context"
	"math"
	"math/rand/v2"
	"slices"

	"shoplab/instances"
	"shoplab/internal/pause"
	"shoplab/internal/timing"
	"shoplab/solver/internal/general"
)

const (
	// mostCandidates keeps a dense schedule of a huge shop quick.
	mostCandidates = 1000
	// looksPerUnit converts looks at a candidate to the units of the budget.
	looksPerUnit = 100
)

// suitsDense reports whether all that counts is to keep the machines of an open shop busy.
func suitsDense(shop *general.Shop) bool {
	fixedLengths := !shop.Parts.Choices && !shop.Parts.Setups
	return shop.Kind == instances.Open && shop.Objective == instances.Makespan && fixedLengths
}

// sampleDense spends about the given work on random dense schedules.
func (r *run) sampleDense(ctx context.Context, work int64) {
	rng, ops := rand.New(rand.NewPCG(r.options.Seed, uint64(r.Work))), int64(r.shop.Ops())
	price := 1 + ops*min(ops/2, mostCandidates)/looksPerUnit
	until := r.Work + min(work, r.options.Budget-r.Work)
	for more := true; more; more = r.Work < until && r.goesOn(ctx) {
		before := r.Value
		solution, whole := dense(r.shop.FinishIfSmall(ctx), r.shop, rng)
		if whole {
			r.Work += min(price, until-r.Work)
		}
		if whole || r.Work == 0 { // no budget repeats one that was cut short
			r.offer(solution)
		}
		if r.Value < before {
			r.report(r.Result)
		}
	}
}

// dense leaves no machine idle that could work. Of the operations that can begin first,
// it tends to take the one whose job and machine have the most work left. When ctx
// ends, the rest go as they come.
func dense(ctx context.Context, shop *general.Shop, rng *rand.Rand) (_ general.Solution, whole bool) {
	floor := shop.NewFloor()
	copy(floor.JobFree, shop.Release)
	inJob, onMachine := make([]int64, shop.Jobs()), make([]int64, shop.Machines()+1) // NoMachine comes first
	count := func(op general.Op, work int64) {
		inJob[shop.Job[op]] += work
		onMachine[shop.Machine[op]-general.NoMachine] += work
	}
	left := shop.InRounds(rng)
	for _, op := range left {
		count(op, shop.Duration[op])
	}
	var sequence []general.Op
	noise := 1 + rng.Int64N(2*slices.Max(shop.Duration)+1)
	for ; len(left) > 0 && pause.Err(ctx) == nil; left = left[1:] {
		best, earliest, highest := 0, int64(math.MaxInt64), int64(0)
		for i, op := range left[:min(len(left), mostCandidates)] {
			begin := timing.BeginOn(shop.Choices[op][0], floor.JobFree[shop.Job[op]], floor.Free)
			if begin > earliest {
				continue
			}
			urgency := inJob[shop.Job[op]] + onMachine[shop.Machine[op]-general.NoMachine] + rng.Int64N(noise)
			if begin < earliest || urgency > highest {
				best, earliest, highest = i, begin, urgency
			}
		}
		op := left[best]
		left[best] = left[0]
		floor.Place(op, shop.Choices[op][0])
		count(op, -shop.Duration[op])
		sequence = append(sequence, op)
	}
	return general.Solution{Sequence: append(sequence, left...), Machine: shop.Machine}, len(left) == 0
}
