package textbook

import (
	"cmp"
	"iter"
	"slices"

	"shoplab/solver/internal/general"
	"shoplab/solver/internal/graph"
)

// The functions here break an algorithm's ties in favour of a wanted order of all jobs.
// If any way of breaking them gives that order, this one does.

// JohnsonLike returns the sequence by Johnson's or Jackson's rule.
func JohnsonLike(shop *general.Shop, wanted []int) graph.Sequence {
	j := newJohnson(shop)
	among := func(jobs []int) []int {
		return slices.DeleteFunc(slices.Clone(wanted), func(job int) bool { return !slices.Contains(jobs, job) })
	}
	for side := range 2 {
		crossing := among(slices.Concat(j.early[side], j.late[side]))
		j.early[side], j.late[side] = JohnsonsOrderLike(j.times, crossing), nil
		j.staying[side] = among(j.staying[side])
	}
	j.placed = slices.Repeat([]bool{true}, shop.Jobs())
	return j.sequence()
}

// JohnsonsOrderLike orders the wanted jobs for two machines on which they take these times.
// A job with two equal times may go in either set: in the first, if it stands in the rising start.
func JohnsonsOrderLike(times [][2]int64, wanted []int) []int {
	var early, late []int
	rising, last := true, int64(0)
	for _, job := range wanted {
		first, second := times[job][0], times[job][1]
		rising, last = rising && last <= first && first <= second, first
		if rising || first < second {
			early = append(early, job)
		} else {
			late = append(late, job)
		}
	}
	sortSets(early, late, times)
	return append(early, late...)
}

// LawlerLike returns the sequence by Lawler's algorithm.
func LawlerLike(shop *general.Shop, wanted graph.Sequence) graph.Sequence {
	l := newLawler(shop)
	for len(l.mayGoLast) > 0 {
		best := 0
		for i, entry := range l.mayGoLast {
			standsLater := slices.Index(wanted, -entry.Item) > slices.Index(wanted, -l.mayGoLast[best].Item)
			if entry.Key == l.mayGoLast[0].Key && standsLater {
				best = i
			}
		}
		op := -l.mayGoLast.Remove(best).Item
		l.place(op)
		l.free(op)
	}
	return l.sequence()
}

// MooreLike yields the jobs that Moore and Hodgson's algorithm may keep, the nearest to the
// wanted order first. Only with releases or set-ups can another way come nearer than that.
func MooreLike(shop *general.Shop, wanted []int) iter.Seq[[]int] {
	place := make([]int, len(wanted))
	for i, job := range wanted {
		place[job] = i
	}
	return func(yield func([]int) bool) {
		for ties := new(odometer); ; {
			m := newMoore(shop)
			slices.SortFunc(m.dated, func(a, b int) int { return cmp.Compare(place[a], place[b]) })
			for len(m.dated) > 0 {
				job := ties.pick(m.dated, m.due)
				m.dated = slices.DeleteFunc(m.dated, func(other int) bool { return other == job })
				m.add(job)
				for m.overruns(job) {
					kept := m.kept()
					slices.SortFunc(kept, func(a, b int) int { return cmp.Compare(place[b], place[a]) })
					m.throwOut(ties.pick(kept, func(job int) int64 { return -m.duration(job) }))
				}
			}
			if !yield(m.kept()) || shop.Parts.ClassicTimes() || !ties.advance() {
				return
			}
		}
	}
}

// An odometer counts through the ways of breaking ties, one for each pass of an algorithm.
type odometer struct {
	wheels []struct{ at, size int }
	next   int
}

// pick returns one of the jobs with the lowest key.
func (o *odometer) pick(jobs []int, key func(int) int64) int {
	lowest := key(slices.MinFunc(jobs, func(a, b int) int { return cmp.Compare(key(a), key(b)) }))
	tied := slices.DeleteFunc(slices.Clone(jobs), func(job int) bool { return key(job) > lowest })
	if o.next == len(o.wheels) {
		o.wheels = append(o.wheels, struct{ at, size int }{0, len(tied)})
	}
	o.next++
	return tied[o.wheels[o.next-1].at]
}

// advance prepares the next pass, and reports whether there is one.
func (o *odometer) advance() bool {
	o.next = 0
	for last := len(o.wheels) - 1; last >= 0; last-- {
		o.wheels = o.wheels[:last+1]
		o.wheels[last].at++
		if o.wheels[last].at < o.wheels[last].size {
			return true
		}
	}
	return false
}
