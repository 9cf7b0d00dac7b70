package tabu

import (
	"math"
	"math/rand/v2"
)

const (
	// The first round does this much work: on two cores of today a little less
	// than the default time.
	firstRound  = 11_000_000_000
	roundGrowth = 5
	// A round's elite has eliteScale times the square root of the tasks that fit.
	eliteScale = 0.55
	// widestSpacing is a share of the distance between unrelated schedules.
	widestSpacing = 0.5
	// fewTasks in a round are too few for an elite to converge, beyond the classic makespan.
	fewTasks = 100
)

// A plan relinks an elite, in rounds of growing length. A round begins with fresh
// random schedules and a wide spacing in the elite, which narrows to nothing by
// its end.
type plan struct {
	starts  *starts
	options Options
	rng     *rand.Rand
	elite   elite

	patience      int64
	begin, length int64 // of the round, in iterations
	size          int   // of the elite in this round
	fresh         int   // random starts that the round has yet to make
	spread        int64 // mean distance between unrelated good schedules
	// resumes is the share of tasks that go on from the best schedule. In a large
	// shop there is no time for another start to catch up.
	resumes float64
}

func newPlan(starts *starts, options Options) *plan {
	p := &plan{starts: starts, options: options, rng: rand.New(rand.NewPCG(options.Seed, 0))}
	p.patience = patienceOf(starts.shop, options.Patience)
	length := firstRound / iterationWork(starts.shop)
	if !starts.shop.Classic() {
		// Three rounds in that time, so that a run of two seconds converges too.
		length /= 1 + roundGrowth + roundGrowth*roundGrowth
	}
	p.startRound(0, length)
	return p
}

func (p *plan) startRound(now, length int64) {
	p.begin, p.length, p.size = now, max(length, 4*p.patience), p.options.Elite
	if p.size == 0 {
		p.size = eliteFor(p.length, p.patience)
	}
	p.fresh = p.size
	if shop := p.starts.shop; !shop.Classic() {
		tasks := max(p.length, firstRound/iterationWork(shop)) / p.patience
		p.resumes = min(fewTasks/float64(tasks), 1)
	}
}

// eliteFor returns how many schedules can converge in so many iterations.
func eliteFor(length, patience int64) int {
	return min(max(int(eliteScale*math.Sqrt(float64(length/patience))), 3), MaxElite)
}

func (p *plan) ahead() int {
	if p.resumes == 1 {
		return 2 // more would all do the same work
	}
	return p.size
}

func (p *plan) next() *task {
	t := newTask(p.rng.Uint64(), p.starts, p.options.Tenure, p.patience)
	if p.resumes > 0 && p.rng.Float64() < p.resumes {
		t.resume(p.starts.first)
		if len(p.elite.members) > 0 {
			t.resume(p.elite.members[0].Solution)
		}
		return t
	}
	if p.fresh > 0 || len(p.elite.members) < 2 {
		p.fresh--
		return t
	}
	a, b := p.elite.pair(p.rng)
	t.cross(p.starts, a, b)
	return t
}

func (p *plan) accept(m *member, now int64) {
	if now-p.begin >= p.length {
		p.startRound(now, roundGrowth*p.length)
	}
	left := 1 - float64(now-p.begin)/float64(p.length)
	p.elite.add(m, p.size, int64(float64(p.spread)*widestSpacing*left))
	if p.spread == 0 && len(p.elite.members) == p.size {
		p.spread = p.elite.meanDistance()
	}
}
