package graph

import (
	"shoplab/instances"
	"shoplab/solver"
	"shoplab/viz/internal/hit"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/shops"
)

// precedence holds the arcs between jobs that every schedule has.
type precedence struct {
	arcs     []solver.Arc
	followed map[instances.Op]bool // those that an operation of another job comes after
	tracks   map[solver.Arc]track  // of the arcs that are drawn
}

func precedenceOf(in *instances.Instance) precedence {
	p := precedence{shops.Links(in), map[instances.Op]bool{}, map[solver.Arc]track{}}
	for _, arc := range p.arcs {
		p.followed[arc.From] = true
	}
	return p
}

// needsStartArc is false where a predecessor's arc says more.
func (g *Chart) needsStartArc(first instances.Op) bool {
	return len(g.In.After(first)) == 0 || g.In.Jobs[first.Job].Release > 0
}

// needsEndArc is false where a successor ends later, and only the last end counts.
func (g *Chart) needsEndArc(last instances.Op) bool {
	return !g.precedence.followed[last] || g.Objective != instances.Makespan
}

func (g *Chart) precedencePen() kit.Pen {
	return kit.Stroke(g.Warm, min(1.8, 0.5+g.radius/7)).With(kit.Dashed)
}

// drawPrecedence reports whether the arcs were few enough to draw.
func (g *Chart) drawPrecedence() bool {
	const mostWithDetours = 150
	arcs := g.arcsInView(g.precedence.arcs)
	if len(arcs) > mostLinks {
		return false
	}
	for _, arc := range arcs {
		way := g.trackOf(arc)
		switch {
		case way != nil:
		case len(arcs) <= mostWithDetours:
			way = g.clearTrack(arc)
		default:
			way = track{g.route(arc)}
		}
		g.precedence.tracks[arc] = way
		g.drawArrowAlong(way, g.precedencePen())
		for _, curve := range way {
			g.Hits.Curve(curve, 0, g.area, func(kit.Point) hit.Target {
				in := g.Scene.Instance
				return hit.Text(in.OpName(arc.To) + " comes after " + in.OpName(arc.From))
			})
		}
	}
	return true
}

// dashCriticalPrecedence keeps such an arc apart from a machine's under the bold line of the path.
func (g *Chart) dashCriticalPrecedence() {
	if g.tiny() {
		return
	}
	pen := kit.Stroke(kit.Mix(g.Warm, g.Paper, 0.3), 0.6*g.criticalPen().Width).With(kit.Dashed)
	for _, a := range g.arrows {
		if g.precedence.tracks[a.arc] != nil {
			g.drawTrack(a.track.trimmed(0, g.head(g.criticalPen())), criticalWidth(pen, a.secondary))
		}
	}
}

// drawCycle follows the precedence in a cycle along the way that it is drawn.
func (g *Chart) drawCycle() {
	for _, arc := range shops.Cycle(g.Scene.Cycle) {
		if way := g.precedence.tracks[arc]; way != nil {
			g.drawArrowAlong(way, g.cyclePen())
			g.drawTrack(way.trimmed(0, g.head(g.cyclePen())), kit.Stroke(g.Paper, 1.2).With(kit.Dashed))
		} else {
			g.arrow(arc, g.cyclePen())
		}
	}
}
