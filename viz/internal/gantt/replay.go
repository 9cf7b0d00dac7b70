package gantt

import (
	"shoplab/instances"
	"shoplab/solver"
	"shoplab/viz/internal/hit"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/overlay"
)

func (g *Chart) drawFrame() {
	overlay.FrameMarks(g.Drawing, func(op instances.Op, colour kit.Colour) {
		if g.bars.of(op).shown { // a frame made by hand may give a candidate no start
			g.outline(op, colour, 2.5)
		}
	})
	frame := g.Scene.Frame
	if frame == nil {
		return
	}
	pen, target := overlay.VerdictPen(g.Drawing, frame.Taken), hit.Always(hit.Text(frame.Text))
	if frame.Swap != nil {
		tag := g.swapArrow(*frame.Swap, pen, target)
		tag()
	} else if frame.Transfer != nil {
		g.drawTransfer(*frame.Transfer, pen, target)
	}
}

// drawTransfer shows a change of machine: an outline where the operation was, or
// would have been, and an arrow from the old machine to the new.
func (g *Chart) drawTransfer(move solver.Transfer, pen kit.Pen, target func(kit.Point) hit.Target) {
	bar, other := g.Place(move.Op), move.To
	if g.In.Operation(move.Op).Machine == move.To {
		other = move.From
	}
	if g.View.ByJob {
		overlay.TagTransfer(g.Drawing, move, kit.Pt(bar.Centre().X, bar.Top), pen.Colour, g.panel.Area)
		return
	}
	start := g.bars.of(move.Op).start
	duration, _ := g.In.DurationOn(move.Op, other)
	ghost := g.span(g.order.rows[other], start, start+duration).Inset(-1, -2)
	g.Fill(ghost, kit.Fade(kit.JobColour(move.Op.Job), 0.45))
	g.Frame(ghost, kit.Stroke(pen.Colour, 1.6).With(kit.Dashed))
	from, to := bar, ghost
	if other == move.From {
		from, to = ghost, bar
	}
	x := bar.Left + min(bar.W(), ghost.W())/2
	curve := kit.Bow(kit.Pt(x, from.Centre().Y), kit.Pt(x, to.Centre().Y), 0).Trim(g.barHeight/4, g.barHeight/4)
	g.Curve(curve.Trim(0, 0.6*g.Em), kit.Stroke(g.Paper, pen.Width+2.5))
	g.Arrow(curve, pen, 0.8*g.Em)
	g.Hits.Curve(curve, 3, g.panel.Area, target)
	f, text := g.Font(0.85, kit.InkOn(pen.Colour)).Strong().Aligned(kit.Centre), g.Value(move.Value)
	middle, aside := curve.At(0.5), f.Width(text)/2+0.8*g.Em
	if g.panel.Area.Contains(middle) {
		g.Tag(text, f, pen.Colour, g.panel.Area, middle.Add(aside, 0), middle.Add(-aside, 0))
	}
}
