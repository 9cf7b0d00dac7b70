package gantt

import "shoplab/viz/internal/kit"

// DrawSquares rules the grid finely enough to draw in by hand.
func (g *Chart) DrawSquares(horizon int64) {
	area := g.panel.Area
	step := g.RoundTime(float64(horizon) / max(area.W()/(0.7*g.Em), 1))
	for time := int64(0); time <= horizon; time += step {
		g.Rule(kit.Pt(g.x(time), area.Top), kit.Pt(g.x(time), area.Bottom), kit.Mix(g.Grid, g.Faint, 0.3))
	}
	for row := range g.rows.Count {
		y := g.rows.Box(row).Top
		g.Rule(kit.Pt(area.Left, y), kit.Pt(area.Right, y), g.Faint)
	}
}
