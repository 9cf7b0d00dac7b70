package dispatch

import (
	"context"
	"iter"
	"math/rand/v2"
	"slices"

	"shoplab/solver/internal/formula"
	"shoplab/solver/internal/general"
	"shoplab/solver/internal/graph"
)

// A Policy is a rule with its settings.
type Policy struct {
	Rule   Rule
	Active bool
	// LookAhead and SetupScale are ATC's k and k₂.
	LookAhead, SetupScale float64
	// Formula is that rule's, and Free has a value for each of its free names.
	Formula *formula.Formula
	Free    []formula.Number
}

// Quick reports whether the policy takes O(n log n) time on the shop, and so never
// looks at its context.
func (p Policy) Quick(shop *general.Shop) bool {
	others := shop.Parts
	others.Precedence, others.Waits = false, false
	return others.ClassicTimes() && p.Rule <= Random
}

// Steps yields the policy's choices for any shop. If ctx ends, the operations that
// are left are placed in rounds.
func (p Policy) Steps(ctx context.Context, shop *general.Shop, rng *rand.Rand) iter.Seq[Choice] {
	if p.Quick(shop) {
		return choices(shop.Shop, p.Rule, p.Active, rng)
	}
	return func(yield func(Choice) bool) { newDispatcher(shop, p, rng).run(ctx, yield) }
}

// Solve returns the policy's schedule.
func (p Policy) Solve(ctx context.Context, shop *general.Shop, rng *rand.Rand) general.Solution {
	solution := general.Solution{Sequence: make(graph.Sequence, 0, shop.Ops()), Machine: slices.Clone(shop.Machine)}
	for choice := range p.Steps(ctx, shop, rng) {
		solution.Sequence = append(solution.Sequence, choice.Op)
		solution.Machine[choice.Op] = choice.Machine
	}
	return solution
}
