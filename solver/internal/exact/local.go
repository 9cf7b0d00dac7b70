package exact

import (
	"context"
	"slices"

	"shoplab/solver/internal/general"
	"shoplab/solver/internal/ig"
	"shoplab/solver/internal/tabu"
)

// patience is below that of a long tabu search, so that a short one still relinks.
const patience = 20

// searchLocally spends about the given work on a fresh start of the heuristic that suits the shop.
func (r *run) searchLocally(ctx context.Context, work int64) {
	switch {
	case suitsDense(r.shop):
		r.sampleDense(ctx, work/4+1) // they soon stop getting better
	case r.shop.Kind.OneOrder():
		r.searchGreedily(ctx, work)
	default:
		r.searchByTabu(ctx, work)
	}
	r.report(r.Result)
}

func (r *run) searchByTabu(ctx context.Context, work int64) {
	a := r.allow(work, UnitsPerSecond/tabu.Budget(r.shop, 1))
	with := func(found tabu.Result) Result { return a.after(found.Iterations, found.Solution, found.Records) }
	options := tabu.Options{
		Seed: r.options.Seed + uint64(r.Work), Budget: a.steps(), Workers: r.options.Workers,
		Tenure: tabu.DefaultTenure, Patience: patience, Bound: r.Bound,
	}
	if r.options.Progress != nil {
		options.Progress = func(found tabu.Result) { r.report(with(found)) }
	}
	r.Result = with(tabu.Solve(ctx, r.shop, options))
}

func (r *run) searchGreedily(ctx context.Context, work int64) {
	a := r.allow(work, int64(UnitsPerSecond*ig.StepSeconds(r.shop.Instance, r.shop.Objective)))
	with := func(found ig.Result) Result { return a.after(found.Steps, found.Solution, found.Records) }
	options := ig.Options{
		Seed: r.options.Seed + uint64(r.Work), Budget: a.steps(), Workers: r.options.Workers,
		Temperature: ig.DefaultTemperature, Bound: r.Bound,
	}
	if r.options.Progress != nil {
		options.Progress = func(found ig.Result) { r.report(with(found)) }
	}
	r.Result = with(ig.Solve(ctx, r.shop, options))
}

// An allowance is the work that a heuristic may add to a result, and the price of each of its steps.
type allowance struct {
	before      Result
	work, price int64
}

func (r *run) allow(work, price int64) allowance {
	return allowance{r.Result, min(work, r.options.Budget-r.Work), max(price, 1)}
}

func (a allowance) steps() int64 { return (a.work-1)/a.price + 1 }

func (a allowance) workAt(step int64) int64 { return a.before.Work + min(step*a.price, a.work) }

// after returns the result with some steps paid for, and with those of the heuristic's records that beat it.
func (a allowance) after(steps int64, best general.Solution, records []general.Record) Result {
	next := a.before
	next.Records, next.Work = slices.Clone(next.Records), a.workAt(steps)
	for _, record := range records {
		if record.Value < next.Value {
			next.Solution, next.Value = best, record.Value
			next.Records = append(next.Records, Record{a.workAt(record.Iteration), record.Value, next.Bound})
		}
	}
	return next
}
