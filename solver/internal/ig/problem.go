package ig

import (
	"cmp"
	"context"
	"math"
	"math/rand/v2"
	"slices"

	"shoplab/instances"
	"shoplab/solver/internal/flow"
	"shoplab/solver/internal/general"
)

const noLimit = math.MaxInt64

// A problem is a shop as all walks see it. It never changes.
type problem struct {
	shop *general.Shop
	// first has the jobs in the order in which NEH takes them.
	first order
	// At most one of these is set: what the shop has in the way of a short cut.
	durations *durations
	gaps      *gaps

	removals    int
	polishes    bool // the order that is left after the removals
	temperature float64
	patience    int   // iterations without a record before a restart
	quota       int64 // a walk's steps in one round
}

func newProblem(ctx context.Context, shop *general.Shop, options Options) *problem {
	jobs := shop.Jobs()
	p := &problem{shop: shop, first: firstOrder(shop), removals: 4, patience: int(min(cube(jobs), math.MaxInt32))}
	p.temperature = options.Temperature * temperatureUnit(shop)
	switch shortCutFor(shop.Instance, shop.Objective) {
	case headsAndTails:
		p.durations, p.removals, p.polishes = newDurations(shop), 2, true
	case salesman:
		p.gaps, p.removals = newGaps(ctx, shop), 8
	case noShortCut:
	}
	p.removals = min(cmp.Or(options.Removals, p.removals), jobs)
	p.quota = max(roundWork/stepWork(shop.Instance, shop.Objective), 1)
	return p
}

func cube(n int) int64 { return int64(n) * int64(n) * int64(n) }

func (p *problem) newSearch(pacer *pacer, rng *rand.Rand) *search {
	s := &search{pacer: pacer, problem: p, rng: rng}
	s.descend = s.reinsertAll
	switch {
	case p.durations != nil:
		s.inserter = newTaillard(p.durations)
	case p.gaps != nil:
		s.inserter, s.descend = p.gaps, newTour(p.gaps, pacer).descend
	default:
		s.inserter = newPlain(p.shop, rng)
	}
	return s
}

// firstOrder has the longest jobs first for the makespan. Otherwise it goes by due
// dates, and then by the weighted shortest time.
func firstOrder(shop *general.Shop) order {
	jobs, times := make([]int32, shop.Jobs()), make([]float64, shop.Jobs())
	for job := range jobs {
		jobs[job], times[job] = int32(job), float64(shop.Instance.JobTime(job)+1)
	}
	slices.SortStableFunc(jobs, func(a, b int32) int {
		if shop.Objective == instances.Makespan {
			return cmp.Or(cmp.Compare(shop.Release[a], shop.Release[b]), cmp.Compare(times[b], times[a]))
		}
		return cmp.Or(
			cmp.Compare(shop.Due[a], shop.Due[b]),
			cmp.Compare(float64(shop.Weight[b])/times[b], float64(shop.Weight[a])/times[a]),
		)
	})
	return order{jobs, shop.Time(flow.SolutionOf(shop, jobs)).Value}
}

// temperatureUnit is the paper's tenth of the mean duration, in the objective's terms.
func temperatureUnit(shop *general.Shop) float64 {
	var weight, work int64
	for job := range shop.Jobs() {
		weight, work = weight+shop.Weight[job], work+shop.Instance.JobTime(job)
	}
	unit := float64(work) / float64(10*shop.Ops())
	switch {
	case shop.Objective.Term() == instances.LateTerm:
		return float64(weight) / float64(4*shop.Jobs())
	case shop.Objective.Sum():
		// A change delays about half of the jobs.
		return unit * float64(weight) / 2
	}
	return unit
}

// A shortCut is a way to try all places for a job at the cost of one.
type shortCut int

const (
	noShortCut shortCut = iota
	headsAndTails
	salesman
)

// mostCities and mostGapWork keep the matrix of gaps small and quick to fill.
const (
	mostCities  = 2000
	mostGapWork = 100_000_000
)

func shortCutFor(in *instances.Instance, objective instances.Objective) shortCut {
	if objective != instances.Makespan || !startsAtOnce(in.Parts()) {
		return noShortCut
	}
	var work int64
	for j, job := range in.Jobs {
		// A job does not queue for a machine on which it takes no time.
		if slices.ContainsFunc(job.Operations, func(op instances.Operation) bool { return op.Duration == 0 }) {
			return noShortCut
		}
		work += in.JobTime(j)
	}
	jobs := int64(len(in.Jobs))
	switch {
	case in.Kind != instances.NoWait && work <= math.MaxInt32:
		return headsAndTails
	case in.Kind == instances.NoWait && jobs <= mostCities && jobs*int64(in.OperationCount()) <= mostGapWork:
		return salesman
	}
	return noShortCut
}

func startsAtOnce(has instances.Parts) bool {
	return !has.Releases && !has.MachineReleases && !has.Setups
}

// stepWork is about what a step costs, in units of one head in Taillard's acceleration.
func stepWork(in *instances.Instance, objective instances.Objective) int64 {
	jobs, ops := int64(len(in.Jobs)), int64(in.OperationCount())
	switch shortCutFor(in, objective) {
	case headsAndTails:
		return ops + 5*jobs + 50
	case salesman:
		return jobs + 50
	case noShortCut:
	}
	return placeWork*ops*min(jobs, int64(2*reach(in)))/2 + 50
}

// StepSeconds is a cautious guess at how long a step takes.
func StepSeconds(in *instances.Instance, objective instances.Objective) float64 {
	return float64(stepWork(in, objective)) * 2e-9
}
