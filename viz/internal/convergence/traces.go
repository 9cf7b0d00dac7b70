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
	"shoplab/viz/internal/scene"
)

// Traces shows how one run improved, and how all did.
var Traces = drawing.Painter{Lacks: lacksTrace, Draw: drawConvergence}

func lacksTrace(s *scene.Scene) string {
	if s.Result == nil {
		return "Run a search to see how its schedules improve."
	}
	if slices.ContainsFunc(s.Result.Phases, traced) {
		return ""
	}
	if s.Result.Settings.Method.Anneals() || s.Result.BestRun().Ending == solver.AtBound {
		return "Every run ended where it started, so there is no convergence to show."
	}
	return s.Result.Settings.Method.Title() +
		" has no course of improvement to show. Choose a search, such as annealing."
}

func traced(phase solver.Phase) bool {
	return slices.ContainsFunc(phase.Runs, func(run solver.Run) bool { return len(run.Trace) > 1 })
}

func drawConvergence(d *drawing.Drawing) {
	result := d.Scene.Result
	d.NarratedHeading(result.Settings.Method.Title() + ", seed " + fmt.Sprint(result.Settings.Seed))
	switch {
	case d.View.AllRuns:
		drawAllRuns(d, d.Room)
	case d.View.OneRun || !d.Scene.HasSeveralRuns():
		drawOneRun(d, d.Room)
	default:
		one, all := d.Halves(d.Room, 0.56)
		drawAllRuns(d, all)
		drawOneRun(d, one)
	}
}

// A traceColumns is a run's trace in columns, in the file's units.
type traceColumns struct{ iteration, current, best, t, taken, penalty []float64 }

func columnsOf(d *drawing.Drawing, trace []solver.TracePoint) traceColumns {
	var c traceColumns
	for _, p := range trace {
		c.iteration = append(c.iteration, float64(p.Iteration))
		c.current = append(c.current, d.ValueUnits(p.Current))
		c.best = append(c.best, d.ValueUnits(p.Best))
		c.t, c.taken, c.penalty = append(c.t, p.T), append(c.taken,
			p.Taken), append(c.penalty, d.Objective.Units(d.In, p.Penalty))
	}
	c.taken[0] = math.NaN() // nothing has been proposed yet
	return c
}

func drawOneRun(d *drawing.Drawing, box kit.Box) {
	s := &d.Scene
	run, reference := s.SelectedRun(), d.Reference()
	d.Caption(phrase.RunName(s.Result, s.Phase, s.Run)+": "+d.Objective.Noun()+" "+d.Value(run.Value()), &box)
	if len(run.Trace) < 2 {
		d.Message("This run ended where it started.", box)
		return
	}
	c := columnsOf(d, run.Trace)
	current, best := kit.Stroke(kit.Fade(d.Series(s.Phase), 0.75), 1.1), kit.Stroke(d.Ink, 2)
	t, taken, penalty := kit.Stroke(d.Bad, 1.8), kit.Stroke(d.Muted, 1), kit.Stroke(d.Accent, 1.3)
	keys := []kit.Key{current.Key("Current"), best.Key("Best"), d.ReferencePen().Key(d.ReferenceText(reference))}
	if slices.Equal(c.current, c.best) {
		keys = keys[1:]
	}

	value := d.ValueAxis(d.Objective.Title())
	value.Include(slices.Min(c.best), slices.Max(c.current), d.ValueUnits(reference.Value))
	strips := []plots.Strip{{Axis: value.Padded(0.04), Weight: 3, Draw: func(p *kit.Panel) {
		p.Level(d.ValueUnits(reference.Value), d.ReferencePen())
		p.Line(c.iteration, c.current, current)
		p.Steps(c.iteration, c.best, best)
	}}}
	roomy := box.H() > 15*d.Em
	if roomy && slices.Max(c.t) > 0 {
		keys = append(keys, t.Key("t"), taken.Key(phrase.Move(d.In)+"s taken"))
		strips = append(strips,
			plots.Strip{Axis: kit.Axis{Title: "Share", Max: 1, Least: 0.5}, Weight: 1, Draw: func(p *kit.Panel) {
				p.Line(c.iteration, c.taken, taken)
				p.Line(c.iteration, c.t, t)
			}})
		most := slices.Max(c.penalty)
		if most > 0 {
			keys = append(keys, penalty.Key("Penalty"))
			strips = append(strips,
				plots.Strip{Axis: kit.Axis{Title: "Penalty", Max: most * 1.05}, Weight: 1, Draw: func(p *kit.Panel) {
					p.Line(c.iteration, c.penalty, penalty)
				}})
		}
	}
	d.Legend(&box, 2, keys)
	panels := plots.Stack(d, box, plots.IterationAxis(run.Trace[len(run.Trace)-1].Iteration), strips)
	top, area := panels[0], panels[0].Area
	area.Bottom = panels[len(panels)-1].Area.Bottom
	d.Layout.Area = area
	plots.Cursor(d, top, area)
	d.Hits.Box(area, func(at kit.Point) hit.Target {
		iteration := int(math.Round(min(max(top.ValueAt(at.X), 0), top.XAxis.Max)))
		return hit.Target{
			Kind:      hit.OnIteration,
			Phase:     s.Phase,
			Run:       s.Run,
			Iteration: iteration,
			Text:      describePoint(d, plots.PointAt(run.Trace, iteration)),
		}
	})
}

func describePoint(d *drawing.Drawing, p solver.TracePoint) string {
	text := fmt.Sprintf("Iteration %s\n%s, best %s",
		kit.Count(float64(p.Iteration)), d.NamedValue(p.Current), d.Value(p.Best))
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

func drawAllRuns(d *drawing.Drawing, box kit.Box) {
	result, reference := d.Scene.Result, d.Reference()
	var bands []plots.Band
	var keys []kit.Key
	for i, phase := range result.Phases {
		if b, ok := plots.BandOf(phase.Runs, d.ValueUnits); ok {
			b.Name, b.Colour = phrase.PhaseName(result, i), d.Series(i)
			bands = append(bands, b)
			keys = append(keys, kit.Stroke(b.Colour, 2.2).Key(fmt.Sprintf("%s (%d)", b.Name, len(phase.Runs))))
		}
	}
	d.Caption("All runs: median and middle half", &box)
	d.Legend(&box, 2, append(keys, d.ReferencePen().Key(d.ReferenceText(reference))))
	d.Layout.Area = plots.DrawBands(d, box, bands, plots.BestSoFarAxis(d), d.ValueUnits(reference.Value))
}
