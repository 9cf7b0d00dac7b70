package graph

import (
	"shoplab/instances"
	"shoplab/viz/internal/kit"
)

func (g *Chart) terminalRadius() float64 { return min(max(g.radius, 1.5*g.Em), g.ends*0.36) }

func (g *Chart) terminals() (start, end kit.Point) {
	y, inset := g.rows.Top+g.rows.Height*float64(g.rows.Count)/2, g.ends-g.terminalRadius()-0.2*g.Em
	return kit.Pt(g.left-inset, y), kit.Pt(g.left+float64(g.columns)*g.column+inset, y)
}

func (g *Chart) terminalPen() kit.Pen {
	return kit.Stroke(kit.Fade(g.Faint, 0.8), min(1.1, 0.3+g.radius/12))
}

// drawStartArc turns into the job's row, and runs along it to a node that stands further on.
func (g *Chart) drawStartArc(op instances.Op, pen kit.Pen) {
	start, _ := g.terminals()
	side, _ := g.sides()
	to, gap := g.node(op), g.radiusOf(op)+1.5
	turn := kit.Pt(side, to.Y)
	if to.X < side+2*gap+g.head(pen) {
		turn = to
	}
	curve := kit.Via(start, kit.Pt(start.Mix(turn, 0.3).X, to.Y), turn).Trim(g.terminalRadius()+1.5, 0)
	if turn != to {
		g.Curve(curve, pen)
		curve = kit.Bow(turn, to, 0)
	}
	g.Arrow(curve.Trim(0, gap), pen, g.head(pen))
}

// drawEndArc runs on along the job's row before it turns to the end node.
func (g *Chart) drawEndArc(op instances.Op, pen kit.Pen) {
	_, end := g.terminals()
	_, side := g.sides()
	from, gap := g.node(op), g.radiusOf(op)+1.5
	turn := kit.Pt(side, from.Y)
	if from.X > side-gap {
		turn = from
	}
	curve := kit.Via(turn, kit.Pt(end.Mix(turn, 0.3).X, turn.Y), end)
	if from == turn {
		curve = curve.Trim(gap, 0)
	} else {
		g.Line(pen, from.Add(gap, 0), turn)
	}
	g.Arrow(curve.Trim(0, g.terminalRadius()+1.5), pen, g.head(pen))
}

func (g *Chart) drawTerminals() {
	start, end := g.terminals()
	radius, f := g.terminalRadius(), g.Small().In(g.Paper).Strong().Aligned(kit.Centre)
	for i, at := range []kit.Point{start, end} {
		g.Disc(at, radius, g.Ink)
		word := [...]string{"Start", "End"}[i]
		if f.Width("Start") > 2*radius-4 {
			word = f.Choose(2*radius-2, word[:1])
		}
		if g.area.Holds(f.Box(word, at)) {
			g.Try(word, at, f)
		}
	}
}
