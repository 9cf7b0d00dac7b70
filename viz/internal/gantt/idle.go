package gantt

import (
	"shoplab/viz/internal/hit"
	"shoplab/viz/internal/kit"
)

func (g *Chart) showsIdle() bool { return g.View.Idle && g.analysis != nil }

func (g *Chart) idleColour() kit.Colour { return g.Tint(g.Muted, 0.28) }

func (g *Chart) drawIdle() {
	if !g.showsIdle() {
		return
	}
	for row, ops := range g.bars.inRows(g.rowOf)[:g.ownRows()] {
		gap := func(from, to int64) {
			box := g.span(row, from, to).Inset(0, g.barHeight/5).Within(g.panel.Area)
			if to <= from || box.W() <= 0 || box.H() <= 0 {
				return
			}
			g.Fill(box, g.idleColour())
			g.Hits.Box(box, func(kit.Point) hit.Target {
				return hit.Text("Idle for " + g.In.FormatTime(to-from) + ", from " +
					g.In.FormatTime(from) + " to " + g.In.FormatTime(to))
			})
		}
		free := g.opening(row)
		for _, op := range ops {
			gap(free, g.bars.of(op).start-g.bars.of(op).setup)
			free = g.bars.of(op).end
		}
		gap(free, g.bars.end)
	}
}

func (g *Chart) drawUtilisation() {
	if !g.showsIdle() || g.bars.end == 0 {
		return
	}
	busy := make([]int64, g.rows.Count)
	for op, b := range g.bars.all() {
		busy[g.rowOf(op)] += b.end - b.start
	}
	f, x := g.Small().Aligned(kit.Right), g.panel.Area.Right+3.4*g.Em
	g.Try("Busy", kit.Pt(x, g.panel.Area.Bottom+2.2*g.Em), f.In(g.Ink))
	g.rows.EachLabelled(f, func(row int, y float64) {
		if row < g.ownRows() {
			g.Try(kit.Percent(float64(busy[row])/float64(g.bars.end)), kit.Pt(x, y), f)
		}
	})
}
