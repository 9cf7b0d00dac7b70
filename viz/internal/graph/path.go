package graph

import (
	"shoplab/instances"
	"shoplab/solver"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/shops"
)

// A criticalArrow is a critical arc as it is drawn. The start and the end node are no
// operations: an arc from or to one of them has its operation at both ends.
type criticalArrow struct {
	arc       solver.Arc
	track     track
	secondary bool
}

// routeCriticalPart finds the way of each critical arc that has an end in view.
func (g *Chart) routeCriticalPart() {
	g.crossed = map[float64][]float64{}
	add := func(from, to instances.Op, way track, secondary bool) {
		g.arrows = append(g.arrows, criticalArrow{solver.Arc{From: from, To: to}, way, secondary})
	}
	for _, arc := range g.arcsInView(g.critical) {
		add(arc.From, arc.To, g.clearTrack(arc), g.secondary[arc.To])
	}
	for j, route := range g.routes.Of {
		for _, op := range route {
			if g.first[op] {
				add(op, op, g.startTrack(op), g.secondary[op])
			}
			if g.last[op] {
				add(op, op, g.endTrack(op), g.hasSeveralPaths() && j != g.analysis.Paths[0].Job)
			}
		}
	}
	for _, op := range g.links.leaders {
		if g.firstOnMachine[op] && !g.first[op] {
			add(op, op, g.startTrack(op), false)
		}
	}
}

func (g *Chart) drawCriticalArcs() {
	const mostWithLane = 100
	pen := g.criticalPen()
	pen.Colour = kit.Fade(pen.Colour, max(60/float64(len(g.arrows)+1), 0.2))
	for _, a := range g.arrows {
		if len(g.arrows) < mostWithLane && !a.secondary && !g.tiny() { // a clear lane through the other arcs
			g.drawTrack(a.track, kit.Stroke(kit.Fade(g.Paper, 0.85), pen.Width+3/g.Weight))
		}
	}
	for _, a := range g.arrows {
		g.drawArrowAlong(a.track, criticalWidth(pen, a.secondary))
		for _, curve := range a.track {
			if g.isChoice(a.arc) {
				g.hitArc(a.arc, curve)
			}
		}
	}
	g.dashCriticalPrecedence()
}

// isChoice reports whether another schedule may have an arc the other way round.
func (g *Chart) isChoice(arc solver.Arc) bool {
	return !shops.FixedOrder(g.In)(arc) || g.In.Kind == instances.Open && arc.From != arc.To
}

// trackOf returns the way of a critical arc, or nil for another arc.
func (g *Chart) trackOf(arc solver.Arc) track {
	for _, a := range g.arrows {
		if a.arc == arc {
			return a.track
		}
	}
	return nil
}

// coversPath reports whether a label in a box would hide some of a critical arc.
func (g *Chart) coversPath(box kit.Box) bool {
	margin := g.criticalPen().Width * g.Weight / 2
	box = box.Inset(-margin-1, -margin)
	for _, a := range g.arrows {
		for _, curve := range a.track {
			if !curve.Bounds().Inset(-1, -1).Overlaps(box) {
				continue
			}
			samples := min(int(curve.From.Distance(curve.To)/3)+2, 400)
			for i := range samples + 1 {
				if box.Contains(curve.At(float64(i) / float64(samples))) {
					return true
				}
			}
		}
	}
	return false
}
