package exact

import (
	"context"
	"slices"

	"shoplab/solver/internal/tabu"
)

// patience is below that of a long tabu search, so that a short one still relinks.
const patience = 20

// searchLocally spends about the given work on a fresh tabu search.
func (r *run) searchLocally(ctx context.Context, work int64) {
	price := max(UnitsPerSecond/tabu.Budget(r.shop, 1), 1) // of an iteration
	work = min(work, r.options.Budget-r.Work)
	with := func(found tabu.Result) Result {
		next := r.Result
		next.Records = slices.Clone(next.Records)
		for _, record := range found.Records {
			if record.Value < next.Value {
				next.Solution, next.Value = found.Solution, record.Value
				at := r.Work + min(record.Iteration*price, work)
				next.Records = append(next.Records, Record{at, next.Value, next.Bound})
			}
		}
		next.Work += min(found.Iterations*price, work)
		return next
	}
	options := tabu.Options{
		Seed: r.options.Seed + uint64(r.Work), Budget: (work-1)/price + 1, Workers: r.options.Workers,
		Tenure: tabu.DefaultTenure, Patience: patience, Bound: r.Bound,
	}
	if r.options.Progress != nil {
		options.Progress = func(found tabu.Result) { r.report(with(found)) }
	}
	r.Result = with(tabu.Solve(ctx, r.shop, options))
	r.report(r.Result)
}
