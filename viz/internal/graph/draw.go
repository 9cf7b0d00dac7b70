package graph

import (
	"math"
	"slices"

	"shoplab/instances"
	"shoplab/solver"
	"shoplab/viz/internal/hit"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/overlay"
	"shoplab/viz/internal/shops"
)

// mostLinks is where machine arcs turn into a haze.
const mostLinks = 1100

// Draw paints the arcs and the nodes, once they are laid out.
func (g *Chart) Draw() {
	visible := make([]instances.Op, 0, g.In.OperationCount())
	for j := g.rows.At(g.area.Top); j <= g.rows.At(g.area.Bottom); j++ {
		for step := range g.In.Jobs[j].Operations {
			op := instances.Op{Job: j, Step: step}
			if g.inView(op) {
				visible = append(visible, op)
			}
		}
	}
	g.routeCriticalPart()
	g.Clip(g.area, func() {
		machinesShown := g.drawMachineLinks()
		g.drawJobArcs()
		precedenceShown := g.drawPrecedence()
		tagReleases := g.drawMachineReleases()
		if g.tiny() {
			g.drawNodes(visible)
			g.drawHighlightedArcs()
		} else {
			g.drawHighlightedArcs()
			g.drawNodes(visible)
		}
		if hint := g.hint(machinesShown, precedenceShown); hint != "" {
			g.Tag(hint, g.Small().In(g.Paper).Aligned(kit.Centre), g.Muted,
				g.area, kit.Pt(g.area.Centre().X, g.area.Bottom-g.Em))
		}
		g.drawRings()
		g.drawTerminals()
		g.drawHeads()
		g.drawTransfer()
		g.labelNodes(visible)
		g.tagDates(visible)
		tagReleases()
	})
	g.labelDurations(visible)
}

// hint says how to see the arcs that were too many to draw.
func (g *Chart) hint(machinesShown, precedenceShown bool) string {
	switch {
	case !precedenceShown:
		return "Zoom in to see the arcs between jobs."
	case machinesShown:
		return ""
	case g.View.Machine == 0:
		return "Zoom in, or pick one machine, to see the machine arcs."
	}
	return "Zoom in to see the machine arcs."
}

func (g *Chart) head(pen kit.Pen) float64 {
	return min(3.2+2.2*pen.Width*g.Weight+g.radius/8, g.radius*1.1+pen.Width)
}

func (g *Chart) arrow(arc solver.Arc, pen kit.Pen) kit.Curve {
	curve := g.route(arc)
	if curve.Bounds().Inset(-9, -9).Overlaps(g.area) {
		head := min(g.head(pen), curve.From.Distance(curve.To))
		g.Arrow(curve, pen, head)
		g.noteHead(curve.To, curve.In, head)
	}
	return curve
}

func (g *Chart) hitArc(arc solver.Arc, curve kit.Curve) {
	g.Hits.Curve(curve, 0, g.area, func(kit.Point) hit.Target {
		return hit.ArcTarget(g.Scene.Instance, hit.OnArc, arc, "%s before %s on %s")
	})
}

// arcsInView leaves out those that only pass through the view.
func (g *Chart) arcsInView(arcs []solver.Arc) []solver.Arc {
	return slices.DeleteFunc(slices.Clone(arcs), func(arc solver.Arc) bool {
		return !g.inView(arc.From) && !g.inView(arc.To)
	})
}

// drawMachineLinks reports whether they were few enough to draw.
func (g *Chart) drawMachineLinks() bool {
	arcs, edges := g.arcsInView(g.links.arcs), g.arcsInView(g.links.edges)
	count := float64(len(arcs) + len(edges))
	if count > mostLinks {
		return false
	}
	// The more lines there are, the quieter each one is.
	crowd := math.Sqrt(30 / max(count, 30))
	if g.dimmed {
		crowd *= 0.55
	}
	pen := func(strength float64) kit.Pen {
		return kit.Stroke(kit.Fade(g.Muted, strength*(0.15+0.7*crowd)), 0.6+0.7*crowd)
	}
	for _, arc := range g.links.implied {
		g.hitArc(arc, g.arrow(arc, pen(0.35)))
	}
	edgeStrength := 1.35
	if g.links.faint {
		edgeStrength = 0.35
	}
	for _, edge := range edges {
		dotted := pen(edgeStrength).With(kit.Dotted)
		dotted.Width += 0.3
		g.drawEdge(edge, dotted)
	}
	for _, arc := range arcs {
		if g.trackOf(arc) == nil {
			g.hitArc(arc, g.arrow(arc, pen(1)))
		}
	}
	return true
}

func (g *Chart) drawEdge(edge solver.Arc, pen kit.Pen) {
	curve := g.route(edge)
	g.Curve(curve, pen)
	g.Hits.Curve(curve, 0, g.area, func(at kit.Point) hit.Target {
		nearerFirst := edge
		if at.Distance(curve.To) < at.Distance(curve.From) {
			nearerFirst = shops.Reversed(edge)
		}
		return hit.ArcTarget(g.Scene.Instance, hit.OnEdge, nearerFirst, "%s and %s both need %s")
	})
}

func (g *Chart) drawJobArcs() {
	stride := int(math.Ceil(2.5 / g.rows.Height)) // closer lines would merge
	for j, route := range g.routes.Of {
		if j%stride != 0 || !g.rows.Box(j).Overlaps(g.area) {
			continue
		}
		if at := slices.IndexFunc(route, func(op instances.Op) bool { return g.links.undecided[op] }); at >= 0 {
			route = route[:at]
		}
		if len(route) > 0 {
			g.drawRoute(route)
		}
	}
	g.drawJobChoices()
}

// drawRoute joins a job's operations, as far as they have an order.
func (g *Chart) drawRoute(route []instances.Op) {
	first, last := route[0], route[len(route)-1]
	if !g.first[first] && g.needsStartArc(first) {
		g.drawStartArc(first, g.startPen(g.In.Jobs[first.Job].Release))
	}
	if last == g.routes.Last(last.Job) && !g.last[last] && g.needsEndArc(last) {
		g.drawEndArc(last, g.terminalPen())
	}
	pen := g.jobPen(first.Job)
	if g.radius < 3 || g.hasDots() {
		g.Line(pen, g.node(first), g.node(last))
		return
	}
	for _, arc := range shops.Chain(route) {
		curve := g.arrow(arc, pen)
		if g.In.Kind == instances.Open {
			g.hitArc(arc, curve)
		}
	}
}

func (g *Chart) drawHighlightedArcs() {
	g.drawCriticalArcs()
	for _, m := range g.commonalities.Marks {
		for _, arc := range g.arcsInView(shops.Chain(m.Ops)) {
			for _, curve := range g.markArc(arc, m.Pen(g.Drawing), m.Kept) {
				g.Hits.Curve(curve, 0.1, g.area, m.Target(g.Drawing))
			}
		}
	}
	frame := g.Scene.Frame
	if frame != nil && frame.Swap != nil {
		g.drawProposal(shops.Reversed(frame.Swap.Arc), frame.Taken)
	}
	g.drawArcsAhead()
	g.drawCycle()
}

func (g *Chart) drawTransfer() {
	frame := g.Scene.Frame
	if frame != nil && frame.Transfer != nil {
		overlay.TagTransfer(g.Drawing, *frame.Transfer, g.node(frame.Transfer.Op).Add(0, -g.radius-2),
			overlay.VerdictPen(g.Drawing, frame.Taken).Colour, g.area)
	}
}

// drawProposal shows the arc that a swap asked for.
func (g *Chart) drawProposal(arc solver.Arc, taken bool) {
	pen := overlay.VerdictPen(g.Drawing, taken)
	pen.Width = 3.6
	if !taken {
		pen = pen.With(kit.Dashed)
	}
	g.markArc(arc, pen, taken)
}

// markArc draws over an arc of the schedule. One that the schedule does not have bows
// away from the opposite one, which it may have.
func (g *Chart) markArc(arc solver.Arc, pen kit.Pen, present bool) track {
	if !present {
		curve := g.trim(g.course(arc).Mirrored(), arc)
		g.Arrow(curve, pen, g.head(pen))
		return track{curve}
	}
	if critical := g.trackOf(arc); critical != nil {
		g.drawArrowAlong(critical, pen)
		return critical
	}
	return track{g.arrow(arc, pen)}
}
