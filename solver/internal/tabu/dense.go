package tabu

import (
	"context"
	"math"
	"math/rand/v2"

	"shoplab/instances"
	"shoplab/internal/pause"
	"shoplab/solver/internal/general"
)

// denseWork, divided by the square of the operations, is how many ends are tried for one start.
const denseWork = 30_000_000

// densify shortens a schedule of an open shop. Again and again it builds a new end in which
// no machine idles while a job is free for it, and keeps that unless it is longer. Single
// moves seldom get there: in a tight schedule each of them opens a gap.
func densify(ctx context.Context, shop *general.Shop, solution general.Solution, rng *rand.Rand) general.Solution {
	if shop.Kind != instances.Open || shop.Objective != instances.Makespan || shop.Parts.Setups {
		return solution
	}
	ops, best, d := shop.Ops(), solution.Clone(), newDense(shop, solution.Machine)
	trial, shortest := make([]general.Op, ops), shop.Time(best).Makespan
	for try := range min(ops/2, denseWork/ops/ops) {
		if pause.Err(ctx) != nil {
			break
		}
		kept, share := 0, rng.Float64()
		if try > 0 { // short ends are cheap, and matter most
			kept = ops - int(share*share*float64(ops))
		}
		copy(trial, best.Sequence)
		if makespan := d.complete(trial, kept, rng); makespan <= shortest {
			shortest = makespan
			copy(best.Sequence, trial)
		}
	}
	return best
}

// dense builds such ends. To it, jobs and machines are all resources, and an operation takes two.
type dense struct {
	needs      []need  // by Op
	opens      []int64 // these three go by resource
	free, left []int64
	blur       int64
}

type need struct {
	job, machine int32
	duration     int64
}

func newDense(shop *general.Shop, machines []int32) *dense {
	d := &dense{needs: make([]need, len(machines)), blur: int64(shop.MeanDuration()) + 1}
	d.opens = append(append(d.opens, shop.Release...), shop.Opens...)
	d.free, d.left = make([]int64, len(d.opens)), make([]int64, len(d.opens))
	for op := general.Op(1); int(op) < len(machines); op++ {
		choice := shop.ChoiceOn(op, machines[op])
		d.needs[op] = need{shop.Job[op], shop.Job[op], choice.Duration}
		if choice.NeedsMachine() {
			d.needs[op].machine = int32(shop.Jobs()) + choice.Machine
		}
	}
	return d
}

// complete reorders a sequence from a place on, and returns its makespan.
func (d *dense) complete(sequence []general.Op, kept int, rng *rand.Rand) (makespan int64) {
	copy(d.free, d.opens)
	clear(d.left)
	for _, op := range sequence {
		d.left[d.needs[op].job] += d.needs[op].duration
		d.left[d.needs[op].machine] += d.needs[op].duration
	}
	for i := range sequence {
		if i >= kept {
			next := i + d.choose(sequence[i:], rng)
			sequence[i], sequence[next] = sequence[next], sequence[i]
		}
		n := d.needs[sequence[i]]
		end := max(d.free[n.job], d.free[n.machine]) + n.duration
		d.free[n.job], d.free[n.machine], makespan = end, end, max(makespan, end)
		d.left[n.job] -= n.duration
		d.left[n.machine] -= n.duration
	}
	return makespan
}

// choose returns, among the operations that can start first, about the one whose job and
// machine have the most work left.
func (d *dense) choose(ops []general.Op, rng *rand.Rand) (chosen int) {
	earliest, highest := int64(math.MaxInt64), int64(0)
	for i, op := range ops {
		n := &d.needs[op]
		start := max(d.free[n.job], d.free[n.machine])
		if start > earliest {
			continue
		}
		urgency := d.left[n.job] + d.left[n.machine] + rng.Int64N(d.blur)
		if start < earliest || urgency > highest {
			chosen, earliest, highest = i, start, urgency
		}
	}
	return chosen
}
