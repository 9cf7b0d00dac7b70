package exact

import (
	"context"
	"math"
	"slices"

	"shoplab/internal/pause"
	"shoplab/solver/internal/general"
)

// UnitsPerSecond is about how much of a budget one core gets through in a second.
const UnitsPerSecond = 1_000_000

// Options steer Solve. All but Workers and Progress shape its result.
type Options struct {
	Seed uint64
	// Budget is the work in all; 0 runs until the context ends.
	Budget int64
	// Bound is a value that no schedule beats.
	Bound int64
	// From, if it has a sequence, is a known schedule.
	From    general.Solution
	Workers int
	// Progress, if set, is told the result so far, on Solve's goroutine.
	Progress func(Result)
}

// A Record is a better value or a higher bound.
type Record struct{ Work, Value, Bound int64 }

// A Result is the best schedule found, which is optimal if Value is Bound.
type Result struct {
	Solution     general.Solution
	Value, Bound int64
	// Work is the budget that repeats this result, however the run ended. It is 0 if the
	// context ended before the first schedule of a large shop was settled.
	Work     int64
	Failures int64
	Records  []Record
}

// A run is one call of Solve. Its plan depends on the results so far, and on
// neither the clock nor the budget: that is why a budget can repeat a timed run.
type run struct {
	Result
	shop    *general.Shop
	options Options
}

// longestWait is the most work that the portfolio gets for each unit of the heuristic.
const longestWait = 8

// Solve searches until it has a proof, the budget is spent or the context ends. A
// shop whose model would not fit in memory gets the heuristic alone.
func Solve(ctx context.Context, shop *general.Shop, options Options) Result {
	if options.Budget == 0 {
		options.Budget = math.MaxInt64
	}
	r := &run{Result: Result{Value: math.MaxInt64, Bound: options.Bound}, shop: shop, options: options}
	if options.From.Sequence != nil {
		r.offer(options.From)
	}
	if !fits(shop) {
		r.searchLocally(ctx, math.MaxInt64)
		return r.Result
	}
	length := 2 * int64(shop.Ops()) * int64(shop.Ops())
	r.searchLocally(ctx, length)
	if !r.goesOn(ctx) {
		return r.Result
	}
	solvers := newPortfolio(ctx, shop, options)
	for wait := int64(longestWait); r.goesOn(ctx); {
		length *= 2
		for until := r.Work + wait*length; r.Work < until && r.goesOn(ctx); {
			solvers.runRound(r)
			r.report(r.Result)
		}
		// The heuristic gets more of the work for as long as it finds the better schedules.
		if before := r.Value; r.goesOn(ctx) {
			r.searchLocally(ctx, length)
			if r.Value < before {
				wait = 1
			} else {
				wait = min(2*wait, longestWait)
			}
		}
	}
	return r.Result
}

func (r *run) goesOn(ctx context.Context) bool {
	return r.Value > r.Bound && r.Work < r.options.Budget && pause.Err(ctx) == nil
}

func (r *run) report(sofar Result) {
	if r.options.Progress != nil {
		sofar.Records = slices.Clip(sofar.Records)
		r.options.Progress(sofar)
	}
}

// offer keeps a schedule if it is better. It trusts only the evaluator.
func (r *run) offer(solution general.Solution) {
	if value := r.shop.Time(solution).Value; value < r.Value {
		r.Solution, r.Value = solution, value
		r.Records = append(r.Records, Record{r.Work, r.Value, r.Bound})
	}
}

// refute notes that no schedule has a value of target or less.
func (r *run) refute(target int64) {
	if target >= r.Value {
		panic("exact: a schedule that exists was refuted")
	}
	if target >= r.Bound {
		r.Bound = target + 1
		r.Records = append(r.Records, Record{r.Work, r.Value, r.Bound})
	}
}
