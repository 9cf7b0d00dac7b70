package solver

import (
	"context"
	"fmt"

	"shoplab/solver/internal/genetic"
	"shoplab/solver/internal/phrase"
)

// breedingReplay has a step for each generation, and shows the best schedule so
// far. Going back begins afresh.
type breedingReplay struct {
	construction
	population *genetic.Population
	best       *genetic.Individual
}

func replayBreeding(ctx context.Context, result *Result, phase, run int) (Replay, error) {
	r := &breedingReplay{construction: newConstruction(result)}
	r.steps = result.Phases[phase].Runs[run].Iterations
	return r, ctx.Err()
}

func (r *breedingReplay) seek(ctx context.Context, generation int) error {
	if r.population == nil || r.population.Generation > generation {
		r.population = newPopulation(ctx, r.shop, r.settings)
		r.best = r.population.Individuals[0]
	}
	for r.population.Generation < generation && r.population.Breed(ctx) {
		if child := r.population.Best.Child; child.Value < r.best.Value {
			r.best = child
		}
	}
	if ctx.Err() != nil {
		r.population = nil // it has drawn for children that it did not keep
	}
	return ctx.Err()
}

func (r *breedingReplay) Frame(ctx context.Context, step int) (*Frame, error) {
	f := &Frame{Step: min(max(step, 0), r.steps)}
	if err := r.seek(ctx, f.Step); err != nil {
		return nil, err
	}
	p := r.population
	r.complete(f, r.best.Solution)
	f.Birth = birthOf(r.shop, p.Best, p.Generation)
	g := generationOf(p, genetic.Edges(r.shop, r.shop.Machine, diversityEdges))
	value := func(quartile int) string {
		return phrase.WithMinus(r.shop.Objective.Format(r.shop.Instance, g.Quartiles[quartile]))
	}
	f.Text = fmt.Sprintf("Generation %d: the best has %s %s, the median %s and the worst %s; "+
		"two of them differ in %.1f %% of their edges.",
		g.Number, r.shop.Objective.Noun(), value(0), value(2), value(4), 100*g.Diversity)
	return f, nil
}

func (r *breedingReplay) NextImprovement(ctx context.Context, after int) (int, error) {
	step := min(max(after, 0), r.steps)
	err := r.seek(ctx, step)
	best := r.best
	for err == nil && r.best == best && step < r.steps {
		step++
		err = r.seek(ctx, step)
	}
	return step, err
}
