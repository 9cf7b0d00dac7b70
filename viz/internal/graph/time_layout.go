package graph

import (
	"cmp"
	"slices"
	"sort"

	"shoplab/instances"
	"shoplab/solver"
)

// A moment is a time at which operations start. A job's steps of length 0 make
// several moments of one time, in order of their rank.
type moment struct {
	time int64
	rank int
}

func (m moment) compare(other moment) int {
	return cmp.Or(cmp.Compare(m.time, other.time), cmp.Compare(m.rank, other.rank))
}

// A timeLayout places operations by their starts. Time runs evenly, but is
// stretched for all rows alike where a job's nodes would otherwise touch.
type timeLayout struct {
	moments   []moment
	index     [][]int     // of each operation's moment
	after     [][]spacing // for each moment, the earlier ones that it must keep away from
	xs        []float64
	depth     float64 // the number of gaps that lie end to end
	stretched bool
}

// A spacing is the distance to keep from a moment, in gaps.
type spacing struct {
	moment int
	gaps   float64
}

// newTimeLayout keeps the neighbours in a row so many gaps apart.
func newTimeLayout(starts solver.Schedule, routes [][]instances.Op, gaps func(before, after instances.Op) float64) *timeLayout {
	momentsOf := func(route []instances.Op) []moment {
		moments := make([]moment, len(route))
		for place, op := range route {
			moments[place].time = starts.Start(op)
			if place > 0 && moments[place].time == moments[place-1].time {
				moments[place].rank = moments[place-1].rank + 1
			}
		}
		return moments
	}
	t := &timeLayout{moments: []moment{{}}, index: make([][]int, len(starts))}
	for _, route := range routes {
		t.moments = append(t.moments, momentsOf(route)...)
	}
	slices.SortFunc(t.moments, moment.compare)
	t.moments = slices.Compact(t.moments)
	t.after, t.xs = make([][]spacing, len(t.moments)), make([]float64, len(t.moments))
	for j, route := range routes {
		t.index[j] = make([]int, len(route))
		for place, m := range momentsOf(route) {
			i, _ := slices.BinarySearchFunc(t.moments, m, moment.compare)
			if place > 0 {
				before := route[place-1]
				t.after[i] = append(t.after[i], spacing{t.index[j][before.Step], gaps(before, route[place])})
			}
			t.index[j][route[place].Step] = i
		}
	}
	t.depth = t.place(0, 0, 1)
	return t
}

// place sets the moments from left on, and returns the width that they take.
func (t *timeLayout) place(left, perTick, gap float64) float64 {
	t.xs[0], t.stretched = left, false
	for i := 1; i < len(t.xs); i++ {
		t.xs[i] = t.xs[i-1] + perTick*float64(t.moments[i].time-t.moments[i-1].time)
		for _, before := range t.after[i] {
			if least := t.xs[before.moment] + before.gaps*gap; least > t.xs[i] {
				t.xs[i], t.stretched = least, true
			}
		}
	}
	return t.xs[len(t.xs)-1] - left
}

// spread finds the pace of time at which the moments fill a width.
func (t *timeLayout) spread(left, width, gap float64) {
	low, high := 0.0, width/float64(max(t.moments[len(t.moments)-1].time, 1))
	for range 24 {
		middle := (low + high) / 2
		if t.place(left, middle, gap) > width {
			high = middle
		} else {
			low = middle
		}
	}
	t.place(left, low, gap)
}

func (t *timeLayout) x(op instances.Op) float64 { return t.xs[t.index[op.Job][op.Step]] }

// xOf places a time that is not after the last moment.
func (t *timeLayout) xOf(time int64) float64 {
	i, exact := slices.BinarySearchFunc(t.moments, moment{time: time}, moment.compare)
	if exact {
		return t.xs[i]
	}
	before, after := t.moments[i-1].time, t.moments[i].time
	return t.xs[i-1] + (t.xs[i]-t.xs[i-1])*float64(time-before)/float64(after-before)
}

func (t *timeLayout) timeNear(x float64) int64 {
	return t.moments[min(sort.SearchFloat64s(t.xs, x), len(t.xs)-1)].time
}

func (t *timeLayout) near(route []instances.Op, x float64) instances.Op {
	return route[sort.Search(len(route)-1, func(place int) bool { return t.x(route[place])+t.x(route[place+1]) > 2*x })]
}
