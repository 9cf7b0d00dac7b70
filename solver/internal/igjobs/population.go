package igjobs

import (
	"cmp"
	"math/rand/v2"
	"slices"

	"shoplab/solver/internal/dispatch"
	"shoplab/solver/internal/general"
	"shoplab/solver/internal/graph"
)

const populationSize = 8

// Two schedules are alike if their starts differ, on average, by less than this share of the mean duration.
const likeness = 0.4

// A population is the best schedules that are not alike, with the best first.
type population struct {
	shop    *general.Shop
	members []general.Timetable
}

// add lets schedules compete with the members.
func (p *population) add(newcomers []general.Timetable) {
	all := slices.Concat(newcomers, p.members)
	slices.SortStableFunc(all, func(a, b general.Timetable) int { return cmp.Compare(a.Value, b.Value) })
	p.members = nil
	for _, candidate := range all {
		isAlike := func(member general.Timetable) bool { return p.alike(member, candidate) }
		if len(p.members) < populationSize && !slices.ContainsFunc(p.members, isAlike) {
			p.members = append(p.members, candidate)
		}
	}
}

func (p *population) alike(a, b general.Timetable) bool {
	var distance float64
	for o, start := range a.Starts {
		distance += float64(max(start-b.Starts[o], b.Starts[o]-start))
	}
	return distance < likeness*p.shop.MeanDuration()*float64(p.shop.Ops())
}

// child gives each job its starts in one of two members, and puts the operations in the order of these.
func (p *population) child(rng *rand.Rand) graph.Sequence {
	parents := rng.Perm(len(p.members))
	starts, others := slices.Clone(p.members[parents[0]].Starts), p.members[parents[1]].Starts
	for job := range p.shop.Jobs() {
		if rng.IntN(2) == 0 {
			from, to := p.shop.First[job], p.shop.First[job+1]
			copy(starts[from:to], others[from:to])
		}
	}
	return p.shop.ByStart(starts)
}

// randomStart dispatches the jobs by random priorities.
func (p *population) randomStart(rng *rand.Rand) graph.Sequence {
	priorities := make([]int64, p.shop.Jobs())
	for job := range priorities {
		priorities[job] = rng.Int64()
	}
	return dispatch.ByPriority(p.shop.Shop, priorities)
}
