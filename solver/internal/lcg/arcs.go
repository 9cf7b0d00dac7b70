package lcg

import "math"

// An arc says: if guard holds, one side is at least another plus a length.
type arc struct {
	guard Lit
	step  Lit // added to a literal of from, it gives the one that follows
	from  Side
}

type arcs struct {
	allArcs []arc
	// The arcs that a side's rise concerns are laidOut[firstArc[side]:firstArc[side+1]]:
	// those that leave it or, for a Boolean, those that it guards.
	laidOut  []arc
	firstArc []int32
}

// AddArc requires to ≥ from + length whenever guard, a Boolean, holds.
func (s *Solver) AddArc(guard Lit, from, to Side, length int64) {
	s.allArcs = append(s.allArcs,
		arc{guard, s.AtLeast(to, length) - Lit(from), from},
		arc{guard, s.AtLeast(from.Mirror(), length) - Lit(to.Mirror()), to.Mirror()})
}

// layOutArcs leaves out the arcs that can no longer matter. It needs the root.
func (s *Solver) layOutArcs() {
	each := func(visit func(Side, arc)) {
		for _, a := range s.allArcs {
			if s.fails(a.guard) {
				continue
			}
			if highest := s.Not(s.bound[a.from.Mirror()]) - s.unit; s.Holds(highest + a.step) {
				continue
			}
			visit(a.from, a)
			if !s.Holds(a.guard) {
				visit(s.SideOf(a.guard), a)
			}
		}
	}
	s.firstArc = append(s.firstArc[:0], make([]int32, len(s.bound)+2)...)
	first := s.firstArc
	each(func(side Side, _ arc) { first[side+2]++ })
	for i := 1; i < len(first); i++ {
		first[i] += first[i-1]
	}
	s.laidOut = append(s.laidOut[:0], make([]arc, first[len(first)-1])...)
	each(func(side Side, a arc) {
		s.laidOut[first[side+1]] = a
		first[side+1]++
	})
	s.Work += int64(6 * len(s.allArcs))
}

// followArcs draws the consequences of a side's new bound.
func (s *Solver) followArcs(side Side) bool {
	first := s.firstArc[side]
	list, bound, mask, unit := s.laidOut[first:s.firstArc[side+1]], s.bound, s.mask, s.unit
	s.Work += int64(len(list))
	for i := range list {
		a := &list[i]
		l := bound[a.from] + a.step
		to, guard := l&mask, a.guard&mask
		// The signs are combined without a branch, since few arcs have any effect.
		on := a.guard - 1 - bound[guard]
		open := bound[guard^1] + a.guard - unit
		raises, overshoots := bound[to]-l, unit-1-bound[to^1]-l
		if on&raises|open&overshoots >= 0 {
			continue
		}
		if on >= 0 {
			s.set(s.Not(a.guard), reason{againstArc, first + int32(i)})
		} else if !s.set(l, reason{byArc, first + int32(i)}) {
			return false
		}
	}
	return true
}

// explainMisfit appends two bounds between which an arc has no room.
func (s *Solver) explainMisfit(out []Lit, a *arc, at int32) []Lit {
	from := s.boundAt(a.from, at)
	to := s.boundAt(s.SideOf(from+a.step).Mirror(), at)
	weakFrom, weakTo := s.Not(to)-a.step, s.Not(from+a.step)
	switch {
	case weakFrom <= s.root[a.from]:
		return append(out, s.Not(s.root[a.from]+a.step))
	case weakTo <= s.root[s.SideOf(to)]:
		return append(out, s.Not(s.root[s.SideOf(to)])-a.step)
	}
	// The room to spare goes to the later bound, which may then be an earlier event.
	if s.eventOf(from) > s.eventOf(to) {
		return append(out, weakFrom, to)
	}
	return append(out, from, weakTo)
}

// room returns how far the arc that a literal guards is from not fitting. Only the
// order of such results means anything.
func (s *Solver) room(guard Lit) Lit {
	first := s.firstArc[s.SideOf(guard)]
	if first == s.firstArc[s.SideOf(guard)+1] {
		return math.MaxInt64
	}
	l := s.bound[s.laidOut[first].from] + s.laidOut[first].step
	return -(s.bound[l&s.mask^1] + l)
}

// findCycle looks behind the last event for arcs that raise each other without
// end, which could take as many laps as the bounds are wide. It records their
// guards as the conflict.
func (s *Solver) findCycle() bool {
	cause := func(side Side) *arc {
		if why := s.events[s.latest[side]].reason; why.kind == byArc {
			return &s.laidOut[why.index]
		}
		return nil
	}
	side := s.SideOf(s.events[len(s.events)-1].lit)
	for range s.bound {
		a := cause(side)
		if a == nil {
			return false
		}
		side = a.from
	}
	s.conflict = append(s.conflict[:0], cause(side).guard)
	for on := cause(side).from; on != side; on = cause(on).from {
		s.conflict = append(s.conflict, cause(on).guard)
	}
	return true
}
