package graph

import (
	"shoplab/instances"
	"shoplab/viz/internal/kit"
)

// labelled reports whether the nodes are large enough to have text on and round them.
func (g *Chart) labelled() bool { return g.pathRadius*1.35 >= 8 }

func (g *Chart) figureFont() kit.Font { return g.Font(min(max(g.radius/g.Em/1.7, 0.85), 1.1), g.Muted) }

// length writes that of the arcs which leave a node.
func (g *Chart) length(op instances.Op) string {
	text := g.In.FormatTime(g.In.Operation(op).Duration)
	if g.parts.Setups && g.analysis != nil && g.analysis.Timing(op).Setup > 0 {
		return g.In.FormatTime(g.analysis.Timing(op).Setup) + "+" + text
	}
	return text
}

func (g *Chart) labelDurations(visible []instances.Op) {
	const mostByTime = 50 // beyond that the axis must do, except on the critical path
	crowded := g.dimmed || g.times != nil && len(visible) > mostByTime
	small := g.figureFont()
	if !g.labelled() || g.rows.Height <= 1.6*small.Size {
		return
	}
	for _, op := range visible {
		if g.unassigned(op) || crowded && !g.onPath[op] {
			continue
		}
		text := g.length(op)
		for _, at := range g.figurePlaces(op, small.Width(text), small.Size) {
			box := small.Box(text, at)
			if g.area.Holds(box) && g.Free(box) && !g.coversPath(box) && !g.coversNode(box, op) {
				g.clearBehind(box, op)
				g.Text(text, at, small.In(g.Ink))
				break
			}
		}
	}
}

// figurePlaces returns where a node's duration may begin, the best first.
func (g *Chart) figurePlaces(op instances.Op, width, height float64) []kit.Point {
	at, radius := g.node(op), g.radiusOf(op)
	onArc, corner := at.Add(radius+4, -height*0.7-1), at.Add(radius*0.75+1, -radius*0.75-height/2)
	var places []kit.Point
	if width <= g.reach(op)-2*radius-10 {
		places = append(places, onArc)
	}
	if width <= g.reach(op)-1.3*radius {
		places = append(places, corner)
	}
	if g.onPath[op] { // its arcs may have taken those
		below, apart := 2*at.Y-onArc.Y, radius+height/2+2
		places = append(places, kit.Pt(onArc.X, below), at.Add(-width/2, -apart), at.Add(-width/2, apart))
		if before, ok := g.routes.Beside(op, -1); !ok || !g.onPath[before] { // or it would pass for that one's
			places = append(places, kit.Pt(at.X-radius-4-width, onArc.Y), kit.Pt(at.X-radius-4-width, below))
		}
	}
	if op.Job == 0 && at.Y-g.area.Top > height*0.8 { // the first row has little room above it
		for i := range places {
			places[i].Y = max(places[i].Y, g.area.Top+height/2)
		}
	}
	return places
}

// coversNode reports whether the figures in a box would touch a node, or stand too near another than their own.
func (g *Chart) coversNode(box kit.Box, own instances.Op) bool {
	box = box.Inset(0, box.H()/7) // figures are not as high as their type
	apart := box.Distance(g.node(own)) - g.radiusOf(own)
	for job := g.rows.At(box.Top); job <= g.rows.At(box.Bottom); job++ {
		for _, op := range g.rowFrom(job, box.Left-2*g.radius) {
			if g.node(op).X >= box.Right+2*g.radius {
				break
			}
			if box.Distance(g.node(op))-g.radiusOf(op) < max(min(apart, 2), 0) {
				return true
			}
		}
	}
	return false
}

// clearBehind fades the arcs that cross a figure. Dotted edges are hidden, also beside it, where
// a dot would pass for a decimal point.
func (g *Chart) clearBehind(figure kit.Box, own instances.Op) {
	if len(g.links.edges) == 0 {
		g.Fill(figure.Inset(-1, 0), kit.Fade(g.Paper, 0.75))
		return
	}
	toNode := figure.Distance(g.node(own)) - g.radiusOf(own)
	g.Fill(figure.Inset(-min(max(toNode, 1), figure.H()/3), 0), g.Paper)
}
