package gantt

import (
	"shoplab/instances"
	"shoplab/viz/internal/kit"
)

// drawLateness underlines in red whatever is done after its job's due date.
func (g *Chart) drawLateness(visible []instances.Op) {
	if !g.parts.DueDates {
		return
	}
	depth := max(min((g.rows.Height-g.barHeight)/2, 0.45*g.Em), min(g.barHeight/3, 3))
	for _, op := range visible {
		due, b, box := g.In.Jobs[op.Job].Due, g.bars.of(op), g.Place(op)
		if due == nil || b.end <= *due || b.candidate {
			continue
		}
		if g.View.ByJob && op == g.bars.routes.Last(op.Job) { // through the waits, too
			box.Left = g.x(*due)
		} else if b.end > b.start {
			box.Left = max(box.Left, g.x(*due))
		}
		g.Fill(kit.Rect(box.Left, box.Bottom, box.Right, box.Bottom+depth), g.Bad)
	}
}

// tagLateJobs writes at the end of each late job how late it is.
func (g *Chart) tagLateJobs(visible []instances.Op) {
	f := g.Font(0.85, kit.InkOn(g.Bad)).Strong().Aligned(kit.Right)
	if !g.parts.DueDates || g.rows.Height < 2.2*f.Size {
		return
	}
	const mostTags = 60
	tags := 0
	for _, op := range visible {
		late := g.bars.tardiness(op.Job)
		if late > 0 && op == g.bars.routes.Last(op.Job) && tags < mostTags {
			text, box := "+"+g.In.FormatTime(late), g.Place(op)
			lowest := g.rows.Box(g.rows.Count-1).Bottom - f.Size/2 - 1.5
			nextBars := g.rows.Box(g.rowOf(op)+1).Centre().Y - g.barHeight/2
			below := kit.Pt(box.Right-3, min(box.Bottom+f.Size/2+1, lowest, nextBars-f.Size/4))
			places := []kit.Point{below}
			beside := kit.Pt(box.Right+f.Width(text)+7, box.Centre().Y)
			if g.View.ByJob && beside.X+3 < g.panel.Area.Right {
				places = []kit.Point{beside, below}
			}
			if box.Right <= g.panel.Area.Right {
				g.Tag(text, f, g.Bad, g.panel.Area, places...)
				tags++
			}
		}
	}
}

func (g *Chart) lateJobs() int {
	late := 0
	for job := range g.In.Jobs {
		if g.bars.tardiness(job) > 0 {
			late++
		}
	}
	return late
}
