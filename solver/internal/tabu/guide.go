package tabu

import (
	"shoplab/solver/internal/commonality"
	"shoplab/solver/internal/graph"
)

// guide adds the penalties of commonalities to the estimates of moves.
type guide struct {
	penalties *commonality.Penalties
	scale     float64
	total     commonality.Weight // of the current schedule
	lowest    float64            // among this step's moves
	stretch   []graph.Op
}

func (s *classicSearch) Guide(penalties *commonality.Penalties) {
	s.guide = guide{penalties: penalties, scale: 1}
	if penalties != nil {
		s.guide.total = penalties.Total(graph.New(s.shop, s.sequence(s.order)))
	}
}

func (s *classicSearch) ScalePenalties(scale float64) { s.guide.scale = scale }

func (s *classicSearch) Penalty() float64 {
	return max(s.guide.penalties.Ticks(s.guide.total), 0) * s.guide.scale
}

func (s *classicSearch) penaltyChange(m move) commonality.Weight {
	return s.guide.penalties.ShiftChange(s.around(m), m.forward)
}

// weigh considers an allowed move. It leaves the cutoff open, because a penalty
// can make up for any estimate.
func (s *classicSearch) weigh(m move, estimate int64) {
	g := &s.guide
	change := g.penalties.Ticks(s.penaltyChange(m))
	switch cost := float64(estimate) + float64(change*g.scale); {
	case s.ties == 0 || cost < g.lowest:
		g.lowest, s.chosen, s.ties = cost, m, 1
	case cost == g.lowest:
		s.tie(m)
	}
}

// around lists the operations of a move with their margins.
func (s *classicSearch) around(m move) []graph.Op {
	ops := s.guide.stretch[:0]
	ops = append(ops, make([]graph.Op, commonality.Margin)...)
	for i, n := commonality.Margin-1, m.u.machPred; i >= 0 && n != s.none; i, n = i-1, n.machPred {
		ops[i] = n.operation
	}
	n := m.u
	for ; n != m.v.machSucc; n = n.machSucc {
		ops = append(ops, n.operation)
	}
	for range commonality.Margin {
		ops = append(ops, n.operation)
		if n != s.none {
			n = n.machSucc
		}
	}
	s.guide.stretch = ops
	return ops
}
