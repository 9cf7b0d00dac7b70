package graph

import (
	"shoplab/instances"
	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/kit"
)

// LayOut gives each step a column of a box.
func (g *Chart) LayOut(box kit.Box, zoom drawing.Zoom) {
	zoom = zoom.Clamped()
	names := box.CutLeft(g.NamesWidth(len(g.In.Jobs), g.In.JobName, box.W()/6))
	box.Right, box.Bottom = max(box.Right, box.Left+1), max(box.Bottom, box.Top+1)
	g.area, g.rows = box, g.Rows(box, len(g.In.Jobs), zoom)
	whole := box.W() / zoom.Width
	g.ends = max(whole/float64(g.columns+2)*0.7, min(3.6*g.Em, whole/14))
	g.left, g.column = box.Left-zoom.Left*whole+g.ends, (whole-2*g.ends)/float64(g.columns)
	g.radius = min(g.rows.Height*0.36, g.column*0.33, 2.1*g.Em)
	if len(g.links.jobEdges)+len(g.links.jobArcs) > 0 { // they pass between the rows
		g.radius = min(g.radius, g.rows.Height*0.28)
	}
	g.dimmed = g.dims(zoom)
	g.sizeNodes(g.needsDots())
	g.rows.Stripe()
	g.rows.WriteNames(names.W(), g.In.JobName)
}

func (g *Chart) node(op instances.Op) kit.Point {
	if g.times != nil {
		return kit.Pt(g.times.x(op), g.rows.Middle(op.Job))
	}
	return kit.Pt(g.left+(float64(g.columnOf[op.Job][op.Step])+0.5)*g.column, g.rows.Middle(op.Job))
}

// reach returns how far it is from a node to the next place of its row.
func (g *Chart) reach(op instances.Op) float64 {
	next, ok := g.routes.Beside(op, 1)
	if g.times == nil || !ok {
		return g.column
	}
	return g.times.x(next) - g.times.x(op)
}

// sides returns the x of the first and the last place that a node can have.
func (g *Chart) sides() (first, last float64) {
	inset := g.column / 2
	if g.times != nil {
		inset = timeMargin * g.Em
	}
	return g.left + inset, g.left + float64(g.columns)*g.column - inset
}

func (g *Chart) inView(op instances.Op) bool {
	return kit.Around(g.node(op), g.radius, g.radius).Overlaps(g.area)
}

// setZoomRanges aims at cells of 9 by 5.5 ems, and stretches the tighter direction first.
func (g *Chart) setZoomRanges() {
	columns := g.columns + 2
	if g.times != nil {
		columns = max(columns, int(g.times.depth/2))
	}
	across := g.area.W() / float64(columns) / (9 * g.Em)
	down := g.area.H() / float64(g.rows.Count) / (5.5 * g.Em)
	tighter := min(across, down)
	across, down = across/tighter, down/tighter
	least := min(tighter, 0.5)
	g.Layout.Across = drawing.ZoomRange{Least: least * across, Lag: across}
	g.Layout.Down = drawing.ZoomRange{Least: least * down, Lag: down}
}
