package gantt

import (
	"fmt"

	"shoplab/instances"
	"shoplab/solver"
	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/phrase"
)

// piecesView leaves out whatever rests on a critical path: a pre-emptive schedule has none.
func piecesView(view drawing.View) drawing.View {
	view.AllCritical, view.Slack, view.Swaps, view.Commonalities = false, false, false, false
	return view
}

// interruptions lead from each piece to the next of its job. Too many to follow are left out.
func (g *Chart) interruptions() (arcs []solver.Arc) {
	const mostArrows = 24
	if !g.Scene.Preemptive() {
		return nil
	}
	for op := range g.bars.all() {
		if op.Step > 0 {
			arcs = append(arcs, solver.Arc{From: instances.Op{Job: op.Job, Step: op.Step - 1}, To: op})
		}
	}
	if !g.View.ByJob && len(arcs) > mostArrows {
		return nil
	}
	return arcs
}

func (g *Chart) interruptionPen() kit.Pen { return kit.Stroke(g.Ink, 1.3).With(kit.Dashed) }

// drawInterruptions leads from where a job breaks off to where it goes on.
func (g *Chart) drawInterruptions() {
	for _, arc := range g.interruptions() {
		from, to := g.Place(arc.From), g.Place(arc.To)
		start, end, bend := kit.Pt(from.Right, from.Centre().Y), kit.Pt(to.Left, to.Centre().Y), 0.0
		switch {
		case g.rowOf(arc.From) > g.rowOf(arc.To):
			start.Y, end.Y = from.Top, to.Bottom
		case g.rowOf(arc.From) < g.rowOf(arc.To):
			start.Y, end.Y = from.Bottom, to.Top
		case !g.View.ByJob: // over the jobs in between
			start.Y, end.Y = from.Top, to.Top
			bend = min((end.X-start.X)/4, (g.rows.Height-g.barHeight)/2, 2*g.Em)
		}
		if end.X-start.X > 0.5*g.Em || start.Y != end.Y {
			g.Arrow(kit.Bow(start, end, bend), g.interruptionPen(), min(0.6*g.Em, g.barHeight/2))
		}
	}
}

// describePiece is the hover text of a bar in a pre-emptive shop.
func (g *Chart) describePiece(op instances.Op) string {
	in, b := g.Scene.Instance, g.bars.of(op)
	name := in.JobName(op.Job) + " on " + in.MachineName(in.Operation(op).Machine)
	end, ended := g.bars.jobEnd(op.Job)
	count := len(in.Jobs[op.Job].Operations)
	switch {
	case !ended:
		name += fmt.Sprintf(", piece %d", op.Step+1)
	case count > 1:
		name += fmt.Sprintf(", piece %d of %d", op.Step+1, count)
	}
	return phrase.Lines(name,
		fmt.Sprintf("From %s to %s: %s of the job's %s", phrase.Time(in, b.start), phrase.Time(in, b.end),
			in.FormatTime(b.end-b.start), in.FormatTime(g.Shop.Jobs[op.Job].Operations[0].Duration)),
		phrase.After(in, op), phrase.Terms(in, op.Job), phrase.If(ended, phrase.End(in, op.Job, end)),
		describeFaults(g.Scene.Faults, op))
}
