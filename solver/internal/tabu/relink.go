package tabu

import (
	"cmp"
	"math/rand/v2"
	"slices"

	"shoplab/instances"
	"shoplab/solver/internal/flow"
	"shoplab/solver/internal/general"
)

// relink returns a schedule part of the way along a path of swaps from a to b.
//
// The path begins in one stretch of time, 30 to 60 % of a, and puts it into b's
// order and on b's machines. Only pairs on which the two disagree change places,
// so the result is feasible and keeps all that they have in common. It also keeps
// whole stretches that fit together, which scattered swaps would tear apart.
func relink(a, b general.Solution, rng *rand.Rand) general.Solution {
	rank := make([]int, len(b.Sequence)+1)
	for i, op := range b.Sequence {
		rank[op] = i
	}
	ops := len(a.Sequence)
	least := ops * 3 / 10
	length := least + rng.IntN(least+1)
	from := min(max(rng.IntN(ops)-length/2, 0), ops-length)
	child := a.Clone()
	stretch := child.Sequence[from : from+length]
	slices.SortFunc(stretch, func(x, y general.Op) int { return cmp.Compare(rank[x], rank[y]) })
	for _, op := range stretch {
		child.Machine[op] = b.Machine[op]
	}
	return child
}

// mixJobs returns a with some of its jobs at the places and on the machines that
// they have in b. A sum depends most on which jobs go first, and single moves
// take long to carry a whole job.
func mixJobs(shop *general.Shop, a, b general.Solution, rng *rand.Rand) general.Solution {
	taken := make([]bool, shop.Jobs())
	for job := range taken {
		taken[job] = rng.IntN(3) == 0
	}
	child := general.Solution{Sequence: make([]general.Op, 0, len(a.Sequence)), Machine: slices.Clone(a.Machine)}
	for i, op := range a.Sequence {
		if !taken[shop.Job[op]] {
			child.Sequence = append(child.Sequence, op)
		}
		op = b.Sequence[i]
		if taken[shop.Job[op]] {
			child.Sequence, child.Machine[op] = append(child.Sequence, op), b.Machine[op]
		}
	}
	child.Sequence = shop.Repaired(child.Sequence)
	return child
}

// kick puts a random operation on a random one of its machines, anywhere between
// its predecessors and its successors. Kicks reach every schedule, which moves on critical
// paths do not: a set-up may be shorter by way of an operation that is not critical.
func kick(shop *general.Shop, solution general.Solution, rng *rand.Rand) {
	sequence := solution.Sequence
	at := rng.IntN(len(sequence))
	op := sequence[at]
	first, last := shop.Leeway(sequence, at)
	if shop.Kind == instances.Open {
		first, last = 0, len(sequence)-1
	}
	flow.Move(sequence, at, first+rng.IntN(last-first+1))
	solution.Machine[op] = shop.Choices[op][rng.IntN(len(shop.Choices[op]))].Machine
}
