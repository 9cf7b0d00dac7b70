package marking

import (
	"context"
	"fmt"
	"math"

	"shoplab/instances"
	"shoplab/solver"
)

// An Optimum is what has been proved about a shop's best value, which lies from Bound to Best.
type Optimum struct {
	solver.Proved
	// Best is the value of a schedule that has passed the verifier.
	Best int64
}

// Prove returns what [solver.Prove] shows.
func Prove(
	ctx context.Context, in *instances.Instance, objective instances.Objective, options solver.ProofOptions,
) (Optimum, error) {
	known := Optimum{Proved: solver.Proved{Objective: objective, Bound: math.MinInt64}, Best: math.MaxInt64}
	result, err := solver.Prove(ctx, in, objective, options)
	if err != nil {
		return known, err
	}
	known.Bound = result.LowerBound
	return known.With(result.BestRun().Value()), nil
}

// With returns what is known once a feasible schedule has that value.
func (o Optimum) With(value int64) Optimum {
	o.Best = min(o.Best, value)
	o.Attained = o.Best <= o.Bound
	return o
}

// In converts from one shop's ticks to those of its copy with more decimals, as a schedule's file may bring.
func (o Optimum) In(finer, in *instances.Instance) Optimum {
	for range o.Objective.Decimals(finer) - o.Objective.Decimals(in) {
		o.Bound, o.Best = 10*o.Bound, 10*o.Best
	}
	return o
}

// Range returns words such as "the optimum is between 7 and 9".
func (o Optimum) Range(in *instances.Instance) string {
	return fmt.Sprintf("the optimum is between %s and %s",
		o.Objective.Format(in, o.Bound), o.Objective.Format(in, o.Best))
}
