package graph

import (
	"slices"

	"shoplab/instances"
	"shoplab/solver"
	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/shops"
)

// WithEveryEdge returns the graph with a line for every two operations of a machine,
// neighbours or not. The scene's analysis, if it has one, gives them their directions.
func WithEveryEdge(d *drawing.Drawing) *Chart {
	if d.Scene.Analysis == nil {
		return OfShop(d)
	}
	links := scheduleLinks(d)
	all, _ := edgesWithin(d.View.Picked(d.Scene.Analysis.Machines))
	links.arcs = slices.DeleteFunc(all, shops.FixedOrder(d.In))
	if d.In.Kind == instances.Open {
		inJobs, _ := edgesWithin(links.routes.Of)
		links.implied = slices.DeleteFunc(inJobs, links.routes.Joins)
	}
	return newGraph(d, links)
}

// Highlight draws over an arc, or without its head over an edge, once the graph is drawn.
func (g *Chart) Highlight(arc solver.Arc, pen kit.Pen, directed bool) {
	g.Clip(g.area, func() {
		if directed {
			g.arrow(arc, pen)
		} else {
			g.Curve(g.route(arc), pen)
		}
	})
}
