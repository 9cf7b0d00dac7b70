package tabu

import (
	"math/rand/v2"

	"shoplab/instances"
	"shoplab/solver/internal/commonality"
	"shoplab/solver/internal/general"
)

// trials is how many moves a sampler tries in an iteration under a sum.
const trials = 2

// A sampler is the search for sums, where a move that helps one job delays others
// and no estimate from one tail serves. It draws moves from the critical paths of
// the jobs that cost, times each exactly, and takes it if it is not tabu and its
// loss is tolerated.
type sampler struct {
	walk
	trial     *general.Trial
	rng       *rand.Rand // on walk.random
	tolerance tolerance
	length    int64
	trials    int     // in an iteration
	unit      float64 // a typical duration

	// The current schedule.
	cost   float64
	costly []int32 // the jobs that matter; empty until they are asked for
	uses   int     // how many more trials may draw from the path

	priced commonality.Weight // the trial's change in penalty

	// Working memory of a move that carries relatives along.
	carried   []general.Op
	isCarried []bool // by Op; all false between moves
}

func newSampler(shop *general.Shop) *sampler {
	s := &sampler{walk: newWalk(shop), unit: max(shop.MeanDuration(), 1)}
	s.isCarried = make([]bool, len(shop.Duration))
	s.trials = int(max(iterationWork(shop)/trialWork(shop.Instance), 1))
	s.trial, s.rng = general.NewTrial(s.g), rand.New(&s.random)
	return s
}

func (s *sampler) Start(solution general.Solution, pace Pace, rng *rand.Rand) {
	s.start(solution, pace, rng)
	s.length = pace.Length
	s.tolerance = newTolerance(pace.StayNearStart, pace.Length*int64(s.trials), s.shop.Ops())
	s.cost, s.costly = s.steeringCost(), s.costly[:0]
}

func (s *sampler) Step() bool {
	if int64(s.iteration) >= s.length || !s.findCostly() {
		return false
	}
	s.iteration++
	s.tolerance.narrow(1 - float64(s.iteration)/float64(s.length))
	for i := 0; i < s.trials && s.findCostly(); i++ {
		s.try()
	}
	return true
}

func (s *sampler) findCostly() bool {
	if len(s.costly) == 0 {
		s.uses = 0
		for job := range s.shop.Jobs() {
			if s.g.Matters(job) {
				s.costly = append(s.costly, int32(job))
			}
		}
	}
	return len(s.costly) > 0
}

// try draws a move, and keeps it or takes it back.
func (s *sampler) try() {
	s.priced = 0
	if !s.propose() || s.isTabu() {
		s.trial.Revert()
		return
	}
	s.trial.Time()
	cost := s.steeringCost()
	if s.g.Value() >= s.record && !s.tolerance.takes(cost-s.cost+s.ticks(s.priced), s.rng) {
		s.trial.Revert()
		return
	}
	// The tenure lasts for as many trials, however many make an iteration.
	back := s.trial.FirstBack()
	*s.entry(back, s.g.MachineOf(back.Op)) = s.iteration + (s.expiry()-s.iteration)*trials/uint32(s.trials)
	s.trial.Keep()
	s.cost, s.costly, s.total = cost, s.costly[:0], s.total+s.priced
	if s.g.Value() < s.record {
		s.keep()
	}
}

// isTabu reports whether the trial's first move returns to a place lately left.
func (s *sampler) isTabu() bool {
	back := s.trial.FirstBack()
	if back.ChangesRoute() {
		return *s.order(s.shop.JobSeat(back.Op), s.g.JobPred(back.Op)) > s.iteration
	}
	now := s.g.Stay(back.Op)
	swapped := back.After != general.None && s.g.MachineSucc(back.Op) == back.After
	swappedBack := swapped && *s.order(back.After, back.Op) > s.iteration
	return swappedBack || *s.entry(now, back.Machine) > s.iteration
}

// entry is the tabu list's for a move by an operation that is on a machine.
func (s *sampler) entry(m general.Move, from int32) *uint32 {
	if m.ChangesRoute() {
		return s.order(s.shop.JobSeat(m.Op), m.After)
	}
	if m.Machine != from {
		return s.order(m.Op, ^m.Machine) // no operation has a negative number
	}
	return s.order(m.Op, m.After)
}

// add makes a move part of the trial, unless it changes nothing or closes a cycle.
func (s *sampler) add(m general.Move) bool {
	if m.After == m.Op {
		return false
	}
	price := s.price(m)
	if !s.trial.Add(m) {
		return false
	}
	s.priced += price
	return true
}

// steeringCost is the value, with a slope where that is flat.
func (s *sampler) steeringCost() float64 {
	cost := float64(s.g.Value())
	switch {
	case !s.shop.Objective.Sum(): // jobs that end early leave room for the last
		var ends float64
		for job := range s.shop.Jobs() {
			ends += float64(s.g.JobEnd(job))
		}
		cost += ends / float64(2*s.shop.Jobs())
	case s.shop.Objective.Term() == instances.LateTerm: // nearly on time is better than late, and slack than none
		for job, weight := range s.shop.Weight {
			if late := float64(s.g.JobEnd(job) - s.shop.Due[job]); late > 0 {
				cost += float64(weight) * late / (late + s.unit + s.unit)
			} else {
				cost += 0.3 * float64(weight) * s.unit / (s.unit - late)
			}
		}
	}
	return cost
}
