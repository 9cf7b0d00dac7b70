package tabu

import (
	"context"
	"math"
	"slices"
	"sync"
	"time"

	"shoplab/solver/internal/general"
)

// The values that suit most shops.
const (
	DefaultTenure   = 7
	DefaultPatience = 50
)

const (
	// MaxElite bounds the elite, and with it the tasks under way.
	MaxElite     = 64
	peekInterval = 200 * time.Millisecond
)

// Options steer Solve. All but Workers and Progress shape its result.
type Options struct {
	Seed     uint64
	Budget   int64 // iterations in all; 0 runs until the context ends
	Bound    int64 // a lower bound on the value, at which the search ends
	Tenure   int   // the least number of iterations for which a move stays tabu
	Patience int   // iterations per operation, without a record, that end one search
	Elite    int   // schedules kept, from 2 to 64; 0 chooses by the shop's size
	Workers  int
	// Progress, if set, is told the result so far, on Solve's goroutine.
	Progress func(Result)
}

// A Result is the best schedule found.
type Result struct {
	Solution general.Solution
	Value    int64
	// Iterations is the budget that repeats this result, however the run ended. It is 0
	// if the context ended before the first schedule of a large shop was settled.
	Iterations int64
	Records    []general.Record
}

// Solve searches until the budget is spent, the context ends or the value
// reaches the bound.
func Solve(ctx context.Context, shop *general.Shop, options Options) Result {
	starts := newStarts(ctx, shop, options.Workers)
	return follow(ctx, newPlan(starts, options), starts, options)
}

// A planner decides what to search next. It sees only the tasks' results, in the
// order of the tasks, and neither the clock nor the budget: that is why a budget
// can repeat a timed run.
type planner interface {
	// ahead is how many tasks may be under way, and so the most cores that help.
	ahead() int
	next() *task
	// accept takes a task's result, with the iterations of all tasks up to it.
	accept(m *member, now int64)
}

// follow does a plan's tasks. They run side by side but count in the order in
// which they were planned, as if one worker had done them. What lies beyond the
// first unfinished one is dropped.
func follow(ctx context.Context, plan planner, starts *starts, options Options) Result {
	result := Result{Solution: starts.first, Value: starts.value, Records: []general.Record{{Value: starts.value}}}
	if starts.cut {
		return result
	}
	result.Iterations, result.Records[0].Iteration = 1, 1
	if options.Budget == 0 {
		options.Budget = math.MaxInt64
	}
	shop, bound, poll := starts.shop, options.Bound, max(pollWork/iterationWork(starts.shop), 1)
	queue, stop := startWorkers(ctx, shop, bound, options.Workers)
	defer stop()
	var pending []*task
	for result.Value > bound && result.Iterations < options.Budget {
		left := options.Budget - result.Iterations
		for len(pending) < plan.ahead() {
			t := plan.next()
			if result.Iterations == 1 && len(pending) == 0 {
				// On the largest shops no other task gets a turn.
				t.resume(starts.first)
			}
			t.limit, t.poll, t.outcomes = min(left, math.MaxInt32), poll, make(chan outcome, 2)
			pending = append(pending, t)
			queue <- t
		}
		o := await(pending[0], result, options)
		if o.iterations > left {
			// Earlier tasks used more than was known when this one began.
			pending[0].limit = left
			o = pending[0].run(ctx, shop, NewWalker(shop), bound)
		}
		result = result.with(o)
		if o.cut {
			break
		}
		pending = pending[1:]
		plan.accept(o.best, result.Iterations)
		if options.Progress != nil {
			options.Progress(result)
		}
	}
	return result
}

// await returns a task's outcome, and reports progress while a long one runs.
func await(t *task, before Result, options Options) outcome {
	ticker := time.NewTicker(peekInterval)
	defer ticker.Stop()
	for {
		select {
		case <-ticker.C:
			t.peek.Store(options.Progress != nil)
		case o := <-t.outcomes:
			if o.finished {
				return o
			}
			if o.iterations <= options.Budget-before.Iterations {
				options.Progress(before.with(o))
			}
		}
	}
}

// with returns the result after one more task, and leaves r as it is.
func (r Result) with(o outcome) Result {
	r.Records = slices.Clip(r.Records)
	for _, record := range o.records {
		if record.Value < r.Value {
			record.Iteration += r.Iterations
			r.Records = append(r.Records, record)
			r.Solution, r.Value = o.best.Solution, record.Value
		}
	}
	r.Iterations += o.iterations
	return r
}

// startWorkers returns a queue that never blocks, and a function that ends the
// workers and waits for them.
func startWorkers(ctx context.Context, shop *general.Shop, bound int64, workers int) (chan<- *task, func()) {
	ctx, cancel := context.WithCancel(ctx)
	queue := make(chan *task, MaxElite)
	var group sync.WaitGroup
	for range min(max(workers, 1), MaxElite) {
		group.Go(func() {
			var search Walker
			for t := range queue {
				if search == nil && ctx.Err() == nil {
					search = NewWalker(shop)
				}
				t.outcomes <- t.run(ctx, shop, search, bound)
			}
		})
	}
	return queue, func() {
		cancel()
		close(queue)
		group.Wait()
	}
}
