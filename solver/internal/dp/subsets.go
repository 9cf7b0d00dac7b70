package dp

import (
	"math/bits"

	"shoplab/solver/internal/general"
)

// subsets is the recursion for any objective on one machine. A state is a set of jobs,
// a bit for each, and its value the least that they cost if they come before all others.
// Whichever of them is last ends when their work does, whatever the order of the rest.
type subsets struct {
	shop      *general.Shop
	durations []int64
	// waitsFor has each job's predecessors as a set. A set that lacks one is unreachable.
	waitsFor []int
	// named is set if the jobs' names are short enough to write sets with.
	named bool
}

// newSubsets may get more jobs than a set has bits. Such a plan is only ever refused.
func newSubsets(shop *general.Shop) *subsets {
	s := &subsets{shop: shop, waitsFor: make([]int, shop.Jobs()), named: hasShortNames(shop)}
	for job := range shop.Jobs() {
		s.durations = append(s.durations, duration(shop, job))
		for _, before := range shop.OtherPreds(shop.First[job]) {
			s.waitsFor[job] |= 1 << shop.Job[before]
		}
	}
	return s
}

func (s *subsets) over() string { return "subsets" }

func (s *subsets) states() count { return powerOfTwo(s.shop.Jobs()) }

func (s *subsets) work(set int) (sum int64) {
	for rest := uint(set); rest != 0; rest &= rest - 1 {
		sum += s.durations[bits.TrailingZeros(rest)]
	}
	return sum
}

func (s *subsets) choices(set int, list []choice) []choice {
	end := s.work(set)
	for rest := uint(set); rest != 0; rest &= rest - 1 {
		job := bits.TrailingZeros(rest)
		if s.waitsFor[job]&^set == 0 {
			list = append(list, choice{job: job, from: set &^ (1 << job), to: set, cost: s.shop.Cost(job, end)})
		}
	}
	return list
}

func (s *subsets) goal(*Table) int { return 1<<s.shop.Jobs() - 1 }

func (s *subsets) solution(way []choice) general.Solution {
	solution := general.Solution{Machine: s.shop.Machine}
	for _, c := range way {
		solution.Sequence = append(solution.Sequence, s.shop.First[c.job])
	}
	return solution
}
