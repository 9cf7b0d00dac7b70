package gantt

import (
	"fmt"

	"shoplab/instances"
	"shoplab/solver"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/phrase"
)

// whole reports whether the schedule is complete and feasible.
func (g *Chart) whole() bool {
	return g.analysis != nil || (g.Scene.Given != nil && len(g.Scene.Faults) == 0)
}

// markTimes draws the makespan and, if that is the objective, what it is held
// against. It names them in a strip above, with the value of any other objective.
func (g *Chart) markTimes(strip kit.Box, reference solver.Reference) {
	whole := g.whole()
	makespan, pen := "Makespan "+g.In.FormatTime(g.bars.end), kit.Stroke(g.Ink, 1.4)
	if whole {
		g.writeValue(strip, reference)
	}
	switch {
	case g.Objective != instances.Makespan:
		if whole {
			g.flag(strip, g.bars.end, makespan, kit.Stroke(g.Muted, 1))
		}
	case whole && g.bars.end == reference.LowerBound:
		g.flag(strip, g.bars.end, makespan+", "+g.Optimal(), pen)
	case whole:
		g.flag(strip, g.bars.end, makespan, pen)
		fallthrough
	default:
		g.flag(strip, reference.Value, g.ReferenceText(reference), g.ReferencePen())
	}
}

// flag draws a line at a time, and names it beside its top. If another name is in the way,
// this one goes under the axis, and not above a line that is not its own.
func (g *Chart) flag(strip kit.Box, ticks int64, text string, pen kit.Pen) {
	if !g.panel.Vertical(g.Units(ticks), pen) {
		return
	}
	f, top := g.Small().Strong().In(pen.Colour).Aligned(kit.Centre), kit.Pt(g.x(ticks), strip.Centre().Y)
	text = g.FitVerdict(text, f, 0.6*strip.W())
	aside := f.Width(text)/2 + 0.45*g.Em
	for _, at := range []kit.Point{top.Add(-aside, 0), top.Add(aside, 0)} {
		if strip.Holds(f.Box(text, at)) && g.Free(kit.Around(at, aside, f.Size/2)) {
			g.Text(text, at, f)
			g.Line(pen, top.Add(0, -f.Size/2), kit.Pt(top.X, strip.Bottom))
			return
		}
	}
	axis := g.panel.Area.Bottom
	below := kit.Rect(strip.Left, axis, strip.Right, axis+3*g.Em)
	g.Tag(text, f, g.Paper, below, kit.Pt(top.X, axis+2.2*g.Em))
}

// writeValue begins a strip with the value, where no subtitle has it, and the number of late jobs.
func (g *Chart) writeValue(strip kit.Box, reference solver.Reference) {
	f, at := g.Small().Strong().In(g.Ink), kit.Pt(g.panel.Area.Left, strip.Centre().Y)
	a := g.analysis
	noSubtitle := g.View.Bare || g.Scene.Frame != nil
	if a != nil && g.Objective != instances.Makespan && noSubtitle {
		text := g.NamedValue(a.Value) + phrase.If(a.Value == reference.LowerBound, ", "+g.Optimal())
		text = g.FitVerdict(text, f, 0.55*strip.W())
		if g.Try(text, at, f) {
			at.X += f.Width(text) + 1.2*g.Em
		}
	}
	if !g.parts.DueDates {
		return
	}
	late := g.lateJobs()
	if late > 0 {
		g.Try(fmt.Sprintf("%s of %s late", kit.Count(late), phrase.Plural(len(g.In.Jobs), "job")),
			at, f.In(g.Bad))
	} else {
		g.Try("No job is late", at, f.In(g.Good))
	}
}
