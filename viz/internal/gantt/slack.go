package gantt

import (
	"math"

	"shoplab/instances"
	"shoplab/viz/internal/kit"
)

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

func (g *Chart) slackPen() kit.Pen { return kit.Stroke(g.Muted, 1.5) }

// drawActivitySlack draws a line from each activity's end to its latest end.
func (g *Chart) drawActivitySlack() {
	if !g.project || g.analysis == nil {
		return
	}
	pen := g.slackPen()
	thick := min(pen.Width*g.Weight, max(g.barHeight/4, 1))
	stride := int(math.Ceil(2.5 / g.rows.Height)) // closer lines would merge
	if stride > 1 {
		pen.Colour = g.Faint
	}
	for row := g.rows.At(g.panel.Area.Top); row <= g.rows.At(g.panel.Area.Bottom); row += stride {
		for step := range g.In.Jobs[row].Operations {
			t := g.analysis.Timing(instances.Op{Job: row, Step: step})
			if t.Slack == 0 {
				continue
			}
			box := g.span(row, t.End, t.End+t.Slack)
			g.Fill(box.Inset(0, (box.H()-thick)/2), pen.Colour)
			if box.H() >= 4 {
				stop := box.Inset(0, box.H()/4)
				g.Fill(stop.CutRight(thick), pen.Colour)
			}
		}
	}
}
