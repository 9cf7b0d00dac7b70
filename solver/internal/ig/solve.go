package ig

import (
	"context"
	"iter"
	"math"
	"math/rand/v2"
	"slices"
	"sync"

	"shoplab/internal/pause"
	"shoplab/solver/internal/flow"
	"shoplab/solver/internal/general"
)

// DefaultTemperature suits most shops.
const DefaultTemperature = 0.7

const (
	// walkCount does not go by the cores, so that the result does not either.
	walkCount = 2
	// roundWork is done in about a hundredth of a second.
	roundWork = 5_000_000
)

// Options steer Solve. All but Workers and Progress shape its result.
type Options struct {
	Seed        uint64
	Budget      int64   // steps in all; 0 runs until the context ends
	Bound       int64   // a lower bound on the value, at which the search ends
	Removals    int     // jobs removed in each iteration; 0 chooses by the shop
	Temperature float64 // in tenths of the mean duration, as in the paper
	Workers     int
	// Progress, if set, is told the result so far, on Solve's goroutine.
	Progress func(Result)
}

// A Result is the best schedule found.
type Result struct {
	Solution general.Solution
	Value    int64
	// Steps is the budget that repeats this result, however the run ended. A step is
	// to find one job's best place, or about as much other work.
	Steps   int64
	Records []general.Record
}

// Solve searches the orders of a flow shop's jobs until the budget is spent, the context
// ends or the value reaches the bound.
//
// The walks run side by side for a round, and then share their best order. Their steps count
// as if they had taken turns, and only whole rounds see the clock: so a budget repeats a timed run.
func Solve(ctx context.Context, shop *general.Shop, options Options) Result {
	if options.Budget == 0 {
		options.Budget = math.MaxInt64
	}
	p := newProblem(ctx, shop, options)
	result := Result{
		Solution: flow.SolutionOf(shop, p.first.jobs), Value: p.first.value, Steps: 1,
		Records: []general.Record{{Iteration: 1, Value: p.first.value}},
	}
	walks := make([]walk, walkCount)
	for number := range walks {
		onOwnGoroutine(func() { walks[number] = newWalk(p, number, options) })
		defer onOwnGoroutine(walks[number].stop)
	}
	for result.Value > options.Bound && result.Steps < options.Budget && pause.Err(ctx) == nil {
		left := options.Budget - result.Steps
		for _, w := range walks {
			w.steps, w.quota, w.records = 0, min(p.quota, left), w.records[:0]
			left -= w.quota
		}
		runRound(walks, options.Workers)
		for _, w := range walks {
			if result.Value > options.Bound {
				result.add(w.pacer, shop)
			}
		}
		shareBest(walks)
		if options.Progress != nil {
			options.Progress(result)
		}
	}
	return result
}

// add counts a walk's part of a round. Earlier copies of the result stay as they are.
func (r *Result) add(walk *pacer, shop *general.Shop) {
	if walk.best.value < r.Value {
		r.Records, r.Solution = slices.Clip(r.Records), flow.SolutionOf(shop, walk.best.jobs)
	}
	for _, record := range walk.records {
		if record.Value < r.Value {
			record.Iteration += r.Steps
			r.Records, r.Value = append(r.Records, record), record.Value
		}
	}
	r.Steps += walk.steps
}

// A walk is a search as a coroutine.
type walk struct {
	*pacer
	resume func() (struct{}, bool)
	stop   func()
}

func newWalk(p *problem, number int, options Options) walk {
	w := walk{pacer: &pacer{bound: options.Bound}}
	w.best.set(p.first)
	w.resume, w.stop = iter.Pull(func(pause func(struct{}) bool) {
		w.pause = pause
		if number > 0 && p.durations != nil {
			widenBeams(p.durations, w.pacer)
		}
		p.newSearch(w.pacer, rand.New(rand.NewPCG(options.Seed, uint64(number)))).iteratedGreedy()
	})
	return w
}

// onOwnGoroutine calls f, and waits. The caller's goroutine may be locked to its thread, as
// the program's first is, and a coroutine cannot pass between such a goroutine and others.
func onOwnGoroutine(f func()) {
	var group sync.WaitGroup
	group.Go(f)
	group.Wait()
}

func runRound(walks []walk, workers int) {
	var group sync.WaitGroup
	for _, w := range walks {
		switch {
		case w.quota == 0:
		case workers > 1:
			group.Go(func() { w.resume() })
		default:
			onOwnGoroutine(func() { w.resume() })
		}
	}
	group.Wait()
}

func shareBest(walks []walk) {
	for _, w := range walks {
		for _, other := range walks {
			w.learn(other.best)
		}
	}
}
