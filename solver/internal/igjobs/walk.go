package igjobs

import (
	"context"
	"math/rand/v2"

	"shoplab/internal/pause"
	"shoplab/solver/internal/general"
	"shoplab/solver/internal/graph"
	"shoplab/solver/internal/ig"
	"shoplab/solver/internal/portable"
)

const (
	// mostRemovals is how many jobs a step takes out at most, unless the options fix their number.
	mostRemovals = 6
	// neighbours is about how many jobs are close enough in time to trade places with one.
	neighbours = 15
	// cooling is the share of the temperature that is gone at the end of a walk.
	cooling = 0.7
)

// A walk is iterated greedy from one start, for a given number of steps.
type walk struct {
	inserter
	rng         *rand.Rand
	removals    int
	temperature float64
	jobs        []int // all of them, with those last removed in front

	steps, length int64
	current       orders
	currentValue  int64
	best          graph.Sequence
	bestValue     int64
	// records are those of the last round, and go by its steps.
	records []general.Record
}

func newWalk(shop *general.Shop, options ig.Options, number int) *walk {
	rng := rand.New(rand.NewPCG(options.Seed, uint64(number)))
	return &walk{
		inserter: inserter{schedule: newSchedule(shop), latest: newLatestStarts(shop)},
		rng:      rng, jobs: rng.Perm(shop.Jobs()),
		removals: options.Removals, temperature: options.Temperature * temperatureUnit(shop),
	}
}

// temperatureUnit is about what it costs if a few jobs each wait for one more operation.
// Where late jobs are counted, it is a part of one job.
func temperatureUnit(shop *general.Shop) float64 {
	var weight int64
	for _, w := range shop.Weight {
		weight += w
	}
	meanWeight := float64(weight) / float64(shop.Jobs())
	if countsLateJobs(shop) {
		return meanWeight / 4
	}
	return 2.5 * meanWeight * shop.MeanDuration()
}

func (w *walk) begin(start graph.Sequence, length int64) {
	w.load(start)
	w.steps, w.length, w.bestValue = 0, length, never
	w.accept()
}

// run takes some steps, or fewer if it reaches the bound. Once the context has ended, the walk is of no more use.
func (w *walk) run(ctx context.Context, steps, bound int64) error {
	w.records = w.records[:0]
	for step, record := int64(1), int64(never); step <= steps && record > bound; step++ {
		w.step(ctx)
		if err := ctx.Err(); err != nil {
			return err
		}
		if w.bestValue < record {
			record = w.bestValue
			w.records = append(w.records, general.Record{Iteration: step, Value: record})
		}
	}
	return nil
}

// step is one iteration. It draws the worst value that it would accept first, so that it can give up early.
func (w *walk) step(ctx context.Context) {
	w.steps++
	limit := w.currentValue + w.tolerance()
	w.set(w.current)
	for _, job := range w.destroy() {
		if pause.Err(ctx) != nil || !w.insert(job, limit) {
			return
		}
	}
	if w.value <= limit {
		w.accept()
	}
}

// tolerance exceeds a worsening with the chance exp(−worsening / temperature).
func (w *walk) tolerance() int64 {
	warmth := 1 - cooling*float64(w.steps)/float64(w.length)
	return int64(min(w.temperature*warmth*portable.Exponential(w.rng), never))
}

// destroy removes a few jobs at random, and returns them.
func (w *walk) destroy() []int {
	removals := w.removals
	if removals == 0 {
		removals = 1 + w.rng.IntN(mostRemovals)
	}
	removed := w.jobs[:min(removals, len(w.jobs))]
	for i := range removed {
		other := w.draw(i)
		w.jobs[i], w.jobs[other] = w.jobs[other], w.jobs[i]
		w.remove(w.jobs[i])
	}
	w.time()
	return removed
}

// draw picks a place in jobs behind those already removed. Among many jobs, it favours
// those that ended at about the same time as the first, as only they can trade places.
func (w *walk) draw(removed int) int {
	anyPlace := func() int { return removed + w.rng.IntN(len(w.jobs)-removed) }
	distance := func(place int) int64 {
		gap := w.end[w.shop.Last(w.jobs[place])] - w.end[w.shop.Last(w.jobs[0])]
		return max(gap, -gap)
	}
	nearest := anyPlace()
	for try := 1; removed > 0 && try < len(w.jobs)/neighbours; try++ {
		if place := anyPlace(); distance(place) < distance(nearest) {
			nearest = place
		}
	}
	return nearest
}

func (w *walk) accept() {
	w.current.set(w.orders)
	w.currentValue = w.value
	if w.value < w.bestValue {
		w.best, w.bestValue = append(w.best[:0], w.sequence...), w.value
	}
}
