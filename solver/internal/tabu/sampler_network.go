package tabu

import (
	"slices"

	"shoplab/solver/internal/general"
)

// With precedence between jobs, an operation seldom gets far alone. These moves
// take along the relatives that stand in its way, of whichever job.

// carryReach is how much further than other moves one may go: it must pass whole chains.
const carryReach = 6

// carry stands in for a move that was refused. It brings second forward, to before
// first or further, or puts first back.
func (s *sampler) carry(first, second general.Op) bool {
	if !s.shop.Linked() || !s.trial.Empty() {
		return false
	}
	places := s.distance() + s.below(carryReach)
	if s.chance(50) {
		return s.carryEarlier(second, s.g.Begin(s.along(second, -places)))
	}
	return s.carryLater(first, s.g.End(s.along(first, places)))
}

// carryEarlier takes op and its ancestors ahead of all else that begins from a time on.
func (s *sampler) carryEarlier(op general.Op, time int64) (moved bool) {
	g := s.g
	inTheWay := func(other general.Op) bool { return other != general.None && g.Begin(other) >= time }
	s.gatherCarried(op, s.shop.JobPred, s.shop.OtherPreds, inTheWay)
	for _, member := range s.carried {
		after := g.MachinePred(member)
		for inTheWay(after) && !s.isCarried[after] {
			after = g.MachinePred(after)
		}
		moved = s.putAfter(member, after) || moved
	}
	s.clearCarried()
	return moved
}

// carryLater takes op and its descendants behind all else that has ended by a time.
func (s *sampler) carryLater(op general.Op, time int64) (moved bool) {
	g := s.g
	inTheWay := func(other general.Op) bool { return other != general.None && g.End(other) <= time }
	s.gatherCarried(op, s.shop.JobSucc, s.shop.OtherSuccs, inTheWay)
	for _, member := range slices.Backward(s.carried) {
		after := member
		for next := g.MachineSucc(after); inTheWay(next) && !s.isCarried[next]; next = g.MachineSucc(next) {
			after = next
		}
		moved = s.putAfter(member, after) || moved
	}
	s.clearCarried()
	return moved
}

// gatherCarried lists, in the graph's order, op and those in the way to which arcs lead from it.
func (s *sampler) gatherCarried(
	op general.Op, inJob []general.Op, inOthers func(general.Op) []general.Op, inTheWay func(general.Op) bool,
) {
	include := func(relative general.Op) {
		if inTheWay(relative) && !s.isCarried[relative] {
			s.carried, s.isCarried[relative] = append(s.carried, relative), true
		}
	}
	include(op)
	for i := 0; i < len(s.carried); i++ { //nolint:intrange // the list grows meanwhile
		include(inJob[s.carried[i]])
		for _, relative := range inOthers(s.carried[i]) {
			include(relative)
		}
	}
	slices.SortFunc(s.carried, s.g.Compare)
}

func (s *sampler) clearCarried() {
	for _, member := range s.carried {
		s.isCarried[member] = false
	}
	s.carried = s.carried[:0]
}
