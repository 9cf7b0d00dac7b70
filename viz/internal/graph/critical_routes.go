package graph

import (
	"cmp"
	"math"
	"slices"

	"shoplab/instances"
	"shoplab/solver"
	"shoplab/viz/internal/kit"
)

// A bend says how far to the side a curve leaves, and from how far it arrives.
type bend struct{ out, in float64 }

// bends begins with the straight line, and goes on to ever stronger bows and S-bends.
var bends = func() (all []bend) {
	sizes := []float64{0, 0.8, -0.8, 1.4, -1.4, 2.1, -2.1, 3.2, -3.2}
	for _, out := range sizes {
		for _, in := range sizes {
			all = append(all, bend{out, in})
		}
	}
	curvature := func(s bend) float64 { return math.Abs(s.out) + math.Abs(s.in) + 1.2*math.Abs(s.out-s.in) }
	slices.SortStableFunc(all, func(a, b bend) int { return cmp.Compare(curvature(a), curvature(b)) })
	return all
}()

// clearTrack returns a way from one node's edge to another's that passes no third
// node: the plainest single curve that does so, or else a line through the rows' gaps.
func (g *Chart) clearTrack(arc solver.Arc) track {
	from, to, own := g.node(arc.From), g.node(arc.To), ends{arc.From, arc.To}
	gap := g.pathRadius + min(1.5, g.radius/6)
	if g.tiny() || g.routes.Joins(arc) {
		return track{kit.Bow(from, to, 0)}.trimmed(gap, gap)
	}
	var best track
	least := math.Inf(1)
	for _, s := range bends {
		curve := g.bent(from, to, s)
		if !g.inBounds(curve) || !g.curveClear(curve, own, g.clearance()) {
			continue
		}
		way := track{curve}.trimmed(gap, gap)
		if headOverlap := g.headOverlap(arc, way); headOverlap < least {
			best, least = way, headOverlap
		}
		if least == 0 {
			break
		}
	}
	if best == nil {
		return g.rounded(g.simplified(g.throughGaps(arc), own), own).trimmed(gap, gap)
	}
	return best
}

func (g *Chart) bent(from, to kit.Point, s bend) kit.Curve {
	length := from.Distance(to)
	unit := max(0.9*g.pathRadius, length/16) / length
	dx, dy := (to.Y-from.Y)*unit, (from.X-to.X)*unit
	return kit.Curve{
		From: from,
		Out:  from.Mix(to, 0.3).Add(s.out*dx, s.out*dy),
		In:   from.Mix(to, 0.7).Add(s.in*dx, s.in*dy),
		To:   to,
	}
}

// inBounds reports whether a curve stays between its two rows and, by time, hardly turns back.
func (g *Chart) inBounds(curve kit.Curve) bool {
	straight := kit.Bow(curve.From, curve.To, 0).Bounds()
	room := straight.Inset(-g.column/2, -0.4*g.rows.Height)
	if g.times != nil {
		room = straight.Inset(-1.3*g.pathRadius, -0.4*g.rows.Height)
	}
	return room.Contains(curve.At(0.25)) && room.Contains(curve.At(0.5)) && room.Contains(curve.At(0.75))
}

// headOverlap measures how much room a way lacks for its own arrowhead, and takes from
// the critical arcs that meet it at its nodes.
func (g *Chart) headOverlap(arc solver.Arc, way track) float64 {
	if len(way) == 0 {
		return math.Inf(1)
	}
	head, curve := g.head(g.criticalPen()), way[0]
	lack := max(1.2*head-curve.From.Distance(curve.At(0.5))-curve.To.Distance(curve.At(0.5)), 0)
	for _, other := range g.arrows {
		meets := other.arc.To == arc.From || other.arc.From == arc.To
		if !meets || len(other.track) == 0 {
			continue
		}
		arriving, leaving := other.track, way
		if other.arc.From == arc.To {
			arriving, leaving = way, other.track
		}
		last := arriving[len(arriving)-1]
		lack += max(0.8*head-leaving[0].Distance(last.To.Towards(last.In, 0.7*head)), 0)
		lack += max(0.8*head-leaving[0].Distance(last.At(0.5)), 0)
	}
	return lack
}

// startTrack goes from the start node into an operation's row, or for a later step into the lane beside it.
func (g *Chart) startTrack(op instances.Op) track {
	start, _ := g.terminals()
	side, _ := g.sides()
	to, turn := g.node(op), min(start.X+0.3*(side-start.X), side-g.pathRadius-g.clearance())
	corners := []kit.Point{start, kit.Pt(turn, to.Y), to}
	if g.routes.Place(op) > 0 {
		lane := to.Y + math.Copysign(g.rows.Height/2, start.Y-to.Y)
		corners = []kit.Point{start, kit.Pt(turn, lane), kit.Pt(to.X-g.pathRadius, lane), to}
	}
	return g.rounded(corners, ends{op, op}).trimmed(g.terminalRadius()+1.5, g.pathRadius+1.5)
}

// endTrack goes along a last operation's row, or the lane beside it, and then to the end node.
func (g *Chart) endTrack(op instances.Op) track {
	_, end := g.terminals()
	_, side := g.sides()
	from, turn := g.node(op), max(end.X-0.3*(end.X-side), side+g.pathRadius+g.clearance())
	corners := []kit.Point{from, kit.Pt(turn, from.Y), end}
	if op != g.routes.Last(op.Job) {
		lane := from.Y + math.Copysign(g.rows.Height/2, end.Y-from.Y)
		corners = []kit.Point{from, kit.Pt(from.X+g.pathRadius, lane), kit.Pt(turn, lane), end}
	}
	return g.rounded(corners, ends{op, op}).trimmed(g.pathRadius+1.5, g.terminalRadius()+1.5)
}
