package graph

import (
	"math"
	"slices"
	"sort"

	"shoplab/instances"
	"shoplab/solver"
	"shoplab/viz/internal/kit"
)

// throughGaps returns the corners of a line that crosses each row upright in a gap
// between its nodes, and gets from gap to gap in the lanes between the rows.
func (g *Chart) throughGaps(arc solver.Arc) []kit.Point {
	from, to := g.node(arc.From), g.node(arc.To)
	half := g.rows.Height / 2
	if arc.To.Job < arc.From.Job || arc.To.Job == arc.From.Job && arc.To.Job > 0 {
		half = -half
	}
	lane := from.Y + half
	corners := []kit.Point{from, kit.Pt(from.X, lane)}
	for _, at := range g.crossings(from, to) {
		lane = at.Y + half
		corners = append(corners, at.Add(0, -half), at, at.Add(0, half))
		g.crossed[at.Y] = append(g.crossed[at.Y], at.X)
	}
	return append(corners, kit.Pt(to.X, lane), to)
}

// A crossing is where a line may pass a row, with the cheapest way there.
type crossing struct {
	at     kit.Point
	cost   float64
	before *crossing
}

// crossings chooses one for each row between two points, so that the line is as even as it can be.
func (g *Chart) crossings(from, to kit.Point) []kit.Point {
	reached := []*crossing{{at: from}}
	cheapest := func(at kit.Point) *crossing {
		best := &crossing{at: at, cost: math.Inf(1)}
		for _, before := range reached {
			if cost := before.cost + g.costOfStep(at.X-before.at.X); cost < best.cost {
				best.cost, best.before = cost, before
			}
		}
		return best
	}
	first, last := g.rows.At(from.Y), g.rows.At(to.Y)
	rows := max(last-first, first-last)
	for i := 1; i < rows; i++ {
		straight := from.Mix(to, float64(i)/float64(rows))
		var next []*crossing
		for _, at := range g.gapsNear(g.rows.At(straight.Y), straight.X) {
			c := cheapest(at)
			c.cost += g.costOfCrowding(at)
			next = append(next, c)
		}
		reached = next
	}
	var chosen []kit.Point
	for c := cheapest(to).before; c.before != nil; c = c.before {
		chosen = append(chosen, c.at)
	}
	slices.Reverse(chosen)
	return chosen
}

// costOfStep prices a move sideways from one row to the next, in rows' heights. Many small
// ones are cheaper than a large one, and going back in time is dear.
func (g *Chart) costOfStep(dx float64) float64 {
	dx /= g.rows.Height
	if g.times != nil && dx < 0 {
		return dx*dx - 4*dx
	}
	return dx * dx
}

// costOfCrowding keeps critical arcs from running on top of each other.
func (g *Chart) costOfCrowding(at kit.Point) (cost float64) {
	for _, x := range g.crossed[at.Y] {
		cost += 0.5 * max(1-math.Abs(x-at.X)/(3*g.clearance()), 0)
	}
	return cost
}

// gapsNear returns some free places of a job's row, the nearest to x. Beyond the row's ends there always is one.
func (g *Chart) gapsNear(job int, x float64) []kit.Point {
	const most = 14
	var places []float64
	left := math.Inf(-1)
	gapUpTo := func(right float64) {
		slack := min(g.radius/2, (right-left)/2) // leaves room to round a corner
		if slack >= 0 {
			low, high := left+slack, right-slack
			places = append(places, low, high)
			for _, aside := range []float64{0, -g.radius, g.radius} {
				places = append(places, min(max(x+aside, low), high))
			}
		}
	}
	for _, op := range g.routes.Of[job] {
		reach := g.radiusOf(op) + 1.01*g.clearance()
		gapUpTo(g.node(op).X - reach)
		left = g.node(op).X + reach
	}
	gapUpTo(math.Inf(1))

	slices.Sort(places)
	places = slices.CompactFunc(places, func(a, b float64) bool { return math.Abs(a-b) < 0.01 })
	places = slices.DeleteFunc(places, func(place float64) bool { return math.IsInf(place, 0) })
	first := max(min(sort.SearchFloat64s(places, x)-most/2, len(places)-most), 0)
	var gaps []kit.Point
	for _, place := range places[first:min(first+most, len(places))] {
		gaps = append(gaps, kit.Pt(place, g.rows.Middle(job)))
	}
	return gaps
}

// rowFrom returns a job's operations that stand at x or beyond.
func (g *Chart) rowFrom(job int, x float64) []instances.Op {
	route := g.routes.Of[job]
	return route[sort.Search(len(route), func(place int) bool { return g.node(route[place]).X >= x }):]
}
