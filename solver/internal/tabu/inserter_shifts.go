package tabu

import "shoplab/solver/internal/general"

const (
	// An operation may go this far beyond the end of its block.
	beyond = 3
	// innerReach is how many operations one from inside a block may jump.
	innerReach = 24
)

// scanShifts offers the moves of op along its machine, given how many operations
// of its block come before and after it. Without set-ups only a change at an end
// of a block can gain, and not at one that is fixed: where the path begins at
// time 0, or where it ends under the makespan.
func (s *inserter) scanShifts(op general.Op, before, after int, fixedFront, fixedBack bool) {
	switch {
	case s.shop.Parts.Setups:
		s.scanLater(op, after, min(after+beyond, innerReach), before == 0)
		s.scanEarlier(op, before, min(before+beyond, innerReach), after == 0)
	case before+after == 0:
	case before == 0 && fixedFront:
		s.scanLater(op, after, min(after+beyond, reach), false)
	case before == 0:
		s.scanLater(op, 1, min(after+beyond, reach), false)
	case after == 0 && fixedBack:
		s.scanEarlier(op, before, min(before+beyond, reach), false)
	case after == 0:
		s.scanEarlier(op, 1, min(before+beyond, reach), false)
	default:
		if after <= innerReach && !fixedBack {
			s.scanLater(op, after, after+beyond, false)
		}
		if before <= innerReach && !fixedFront {
			s.scanEarlier(op, before, before+beyond, false)
		}
	}
}

// scanLater offers to take op behind each of the next most operations. A place
// nearer than least counts only if it saves set-up time, or if all is set.
//
// An estimate is the longest path through the operations that a move shifts or
// gives another set-up, with the old heads and tails of all others.
func (s *inserter) scanLater(op general.Op, least, most int, all bool) {
	g, tails, machine := s.g, s.tails, s.g.MachineOf(op)
	pred := g.MachinePred(op)
	end, longest := s.opens(machine, pred), int64(general.NoCost)
	arrival, byJob := tails.Arrival(op), tails.ByJob(op)
	saved := s.setupsAround(machine, pred, op, g.MachineSucc(op))
	for jumped, other := 1, g.MachineSucc(op); jumped <= most && other != general.None; jumped++ {
		if tails.Rest(other) <= byJob && tails.MustPrecede(op, other) {
			return
		}
		end = max(end, tails.Arrival(other)) + s.setup(machine, pred, other) + g.Duration(other)
		longest = max(longest, end+tails.ByJob(other))
		next := g.MachineSucc(other)
		added := s.setupsAround(machine, other, op, next) - saved
		if all || jumped >= least || added < 0 {
			done := max(end, arrival) + s.setup(machine, other, op) + g.Duration(op)
			estimate := max(longest, done+byJob, s.through(machine, op, done, next))
			tabu := *s.order(other, op) > s.iteration
			s.offer(general.Move{Op: op, Machine: machine, After: other}, estimate, estimate, added, tabu)
		}
		pred, other = other, next
	}
}

// scanEarlier is the mirror image of scanLater.
func (s *inserter) scanEarlier(op general.Op, least, most int, all bool) {
	g, tails, machine := s.g, s.tails, s.g.MachineOf(op)
	succ := g.MachineSucc(op)
	work, longest := g.Duration(succ)+tails.After(succ), int64(general.NoCost) // work is from succ's start on
	arrival, byJob := tails.Arrival(op), tails.ByJob(op)
	saved := s.setupsAround(machine, g.MachinePred(op), op, succ)
	for jumped, other := 1, g.MachinePred(op); jumped <= most && other != general.None; jumped++ {
		if g.End(other) <= arrival && tails.MustFollow(op, other) {
			return
		}
		if succ != general.None {
			work += s.setup(machine, other, succ)
			longest = max(longest, tails.Arrival(succ)+work)
		}
		work = max(work, tails.ByJob(other)) + g.Duration(other)
		previous := g.MachinePred(other)
		added := s.setupsAround(machine, previous, op, other) - saved
		if all || jumped >= least || added < 0 {
			done := max(s.opens(machine, previous), arrival) + s.setup(machine, previous, op) + g.Duration(op)
			estimate := max(longest, done+byJob, max(done, tails.Arrival(other))+s.setup(machine, op, other)+work)
			tabu := *s.order(op, other) > s.iteration
			s.offer(general.Move{Op: op, Machine: machine, After: previous}, estimate, estimate, added, tabu)
		}
		succ, other = other, previous
	}
}

// through returns the longest path through next if it followed pred, which is done then.
func (s *inserter) through(machine int32, pred general.Op, done int64, next general.Op) int64 {
	if next == general.None {
		return general.NoCost
	}
	return max(done, s.tails.Arrival(next)) + s.setup(machine, pred, next) + s.g.Duration(next) + s.tails.After(next)
}

// setupsAround returns the set-up time that op adds between pred and succ.
func (w *walk) setupsAround(machine int32, pred, op, succ general.Op) int64 {
	if !w.shop.Parts.Setups {
		return 0
	}
	added := w.shop.SetupAfter(machine, pred, op)
	if succ != general.None {
		added += w.shop.SetupAfter(machine, op, succ) - w.shop.SetupAfter(machine, pred, succ)
	}
	return added
}
