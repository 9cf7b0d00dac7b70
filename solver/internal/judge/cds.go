package judge

import (
	"context"
	"slices"

	"shoplab/solver/internal/graph"
	"shoplab/solver/internal/textbook"
)

// CDS keeps an order if one round can give it, and every round can give one that is no better.
func CDS(ctx context.Context, c *Case) (*Slip, error) {
	order, r := c.jobOrder(), rounds{Case: c, budget: budget{ctx: ctx}}
	makespan, nearest := r.makespan(order), []int(nil)
	var nearestRound int
	for round, times := range textbook.Rounds(c.Shop) {
		like := textbook.JohnsonsOrderLike(times, order)
		if nearest == nil || agreement(like, order) > agreement(nearest, order) {
			nearest, nearestRound = like, round
		}
	}
	if at := agreement(nearest, order); at < len(order) {
		return c.slip([]graph.Op{c.Shop.First[order[at]], c.Shop.First[nearest[at]]},
			"No round of %s gives the order %s. The nearest is round %d, with %s.",
			c.Method, c.names(order), nearestRound, c.names(nearest)), nil
	}
	for round, times := range textbook.Rounds(c.Shop) {
		like := textbook.JohnsonsOrderLike(times, order)
		if !r.canTake(makespan, times, like, 0) {
			return c.slip(nil, "%s prefers round %d (%s: makespan %s) to round %d (%s: makespan %s).", c.Method, round,
				c.names(like), c.time(r.makespan(like)), nearestRound, c.names(order), c.time(makespan)), r.err
		}
	}
	return c.against(textbook.InOrder(c.Shop, order), c.job), nil
}

type rounds struct {
	*Case
	budget
}

func (r *rounds) makespan(order []int) int64 {
	return r.Shop.Time(r.Shop.Greedy(textbook.InOrder(r.Shop, order))).Makespan
}

// canTake reports whether one of Johnson's orders takes at least so long. It must
// begin with the same jobs as the given one, of which so many are fixed.
func (r *rounds) canTake(makespan int64, times [][2]int64, order []int, fixed int) bool {
	if fixed == len(order) {
		return r.makespan(order) >= makespan
	}
	for i := fixed; i < len(order) && r.spend(r.Shop.Ops()); i++ {
		wanted := slices.Clone(order)
		wanted[fixed], wanted[i] = wanted[i], wanted[fixed]
		like := textbook.JohnsonsOrderLike(times, wanted)
		if agreement(like, wanted) > fixed && r.canTake(makespan, times, like, fixed+1) {
			return true
		}
	}
	return false
}
