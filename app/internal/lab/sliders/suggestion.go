package sliders

import (
	"shoplab/instances"
	"shoplab/solver"
)

// mostJobsForIG is the largest job shop in which BenchmarkSums shows iterated greedy ahead of tabu search.
const mostJobsForIG = 100

// Suggested returns the search that the benchmarks show to be best for the shop and the objective. It is
// empty for the paper's own problem, for an easy one, and where no benchmark decides.
func (s *Sliders) Suggested() solver.Method {
	shop, objective := s.core.Shop, s.settings.Objective
	if !shop.BeyondThePaper(objective) || shop.Problem(objective).Easy {
		return ""
	}
	switch ig, tabu := s.Objection(solver.IG) == "", s.Objection(solver.Tabu) == ""; {
	case ig && tabu:
		return betterSearch(s.core.Instance())
	case ig:
		return solver.IG
	case tabu:
		return solver.Tabu
	}
	return ""
}

// betterSearch chooses for a shop that both iterated greedy and tabu search take.
func betterSearch(in *instances.Instance) solver.Method {
	if _, err := in.As(instances.Permutation); err == nil {
		return "" // in a flow shop, only tabu search lets jobs overtake, and either may win
	}
	if len(in.Jobs) > mostJobsForIG {
		return solver.Tabu
	}
	return solver.IG
}
