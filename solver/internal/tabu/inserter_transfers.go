package tabu

import (
	"sort"

	"shoplab/solver/internal/general"
)

// scanTransfers offers the best place for op on each of its other machines. One
// that is alone in its block, and so waits for no machine, gains only by a quicker one.
func (s *inserter) scanTransfers(op general.Op, alone bool) {
	choices := s.shop.Choices[op]
	if len(choices) == 1 {
		return
	}
	g, from := s.g, s.g.MachineOf(op)
	pred, succ := g.MachinePred(op), g.MachineSucc(op)
	left := s.through(from, pred, s.opens(from, pred), succ)
	saved := g.Duration(op) + s.setupsAround(from, pred, op, succ)
	for _, choice := range choices {
		cannotGain := alone && choice.Duration >= g.Duration(op) && !s.shop.Parts.Setups
		if choice.Machine == from || cannotGain {
			continue
		}
		m := general.Move{Op: op, Machine: choice.Machine}
		estimate, added := s.tails.Arrival(op)+s.tails.ByJob(op), -saved
		if choice.Duration > 0 {
			var next general.Op
			m.After, next, estimate = s.bestPlace(op, choice)
			if estimate == noPlace {
				continue
			}
			added += choice.Duration + s.setupsAround(choice.Machine, m.After, op, next)
		}
		// The path on the machine that op leaves counts only in part. In full it would
		// always favour the longest operation, however badly that fits elsewhere.
		s.offer(m, max(estimate, left), estimate+max(left-estimate, 0)/3, added, false)
	}
}

const noPlace = -general.NoCost

// bestPlace returns the neighbours between which the longest path through op is
// shortest. As Mastrolilli and Gambardella show, that is behind all operations
// that end before the job arrives and have a longer tail. A set-up may make up
// for a little less.
func (s *inserter) bestPlace(op general.Op, choice general.Choice) (after, next general.Op, lowest int64) {
	g, tails, machine, line := s.g, s.tails, choice.Machine, s.lines[choice.Machine]
	arrival, byJob := tails.Arrival(op), tails.ByJob(op)
	at := sort.Search(len(line), func(i int) bool { return g.End(line[i]) > arrival || tails.Rest(line[i]) <= byJob })
	if s.shop.Parts.Setups {
		at = max(at-2, 0)
	}
	a, b, ties := general.None, g.FirstOn(machine), 0
	if at > 0 {
		a, b = line[at-1], g.MachineSucc(line[at-1])
	}
	for lowest = noPlace; ; a, b = b, g.MachineSucc(b) {
		if a != general.None && tails.Rest(a) <= byJob && tails.MustPrecede(op, a) {
			break // from here on, a place may close a cycle
		}
		ready := max(s.opens(machine, a), arrival)
		if ready+choice.Duration+byJob > lowest {
			break
		}
		if b == general.None || g.End(b) > arrival || !tails.MustFollow(op, b) {
			done := ready + s.setup(machine, a, op) + choice.Duration
			estimate := max(done+byJob, s.through(machine, op, done, b))
			if estimate < lowest {
				lowest, ties = estimate, 0
			}
			if estimate == lowest {
				ties++
				if ties == 1 || s.below(ties) == 0 {
					after, next = a, b
				}
			}
		}
		if b == general.None {
			break
		}
	}
	return after, next, lowest
}
