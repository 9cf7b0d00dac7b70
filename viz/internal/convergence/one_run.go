package convergence

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"shoplab/solver"
	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/hit"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/phrase"
	"shoplab/viz/internal/plots"
)

// traceColumns is a run's trace in columns, in the file's units.
type traceColumns struct{ iteration, current, best, t, taken, penalty []float64 }

func columnsOf(d *drawing.Drawing, trace []solver.TracePoint) traceColumns {
	var c traceColumns
	for _, p := range trace {
		c.iteration = append(c.iteration, float64(p.Iteration))
		c.current = append(c.current, d.ValueUnits(p.Current))
		c.best = append(c.best, d.ValueUnits(p.Best))
		c.t = append(c.t, p.T)
		c.taken = append(c.taken, p.Taken)
		c.penalty = append(c.penalty, d.Objective.Units(d.In, p.Penalty))
	}
	if len(trace) > 0 {
		c.taken[0] = math.NaN() // nothing has been proposed yet
	}
	return c
}

// A runPlot is the selected run in panels, over the best run of its phase from before a change.
type runPlot struct {
	*drawing.Drawing
	extent     drawing.Extent
	now, ghost traceColumns
	keys       []kit.Key
	strips     []plots.Strip
}

func drawOneRun(d *drawing.Drawing, box kit.Box) {
	s := &d.Scene
	run := s.SelectedRun()
	d.Caption(phrase.RunName(s.Result, s.Phase, s.Run)+": "+d.Objective.Noun()+" "+d.Value(run.Value()), &box)
	if len(run.Trace) < 2 {
		d.Message("This run ended where it started.", box)
		return
	}
	plot := runPlot{Drawing: d, extent: d.Extent(), now: columnsOf(d, run.Trace)}
	if before, ok := ghostOf(s, s.Phase); ok {
		plot.ghost = columnsOf(d, before.Runs[before.Best()].Trace)
	}
	plot.addValues()
	if roomy := box.H() > 15*d.Em; roomy && slices.Max(plot.now.t) > 0 {
		plot.addShares()
		plot.addPenalty()
	}
	d.Legend(&box, 3, plot.keys)
	top := plots.Stack(d, box, plots.IterationAxis(plot.extent.Iterations), plot.strips)
	d.Hits.Box(d.Layout.Area, func(at kit.Point) hit.Target {
		last := run.Trace[len(run.Trace)-1].Iteration
		iteration := min(max(int(math.Round(top.ValueAt(at.X))), 0), last)
		text := describePoint(d, drawing.PointAt(run.Trace, iteration))
		return hit.Target{Kind: hit.OnIteration, Phase: s.Phase, Run: s.Run, Iteration: iteration, Text: text}
	})
}

func (r *runPlot) ghostPen(width float64) kit.Pen { return kit.Stroke(r.GhostColour(), width) }

func (r *runPlot) addValues() {
	current, best := kit.Stroke(kit.Fade(r.Series(r.Scene.Phase), 0.75), 1.1), kit.Stroke(r.Ink, 2)
	reference := r.Reference()
	if !slices.Equal(r.now.current, r.now.best) {
		r.keys = append(r.keys, current.Key("Current"))
	}
	r.keys = append(r.keys, best.Key("Best"))
	if r.ghost.best != nil {
		r.keys = append(r.keys, r.ghostPen(2).Key(drawing.GhostName))
	}
	r.keys = append(r.keys, r.ReferencePen().Key(r.ReferenceText(reference)))

	axis := r.ValueAxis(r.Objective.Title())
	axis.Include(r.ValueUnits(r.extent.Best), r.ValueUnits(r.extent.Peak), r.ValueUnits(reference.Value))
	r.strips = append(r.strips, plots.Strip{Axis: axis.Padded(0.04), Weight: 3, Draw: func(p *kit.Panel) {
		p.Horizontal(r.ValueUnits(reference.Value), r.ReferencePen())
		p.Line(r.ghost.iteration, r.ghost.current, kit.Stroke(kit.Fade(r.GhostColour(), 0.45), 1))
		p.Steps(r.ghost.iteration, r.ghost.best, r.ghostPen(2))
		p.Line(r.now.iteration, r.now.current, current)
		p.Steps(r.now.iteration, r.now.best, best)
	}})
}

func (r *runPlot) addShares() {
	t, taken := kit.Stroke(r.Bad, 1.8), kit.Stroke(kit.Fade(r.Bad, 0.55), 1)
	r.keys = append(r.keys, t.Key("Temperature t"), taken.Key("Share of "+strings.ToLower(phrase.Move(r.In))+"s taken"))
	axis := kit.Axis{Title: "t, share", Max: 1, Least: 0.5}
	r.strips = append(r.strips, plots.Strip{Axis: axis, Weight: 1, Draw: func(p *kit.Panel) {
		p.Line(r.ghost.iteration, r.ghost.t, r.ghostPen(1.8))
		p.Line(r.now.iteration, r.now.taken, taken)
		p.Line(r.now.iteration, r.now.t, t)
	}})
}

// addPenalty has an axis that holds only this run and the ghost: penalties span
// five powers of ten, so an earlier one would flatten both.
func (r *runPlot) addPenalty() {
	most := slices.Max(slices.Concat(r.now.penalty, r.ghost.penalty))
	if most == 0 {
		return
	}
	penalty := kit.Stroke(r.Accent, 1.3)
	if r.Scene.Result.Settings.PenaltyDecay > 0 { // or its fall would pass for commonalities being kept
		r.keys = append(r.keys, penalty.Key("Penalty for broken commonalities, which shrinks with t"))
	}
	axis := kit.Axis{Title: "Penalty", Max: 1.05 * most}
	r.strips = append(r.strips, plots.Strip{Axis: axis, Weight: 1, Draw: func(p *kit.Panel) {
		p.Line(r.ghost.iteration, r.ghost.penalty, r.ghostPen(1.3))
		p.Line(r.now.iteration, r.now.penalty, penalty)
	}})
}

func describePoint(d *drawing.Drawing, p solver.TracePoint) string {
	text := fmt.Sprintf("Iteration %s\n%s, best %s",
		kit.Count(p.Iteration), d.NamedValue(p.Current), d.Value(p.Best))
	if p.T > 0 {
		text += "\nt = " + kit.Rounded(p.T, 3)
	}
	if p.T > 0 && p.Iteration > 0 {
		text += ", " + kit.Percent(p.Taken) + " of " + strings.ToLower(phrase.Move(d.In)) + "s taken"
	}
	if p.Penalty > 0 {
		text += "\nPenalty " + kit.Rounded(d.Objective.Units(d.In, p.Penalty), 3)
	}
	return text
}
