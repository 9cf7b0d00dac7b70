package gantt

import (
	"shoplab/solver"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/shops"
)

func (g *Chart) drawCommonalities() {
	area := g.panel.Area
	for _, m := range g.commonalities.Marks {
		if len(m.Ops) == 1 {
			box, radius := g.Place(m.Ops[0]), min(0.45*g.Em, g.barHeight/2)
			at := kit.Pt(box.Centre().X+m.Side()*max(box.W()/2-radius, 0), box.Top)
			if m.Kind == solver.MAC && !m.Kept && !g.View.ByJob { // the way to the elite's machine
				way := kit.Bow(at, kit.Pt(at.X, g.rows.Middle(g.order.rows[m.Machine])), 0.4*g.Em)
				g.Arrow(way, kit.Stroke(g.Bad, 1.1).With(kit.Dotted), 0.5*g.Em)
			}
			m.DrawOnOperation(g.Drawing, at, radius, area)
		}
		for _, arc := range shops.Chain(m.Ops) {
			side := -1.0
			if !m.Kept {
				side = 1
			}
			curve := g.link(arc, side, 0)
			g.Arrow(curve, m.Pen(g.Drawing), min(0.5*g.Em, curve.From.Distance(curve.To)/2))
			g.Hits.Curve(curve, 0, area, m.Target(g.Drawing))
		}
	}
}
