package graph

import "shoplab/viz/internal/kit"

func (g *Chart) aheadPen(latest bool) kit.Pen {
	if latest {
		return kit.Stroke(g.Good, 2.2)
	}
	return kit.Stroke(kit.Fade(g.Muted, 0.7), 1).With(kit.Dashed)
}

// drawArcsAhead shows that what a node of the search tree has placed comes before
// all that is left for its machine.
func (g *Chart) drawArcsAhead() {
	const mostEarlier = 120
	frame := g.Scene.Frame
	if frame == nil {
		return
	}
	arcs := g.arcsInView(frame.Ahead)
	for _, arc := range arcs {
		latest := frame.Chosen != nil && arc.From == *frame.Chosen
		picked := g.View.Shows(g.In.Operation(arc.From).Machine)
		fewEnough := len(arcs) <= mostEarlier || g.View.Machine != 0
		if picked && (latest || fewEnough) {
			g.arrow(arc, g.aheadPen(latest))
		}
	}
}
