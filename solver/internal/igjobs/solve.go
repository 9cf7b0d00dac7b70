package igjobs

import (
	"cmp"
	"context"
	"math"
	"slices"

	"golang.org/x/sync/errgroup"

	"shoplab/instances"
	"shoplab/internal/parts"
	"shoplab/internal/pause"
	"shoplab/solver/internal/general"
	"shoplab/solver/internal/graph"
	"shoplab/solver/internal/ig"
	"shoplab/solver/internal/tabu"
)

// Knows lists the parts of the model that Solve honours.
const Knows = parts.JobTerms | parts.MachineReleases

const (
	// The number of walks does not go by the cores, so that the result does not either.
	// A large shop has no time for many.
	manyWalks, fewWalks = 8, 2
	largeShop           = 600 // operations
	// The first walks take so many steps for each pair of jobs, and each generation adds one part in growth.
	stepsPerPair, growth = 3, 20
	// roundWork is done in about a thirtieth of a second.
	roundWork = 30_000_000
)

// A search is a population, and the walks that feed it.
type search struct {
	shop       *general.Shop
	options    ig.Options
	walks      []*walk
	population population
	result     ig.Result
}

// Solve searches until the budget is spent, the context ends or the value reaches the bound.
// A step is to take jobs out and put them back, and the temperature's unit suits the objective.
//
// In a round, the walks take some steps side by side. Their steps count as if they had taken
// turns, and only whole rounds count: so a budget repeats a timed run.
func Solve(ctx context.Context, shop *general.Shop, options ig.Options) ig.Result {
	s := newSearch(ctx, shop, options)
	length := stepsPerPair * int64(shop.Jobs()) * int64(shop.Jobs())
	for s.goesOn(ctx) {
		s.beginWalks(length)
		for s.walks[0].steps < length && s.goesOn(ctx) {
			s.round(ctx)
		}
		s.endWalks()
		length += length/growth + 1
	}
	return s.result
}

func newSearch(ctx context.Context, shop *general.Shop, options ig.Options) *search {
	options.Budget = cmp.Or(options.Budget, math.MaxInt64)
	s := &search{shop: shop, options: options, population: population{shop: shop}}
	// With one iteration, tabu search returns the best of its dispatch rules.
	first := tabu.Solve(ctx, shop, tabu.Options{Budget: 1, Patience: tabu.DefaultPatience})
	s.result = ig.Result{
		Solution: first.Solution, Value: first.Value, Steps: first.Iterations,
		Records: []general.Record{{Iteration: first.Iterations, Value: first.Value}},
	}
	count := manyWalks
	if shop.Ops() > largeShop {
		count = fewWalks
	}
	for number := range count {
		s.walks = append(s.walks, newWalk(shop, options, number))
	}
	return s
}

func (s *search) goesOn(ctx context.Context) bool {
	return s.result.Value > s.options.Bound && s.result.Steps < s.options.Budget && pause.Err(ctx) == nil
}

// beginWalks starts most walks at children of the population. The last of many starts afresh, so that it stays varied.
func (s *search) beginWalks(length int64) {
	for number, w := range s.walks {
		var start graph.Sequence
		switch members := len(s.population.members); {
		case members == 0 && number < fewWalks:
			start = s.result.Solution.Sequence
		case members < 2 || number == manyWalks-1:
			start = s.population.randomStart(w.rng)
		default:
			start = s.population.child(w.rng)
		}
		w.begin(start, length)
	}
}

// endWalks offers each walk's best schedule to the population.
func (s *search) endWalks() {
	var found []general.Timetable
	for _, w := range s.walks {
		found = append(found, s.shop.Time(general.Solution{Sequence: w.best, Machine: s.shop.Machine}))
	}
	s.population.add(found)
}

// round gives each walk its quota of steps, as far as the budget goes. One that the context cuts short does not count.
func (s *search) round(ctx context.Context) {
	quota := max(roundWork/stepWork(s.shop.Instance, s.options.Removals)/int64(len(s.walks)), 1)
	quota = min(quota, s.walks[0].length-s.walks[0].steps)
	left := s.options.Budget - s.result.Steps
	share := func(number int) int64 { return max(min(quota, left-quota*int64(number)), 0) }

	var group errgroup.Group
	group.SetLimit(max(s.options.Workers, 1))
	for number, w := range s.walks {
		group.Go(func() error { return w.run(ctx, share(number), s.options.Bound) })
	}
	if group.Wait() != nil {
		return
	}

	for number, w := range s.walks {
		if s.result.Value > s.options.Bound {
			s.count(w, share(number))
		}
	}
	if s.options.Progress != nil {
		s.options.Progress(s.result)
	}
}

// count adds a walk's part of a round to the result. Earlier copies of the result stay as they are.
func (s *search) count(w *walk, steps int64) {
	r := &s.result
	for _, record := range w.records {
		if record.Value < r.Value {
			overall := general.Record{Iteration: r.Steps + record.Iteration, Value: record.Value}
			r.Records = append(slices.Clip(r.Records), overall)
			r.Solution.Sequence, r.Value = slices.Clone(w.best), record.Value
		}
		if r.Value <= s.options.Bound {
			steps = record.Iteration
		}
	}
	r.Steps += steps
}

// stepWork is about what a step costs, in cells of the table of latest starts.
func stepWork(in *instances.Instance, removals int) int64 {
	insertions := min(cmp.Or(removals, mostRemovals/2), len(in.Jobs))
	return int64(insertions) * int64(in.OperationCount()) * int64(min(len(in.Jobs), mostColumns)+50)
}

// StepSeconds is a rough guess at how long a step takes.
func StepSeconds(in *instances.Instance, removals int) float64 {
	return float64(stepWork(in, removals)) * 1e-9
}
