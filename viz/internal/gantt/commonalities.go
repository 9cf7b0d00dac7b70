package gantt

import (
	"shoplab/instances"
	"shoplab/solver"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/overlay"
	"shoplab/viz/internal/shops"
)

// DrawChosen veils a tile that is drawn, but for the operations of an element.
func (g *Chart) DrawChosen(c solver.Commonality) {
	g.Fill(g.panel.Area, kit.Fade(g.Paper, 0.65))
	mark := overlay.Mark{Commonality: c, Kept: c.KeptBy(g.analysis), Chosen: true}
	for _, op := range c.Ops {
		g.Outline(g.Place(op).Inset(-2, -2), g.Accent, 2/g.Weight)
		g.Fill(g.Place(op), kit.JobColour(op.Job))
	}
	for _, arc := range shops.Chain(c.Ops) {
		curve, pen := g.link(arc, -1, 1.5*g.Em), mark.Pen(g.Drawing)
		pen.Width = 2
		g.Arrow(curve, pen, 0.6*g.Em)
	}
}

func (g *Chart) drawCommonalities() {
	area := g.panel.Area
	for _, m := range g.commonalities.Marks {
		if m.Chosen {
			g.spotlight(m.Ops)
		}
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
			curve, head := g.link(arc, 1, 0), 0.5*g.Em
			if m.Chosen {
				curve, head = g.link(arc, 1, 1.5*g.Em), 0.8*g.Em
				if curve.At(0.5).Y < area.Top+2 {
					curve = g.link(arc, -1, 1.5*g.Em)
				}
				g.Curve(curve.Trim(0, head/2), kit.Stroke(g.Paper, 5.5))
			}
			g.Arrow(curve, m.Pen(g.Drawing), min(head, curve.From.Distance(curve.To)/2))
			g.Hits.Curve(curve, 0, area, m.Target(g.Drawing))
		}
	}
}

// spotlight makes some bars easy to find among hundreds.
func (g *Chart) spotlight(ops []instances.Op) {
	for _, op := range ops {
		g.Outline(g.Place(op).Inset(-4, -4), kit.Fade(g.Accent, 0.35), 4/g.Weight)
	}
	for _, op := range ops {
		g.outline(op, g.Accent, 2.5)
	}
}
