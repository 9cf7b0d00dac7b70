package core

import (
	"slices"

	"shoplab/instances"
)

// kindsOf leaves out the kinds that a shop cannot be. Those about routes need a job with two operations.
func kindsOf(in *instances.Instance) []instances.Kind {
	hasRoutes := in.OperationCount() > len(in.Jobs) && !in.IsProject()
	return slices.DeleteFunc(instances.Kinds(), func(kind instances.Kind) bool {
		if kind == in.Kind || kind == instances.Plain {
			return false
		}
		if kind != instances.Preemptive && !hasRoutes {
			return true
		}
		_, err := in.As(kind)
		return err != nil
	})
}

// Kinds returns those that the shop may be solved as.
func (s *Shop) Kinds() []instances.Kind { return s.kinds }

// KindMatters reports whether it is a flow shop, could be pre-emptive, or has a kind. A job
// shop is seldom meant as anything else.
func (s *Shop) KindMatters() bool {
	return s.parts.Kind != instances.Plain || slices.Contains(s.kinds, instances.Permutation) ||
		slices.Contains(s.kinds, instances.Preemptive)
}

// IsPreemptive reports whether it is pre-emptive.
func (s *Shop) IsPreemptive() bool { return s.parts.Kind == instances.Preemptive }

// HasOrders reports whether a schedule is an order on each machine, as moves and the disjunctive graph need.
func (s *Shop) HasOrders() bool { return !s.isProject && !s.IsPreemptive() }

// OrientsByHand reports whether its graph has edges that can each be given a direction of their own.
func (s *Shop) OrientsByHand() bool { return s.HasOrders() && !s.parts.Kind.OneOrder() }
