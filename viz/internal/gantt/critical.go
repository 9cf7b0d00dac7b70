package gantt

import "shoplab/viz/internal/kit"

// drawCriticalPath lays a dark band behind the critical bars, and joins its rows, so that the
// path reads as one line from the start to the end. The bars keep their jobs' colours.
func (g *Chart) drawCriticalPath() {
	const mostLinks = 400
	rim := g.criticalRim()
	for _, op := range g.criticalOps {
		g.Fill(g.Place(op).Inset(0, -rim), g.Ink)
	}
	if len(g.criticalArcs) >= mostLinks {
		return
	}
	for _, arc := range g.criticalArcs {
		from, to := g.Place(arc.From), g.Place(arc.To)
		if from.Top != to.Top {
			x := g.x(g.bars.of(arc.From).end)
			link := kit.Rect(x, min(from.Top, to.Top), x, max(from.Bottom, to.Bottom))
			g.Fill(link.Inset(-min(rim, 3*g.Weight)/2, -rim), g.Ink)
		}
	}
}

// outlineCriticalBars parts the bars within the band. Where that is wide, a thin line leaves their labels more room.
func (g *Chart) outlineCriticalBars() {
	width := 2.0
	if g.criticalRim() >= 3 && g.barHeight < 1.5*g.Em {
		width = 1
	}
	for _, op := range g.criticalOps {
		g.outline(op, g.Ink, width)
	}
}

// criticalRim returns how far the band reaches beyond a bar: over most of the gap to the
// next row's bars, unless other marks need that room.
func (g *Chart) criticalRim() float64 {
	share := 0.8
	if g.marksBetweenRows() {
		share = 0.25
	}
	return min(max(share*(g.rows.Height-g.barHeight), 1), 4*g.Weight)
}
