package genetic

import (
	"slices"

	"shoplab/solver/internal/flow"
	"shoplab/solver/internal/general"
)

// cross is the precedence-preserving crossover (POX). The mother's jobs keep their
// places and machines, and the father's fill the other places in his order. An
// operation that is then ahead of a predecessor in another job is held back.
func cross(shop *general.Shop, mother, father general.Solution, fromMother []bool) general.Solution {
	child := general.Solution{Sequence: slices.Clone(mother.Sequence), Machine: mother.Machine}
	if shop.Parts.Choices {
		child.Machine = slices.Clone(mother.Machine)
	}
	next := 0
	for place, op := range mother.Sequence {
		if fromMother[shop.Job[op]] {
			continue
		}
		for fromMother[shop.Job[father.Sequence[next]]] {
			next++
		}
		op, next = father.Sequence[next], next+1
		child.Sequence[place] = op
		if shop.Parts.Choices {
			child.Machine[op] = father.Machine[op]
		}
	}
	child.Sequence = shop.Repaired(child.Sequence)
	return child
}

// mutate moves an operation to any place between its predecessors and its
// successors, and to any of its machines.
func (p *Population) mutate(child general.Solution) general.Op {
	sequence, at := child.Sequence, p.rng.IntN(len(child.Sequence))
	op := sequence[at]
	first, last := p.shop.Leeway(sequence, at)
	flow.Move(sequence, at, first+p.rng.IntN(last-first+1))
	if choices := p.shop.Choices[op]; len(choices) > 1 {
		child.Machine[op] = choices[p.rng.IntN(len(choices))].Machine
	}
	return op
}
