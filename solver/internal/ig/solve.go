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
	// stintWork is done in about a hundredth of a second.
	stintWork = 5_000_000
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
// The walks run side by side for a stint, and then share their best order. Their steps count
// as if they had taken turns, and only whole stints see the clock: so a budget repeats a timed run.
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
		aside(func() { walks[number] = newWalk(p, number, options) })
		defer aside(walks[number].stop)
	}
	for result.Value > options.Bound && result.Steps < options.Budget && pause.Err(ctx) == nil {
		left := options.Budget - result.Steps
		for _, w := range walks {
			w.steps, w.stint, w.records = 0, min(p.stint, left), w.records[:0]
			left -= w.stint
		}
		runStints(walks, options.Workers)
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

// add counts a stint. Earlier copies of the result stay as they are.
func (r *Result) add(stint *pacer, shop *general.Shop) {
	if stint.best.value < r.Value {
		r.Records, r.Solution = slices.Clip(r.Records), flow.SolutionOf(shop, stint.best.jobs)
	}
	for _, record := range stint.records {
		if record.Value < r.Value {
			record.Iteration += r.Steps
			r.Records, r.Value = append(r.Records, record), record.Value
		}
	}
	r.Steps += stint.steps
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

// aside calls f on a goroutine of its own, and waits. The caller's may be locked to its thread, as
// the program's first is, and a coroutine cannot pass between such a goroutine and others.
func aside(f func()) {
	var group sync.WaitGroup
	group.Go(f)
	group.Wait()
}

func runStints(walks []walk, workers int) {
	var group sync.WaitGroup
	for _, w := range walks {
		switch {
		case w.stint == 0:
		case workers > 1:
			group.Go(func() { w.resume() })
		default:
			aside(func() { w.resume() })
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
