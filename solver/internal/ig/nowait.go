package ig

import (
	"cmp"
	"context"
	"slices"

	"shoplab/internal/pause"
	"shoplab/solver/internal/general"
)

// neighbourCount is how many successors of a job the local search tries.
const neighbourCount = 12

// gaps makes a no-wait shop a travelling salesman's problem. The cities are the jobs, and a
// depot that stands for the start and the end. The way from one to the next is how long the machines
// stand idle between them, in all. That ranks tours as the delays between starts would,
// and is short between jobs that fit together.
type gaps struct {
	matrix       []int64
	depot        int32
	work, stages int64
	// nearest has each city's best successors, in order.
	nearest [][]int32
}

// newGaps leaves them unfinished if ctx ends, after which no walk begins.
func newGaps(ctx context.Context, shop *general.Shop) *gaps {
	jobs, stages := shop.Jobs(), shop.Ops()/shop.Jobs()
	g := &gaps{matrix: make([]int64, 0, (jobs+1)*(jobs+1)), depot: int32(jobs), stages: int64(stages)}
	// A city's passage is when it reaches each stage, and when it leaves the last.
	passages := make([][]int64, jobs+1)
	for city := range passages {
		passages[city] = make([]int64, stages+1)
		for stage := 0; stage < stages && city < jobs; stage++ {
			passages[city][stage+1] = passages[city][stage] + shop.Duration[int(shop.First[city])+stage]
		}
		g.work += passages[city][stages]
	}
	for city, passage := range passages {
		if pause.Err(ctx) != nil {
			break
		}
		for _, next := range passages {
			g.matrix = append(g.matrix, gapBetween(passage[1:], next[:stages]))
		}
		g.nearest = append(g.nearest, g.nearestTo(int32(city)))
	}
	return g
}

// gapBetween delays the starts of one job until none is before the end of another.
func gapBetween(ends, starts []int64) int64 {
	var delay, sum int64
	for stage, end := range ends {
		overlap := end - starts[stage]
		delay, sum = max(delay, overlap), sum+overlap
	}
	return delay*int64(len(ends)) - sum
}

func (g *gaps) nearestTo(city int32) (nearest []int32) {
	byGap := func(a, b int32) int { return cmp.Compare(g.gap(city, a), g.gap(city, b)) }
	for next := range g.depot + 1 {
		if next == city || len(nearest) == neighbourCount && byGap(next, nearest[neighbourCount-1]) >= 0 {
			continue
		}
		at, _ := slices.BinarySearchFunc(nearest, next, byGap)
		nearest = slices.Insert(nearest, at, next)
		nearest = nearest[:min(len(nearest), neighbourCount)]
	}
	return nearest
}

func (g *gaps) gap(from, to int32) int64 { return g.matrix[int(from)*int(g.depot+1)+int(to)] }

// makespan is that of a whole tour: each machine either works or stands idle.
func (g *gaps) makespan(length int64) int64 { return (length + g.work) / g.stages }

// bestPlace gives a value that means something only once the order is whole.
func (g *gaps) bestPlace(jobs []int32, job int32, _ int, _ int64) (best int, value int64) {
	before, least, length := g.depot, int64(noLimit), int64(0)
	for at := range len(jobs) + 1 {
		after := g.depot
		if at < len(jobs) {
			after = jobs[at]
		}
		direct := g.gap(before, after)
		if detour := g.gap(before, job) + g.gap(job, after) - direct; detour < least {
			best, least = at, detour
		}
		before, length = after, length+direct
	}
	return best, g.makespan(length + least)
}

// A tour is the local search of a no-wait shop. It exchanges two neighbouring segments of any
// length, which is the one move of three arcs that reverses nothing, and includes Or's.
type tour struct {
	*gaps
	*pacer
	cities []int32 // the depot is the last
	place  []int
	// settled has each city's successor when no move from it was found. Only the others are looked at.
	settled []int32
	spare   []int32
}

func newTour(g *gaps, p *pacer) *tour {
	return &tour{gaps: g, pacer: p, place: make([]int, g.depot+1), settled: slices.Repeat([]int32{-1}, int(g.depot+1))}
}

func (t *tour) descend(o *order) {
	if t.stopped {
		return
	}
	t.cities = append(append(t.cities[:0], o.jobs...), t.depot)
	for at, city := range t.cities {
		t.place[city] = at
	}
	for improved := true; improved; {
		improved = false
		for at := 0; at < len(t.cities) && !t.stopped; at++ {
			city, next := t.cities[at], t.after(at)
			if t.settled[city] == next {
				continue
			}
			if gain := t.exchangeFrom(at); gain > 0 {
				copy(o.jobs, t.cities)
				o.value, improved = o.value-gain/t.stages, true
				t.found(*o)
			} else {
				t.settled[city] = next
			}
			t.step()
		}
	}
}

func (t *tour) after(at int) int32 {
	if at+1 == len(t.cities) {
		return t.cities[0]
	}
	return t.cities[at+1]
}

// before returns the place before a city's.
func (t *tour) before(city int32) int {
	if t.place[city] == 0 {
		return len(t.cities) - 1
	}
	return t.place[city] - 1
}

// exchangeFrom makes the first move that cuts the tour behind the places i, j and k, and
// shortens it: a b…c d…e f becomes a d…e b…c f. It returns the gain, or 0.
func (t *tour) exchangeFrom(i int) int64 {
	a, b := t.cities[i], t.after(i)
	for _, d := range t.nearest[a] {
		first := t.gap(a, b) - t.gap(a, d)
		if first <= 0 {
			break
		}
		j := t.before(d)
		c := t.cities[j]
		for _, f := range t.nearest[c] {
			second := first + t.gap(c, d) - t.gap(c, f)
			if second <= 0 {
				break
			}
			k := t.before(f)
			if !inCyclicOrder(i, j, k) {
				continue
			}
			e := t.cities[k]
			if gain := second + t.gap(e, f) - t.gap(e, b); gain > 0 {
				t.exchange(i, j, k)
				return gain
			}
		}
	}
	return 0
}

func inCyclicOrder(i, j, k int) bool {
	if i < j {
		return j < k || k < i
	}
	return j < k && k < i
}

// exchange swaps the two segments that lie between three cuts. Any two give the same tour,
// so it takes those without the depot.
func (t *tour) exchange(i, j, k int) {
	low, high := min(i, j, k), max(i, j, k)
	middle := i + j + k - low - high
	if high == len(t.cities)-1 {
		low, middle, high = -1, low, middle
	}
	t.spare = append(append(t.spare[:0], t.cities[middle+1:high+1]...), t.cities[low+1:middle+1]...)
	for offset, city := range t.spare {
		t.cities[low+1+offset], t.place[city] = city, low+1+offset
	}
}
