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

// drawSlack draws how much later each bar could end, staggered below the row.
func (g *Chart) drawSlack() {
	if !g.View.Slack || g.analysis == nil {
		return
	}
	const lanes = 3
	pitch := min((g.rows.Height-g.barHeight)/(lanes+1), 5)
	for op := range g.bars.all() {
		t, place := g.analysis.Timing(op), g.bars.routes.Place(op)
		if !g.View.ByJob {
			place = max(t.Position, 0)
		}
		box := g.span(g.rowOf(op), t.End, t.End+t.Slack)
		if t.Slack > 0 {
			y := box.Bottom + pitch*float64(place%lanes+1)
			thick := min(pitch*0.7, 2.5)
			g.Fill(kit.Rect(box.Left-thick, box.Bottom-1, box.Left, y), kit.JobColour(op.Job))
			g.Fill(kit.Rect(box.Left-thick, y-thick, box.Right, y), kit.JobColour(op.Job))
		}
	}
}
