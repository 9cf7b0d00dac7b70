package genetic

import (
	"cmp"
	"context"
	"math/rand/v2"
	"slices"

	"shoplab/internal/pause"
	"shoplab/solver/internal/general"
)

// Params steer the evolution.
type Params struct {
	Individuals int
	// Tournament is the number of individuals drawn for each parent; the best wins.
	Tournament int
	// Crossover and Mutation are the chances of each, for one child.
	Crossover, Mutation float64
	// Survivors are the best, who pass to the next generation as they are.
	Survivors int
}

// An Individual never changes once it is born.
type Individual struct {
	general.Solution
	Value int64
}

// A Birth says how a child came about.
type Birth struct {
	Mother, Father, Child *Individual
	// FromMother marks the jobs that the child has from her.
	FromMother []bool
	// Mutated is the operation that was then moved, or None.
	Mutated general.Op
}

// A Population is one generation after another.
type Population struct {
	// Individuals has the best first.
	Individuals []*Individual
	Generation  int
	// Best is the birth of this generation's best child; it has none at generation 0.
	Best Birth

	shop   *general.Shop
	params Params
	rng    *rand.Rand
	floor  *general.Floor
	starts []int64
}

// New returns random schedules: fewer than asked for, but one at least, if ctx ends.
func New(ctx context.Context, shop *general.Shop, params Params, rng *rand.Rand) *Population {
	p := &Population{
		shop: shop, params: params, rng: rng, floor: shop.NewFloor(), starts: make([]int64, len(shop.Duration)),
	}
	for len(p.Individuals) == 0 || len(p.Individuals) < params.Individuals && pause.Err(ctx) == nil {
		p.Individuals = append(p.Individuals, p.evaluate(shop.Greedy(shop.Interleaved(rng))))
	}
	rank(p.Individuals)
	return p
}

// Breed replaces the population by its children. If ctx ends first it stays as it
// is, and cannot go on.
func (p *Population) Breed(ctx context.Context) bool {
	next := slices.Clone(p.Individuals[:min(p.params.Survivors, len(p.Individuals)-1)])
	var best Birth
	for len(next) < len(p.Individuals) {
		if pause.Err(ctx) != nil {
			return false
		}
		birth := Birth{Mother: p.selectParent(), Father: p.selectParent(), FromMother: p.drawJobs()}
		child := cross(p.shop, birth.Mother.Solution, birth.Father.Solution, birth.FromMother)
		if p.rng.Float64() < p.params.Mutation {
			birth.Mutated = p.mutate(child)
		}
		birth.Child = p.evaluate(child)
		next = append(next, birth.Child)
		if best.Child == nil || birth.Child.Value < best.Child.Value {
			best = birth
		}
	}
	rank(next)
	p.Individuals, p.Generation, p.Best = next, p.Generation+1, best
	return true
}

// rank lets a child go ahead of an older equal, so that the population can drift.
func rank(individuals []*Individual) {
	slices.Reverse(individuals)
	slices.SortStableFunc(individuals, func(a, b *Individual) int { return cmp.Compare(a.Value, b.Value) })
}

func (p *Population) selectParent() *Individual {
	winner := len(p.Individuals)
	for range p.params.Tournament {
		winner = min(winner, p.rng.IntN(len(p.Individuals)))
	}
	return p.Individuals[winner]
}

// drawJobs gives the mother each job by a toss, or all of them if there is no crossover.
func (p *Population) drawJobs() []bool {
	fromMother, crosses := make([]bool, p.shop.Jobs()), p.rng.Float64() < p.params.Crossover
	for job := range fromMother {
		fromMother[job] = !crosses || p.rng.IntN(2) == 0
	}
	return fromMother
}

// evaluate times a chromosome, and sorts it by its starts. That changes no schedule, and
// makes a place in two parents mean about the same time.
func (p *Population) evaluate(solution general.Solution) *Individual {
	p.floor.Reset()
	for _, op := range solution.Sequence {
		machine := solution.Machine[op]
		p.starts[op] = p.floor.Place(op, general.Choice{Machine: machine, Duration: p.shop.DurationOn(op, machine)})
	}
	starts := p.starts
	slices.SortFunc(solution.Sequence, func(a, b general.Op) int {
		if starts[a] != starts[b] {
			return cmp.Compare(starts[a], starts[b])
		}
		return int(a - b)
	})
	solution.Sequence = p.shop.Repaired(solution.Sequence) // a predecessor without duration may tie
	return &Individual{solution, p.shop.Value(p.floor.Ends)}
}
