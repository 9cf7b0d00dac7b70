package judge

import (
	"context"
	"encoding/binary"
	"fmt"
	"math"
	"slices"

	"shoplab/solver/internal/bottleneck"
	"shoplab/solver/internal/graph"
)

// Bottleneck takes any of the machines that tie, and any best order of a subproblem. If the
// procedure re-optimises, so may the schedule: any machine at any time, as often as it likes or never.
func Bottleneck(cycles int) Judge {
	return func(ctx context.Context, c *Case) (*Slip, error) {
		s := shifting{Case: c, budget: budget{ctx: ctx}, board: bottleneck.NewBoard(ctx, c.Shop), depth: -1}
		for machine := range c.Shop.Machines() {
			s.wanted = append(s.wanted, c.orderOn(int32(machine)))
		}
		// The procedure's own schedule needs no search, however large the shop.
		own := c.Shop.Greedy(bottleneck.Solve(ctx, c.Shop, cycles, nil).Sequence)
		if slices.Equal(c.Shop.Time(own).Starts, c.Starts) {
			return nil, nil
		}
		open := make([][]graph.Op, len(s.wanted))
		s.seen = map[string]bool{}
		reached := s.reach(open)
		if !reached && cycles > 0 {
			s.seen, s.reoptimises = map[string]bool{}, true
			reached = s.reach(open)
		}
		if reached {
			return c.against(c.Shop.ByStart(c.Starts), c.job), nil
		}
		if cycles > 0 && s.furthest != nil {
			s.furthest.Message += " Re-optimising does not lead to the schedule's orders either."
		}
		return s.furthest, s.err
	}
}

type shifting struct {
	*Case
	budget
	board       *bottleneck.Board
	wanted      [][]graph.Op // by machine
	reoptimises bool
	seen        map[string]bool
	// furthest is the slip of the latest round that is reached without re-optimising.
	furthest *Slip
	depth    int
}

// reach reports whether the procedure can go on from some machines' orders to the schedule's.
func (s *shifting) reach(orders [][]graph.Op) bool {
	if slices.EqualFunc(orders, s.wanted, slices.Equal) {
		return true
	}
	if !s.isNew(orders, nil) {
		return false
	}
	value := s.board.Set(orders)
	for _, worst := range s.bottlenecks(orders) {
		if !s.reoptimises {
			s.explain(orders, worst)
		}
		if s.sequence(orders, worst, math.MaxInt64) {
			return true
		}
	}
	for machine, order := range orders {
		if order == nil || !s.reoptimises {
			continue
		}
		others := with(orders, machine, nil)
		if s.isNew(others, fmt.Append(nil, machine, value)) {
			s.board.Set(others)
			if s.sequence(others, s.board.Subproblem(machine), value) {
				return true
			}
		}
	}
	return false
}

// isNew notes a state: the orders, and a key for what else there is to it.
func (s *shifting) isNew(orders [][]graph.Op, key []byte) bool {
	const visits = 4 // of each operation, to time a state and solve its subproblems
	key = append(key, 0)
	for _, op := range slices.Concat(orders...) {
		key = binary.AppendUvarint(key, uint64(op))
	}
	seen := s.seen[string(key)]
	s.seen[string(key)] = true
	return s.spend(visits*s.Shop.Ops()) && !seen
}

// bottlenecks solves the open machines under the orders on the board, and keeps the worst.
func (s *shifting) bottlenecks(orders [][]graph.Op) (worst []bottleneck.Subproblem) {
	for machine, order := range orders {
		if len(order) == len(s.wanted[machine]) {
			continue
		}
		switch solved := s.board.Subproblem(machine); {
		case len(worst) == 0 || solved.Value > worst[0].Value:
			worst = []bottleneck.Subproblem{solved}
		case solved.Value == worst[0].Value:
			worst = append(worst, solved)
		}
	}
	return worst
}

// sequence tries a subproblem's best orders that keep the value within a limit.
func (s *shifting) sequence(orders [][]graph.Op, solved bottleneck.Subproblem, limit int64) bool {
	wanted := s.wanted[solved.Machine]
	for best := range s.board.BestOrders(solved, wanted, func() bool { return s.spend(1) }) {
		s.spend(2 * s.Shop.Ops())
		s.board.Set(orders)
		fixed := s.board.Fix(best)
		if !s.reoptimises && !slices.Equal(fixed, wanted) {
			continue
		}
		next := with(orders, solved.Machine, fixed)
		if s.board.Set(next) <= limit && s.reach(next) {
			return true
		}
	}
	return false
}

func with(orders [][]graph.Op, machine int, order []graph.Op) [][]graph.Op {
	orders = slices.Clone(orders)
	orders[machine] = order
	return orders
}

// explain notes the slip if the schedule's order is not among a bottleneck's best.
func (s *shifting) explain(orders [][]graph.Op, worst bottleneck.Subproblem) {
	wanted, round := s.wanted[worst.Machine], 1
	for _, order := range orders {
		round += min(len(order), 1)
	}
	loss := s.board.ValueOf(worst, wanted) - worst.Value
	if loss <= 0 || round <= s.depth {
		return
	}
	names := func(order []graph.Op) string {
		var jobs []int
		for _, op := range order {
			jobs = append(jobs, int(s.Shop.Job[op]))
		}
		return s.names(jobs)
	}
	at := agreement(wanted, worst.Order)
	s.depth, s.furthest = round, s.slip([]graph.Op{wanted[at], worst.Order[at]},
		"In round %d, %s gives %s the order %s, not %s, whose Lmax is %s higher.",
		round, s.Method, s.machine(int32(worst.Machine)), names(worst.Order), names(wanted), s.time(loss))
}
