package graph

import (
	"cmp"
	"math"
	"slices"

	"shoplab/instances"
	"shoplab/solver"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/shops"
)

// route returns the curve from one node's edge to another's.
func (g *Chart) route(arc solver.Arc) kit.Curve { return g.trim(g.course(arc), arc) }

func (g *Chart) trim(curve kit.Curve, arc solver.Arc) kit.Curve {
	gap := min(1.5, g.radius/6)
	return curve.Trim(g.radiusOf(arc.From)+gap, g.radiusOf(arc.To)+gap)
}

// course returns the curve between two nodes' centres. It is the plainest that
// keeps clear of other nodes, and lies the same in either direction.
func (g *Chart) course(arc solver.Arc) kit.Curve {
	from, to := g.node(arc.From), g.node(arc.To)
	if g.routes.Joins(arc) {
		return kit.Bow(from, to, 0)
	}
	if cmp.Or(cmp.Compare(arc.From.Job, arc.To.Job), cmp.Compare(arc.From.Step, arc.To.Step)) > 0 {
		return g.course(shops.Reversed(arc)).Reversed()
	}
	if g.In.Kind == instances.Open && shops.WithinJob(arc) {
		return g.courseInRow(arc)
	}
	if g.times != nil {
		return g.courseInTime(arc)
	}
	if g.columns == 1 { // longer arcs go round shorter ones, on the side that has no durations
		return kit.Bow(from, to, -min(1.35*g.radius+0.3*(to.Y-from.Y-g.rows.Height), 0.35*g.column))
	}
	return g.courseAroundNodes(arc)
}

// courseAroundNodes tries ever stranger curves, and keeps the one that cuts least through other nodes.
func (g *Chart) courseAroundNodes(arc solver.Arc) kit.Curve {
	from, to := g.node(arc.From), g.node(arc.To)
	// Neighbouring arcs start on different sides, so that they do not run together.
	side := float64((arc.From.Job+arc.To.Job)%2*2 - 1)
	unit := side * min(from.Distance(to)*0.1, g.column*0.3)
	if from.X == to.X { // round the side, where there is room for an arrow
		unit = side * min(max(math.Abs(unit), g.radius*1.35), g.column*0.3)
	}
	best, least := kit.Bow(from, to, unit), math.Inf(1)
	tried := 0.0 // a small cost for each curve before this one
	if g.radius < 5 {
		return best
	}
	try := func(curve kit.Curve) {
		tried += 0.012
		if tried < least {
			cost := tried + g.obstruction(g.trim(curve, arc), arc, least)
			if cost < least {
				best, least = curve, cost
			}
		}
	}
	for _, bend := range []float64{1, -1, 0.4, -0.4, 1.6, -1.6, 2.3, -2.3} {
		if math.Abs(bend) >= 1 || from.Distance(to) > 5*g.radius {
			try(kit.Bow(from, to, unit*bend))
		}
	}
	// These turn into the lane between two columns, or two rows, and run along it.
	dx, dy := to.X-from.X, to.Y-from.Y
	for _, reach := range []float64{0.62, 0.85, 0.45} {
		for _, lean := range []float64{0.3, 0.12} {
			for _, turn := range []kit.Point{{X: side, Y: side}, {X: -side, Y: -side}, {X: 1, Y: -1}, {X: -1, Y: 1}} {
				across, down := reach*g.column, reach*g.rows.Height
				if dy > 1.5*g.rows.Height && smooth(turn, dx, dy) {
					try(kit.Curve{From: from, Out: from.Add(turn.X*across, lean*dy), In: to.Add(turn.Y*across, -lean*dy), To: to})
				}
				if math.Abs(dx) > 1.5*g.column && smooth(turn, dy, dx) {
					try(kit.Curve{From: from, Out: from.Add(lean*dx, turn.X*down), In: to.Add(-lean*dx, turn.Y*down), To: to})
				}
			}
		}
	}
	return best
}

// smooth rules out hairpins: a curve may set off away from its goal, or arrive
// from beyond it, only if the goal lies far more along the lane than across it.
func smooth(turn kit.Point, across, along float64) bool {
	return (turn.X*across >= 0 && turn.Y*across <= 0) || math.Abs(along) > 3*math.Abs(across)
}

// obstruction measures how deeply a curve cuts through other nodes, or leaves
// the rows. It gives up on passing a limit.
func (g *Chart) obstruction(curve kit.Curve, arc solver.Arc, limit float64) float64 {
	samples := min(int(curve.From.Distance(curve.To)/g.radius*1.5)+4, 50)
	clearance, bottom, cost := g.radius*1.15+3, g.rows.Box(g.rows.Count-1).Bottom, 0.0
	for i := 1; i < samples && cost < limit; i++ {
		at := curve.At(float64(i) / float64(samples))
		near := g.nodeNear(at)
		if at.Y < g.rows.Top+2 || at.Y > bottom-2 {
			cost++
		} else if near != arc.From && near != arc.To && g.Scene.Has(near) {
			cost += max(1-at.Distance(g.node(near))/clearance, 0)
		}
	}
	return cost
}

// nodeNear returns the operation whose place is nearest in a point's row. There may be no such step.
func (g *Chart) nodeNear(at kit.Point) instances.Op {
	job := g.rows.At(at.Y)
	if g.times != nil {
		return g.times.near(g.routes.Of[job], at.X)
	}
	byColumn := func(op instances.Op, column int) int { return cmp.Compare(g.columnOf[job][op.Step], column) }
	if place, found := slices.BinarySearchFunc(g.routes.Of[job], int((at.X-g.left)/g.column), byColumn); found {
		return g.routes.Of[job][place]
	}
	return instances.Op{Job: job, Step: -1}
}
