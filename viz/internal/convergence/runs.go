package convergence

import (
	"math"
	"slices"
	"strings"

	"gonum.org/v1/gonum/stat"

	"shoplab/solver"
	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/hit"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/phrase"
	"shoplab/viz/internal/plots"
	"shoplab/viz/internal/scene"
)

// Runs has a dot for the result of each run.
var Runs = drawing.Painter{Lacks: lacksRuns, Draw: drawRuns}

func lacksRuns(s *scene.Scene) string {
	if s.Result != nil && s.Result.Settings.Method == solver.CPM {
		return "The critical path method makes no runs to compare."
	}
	return phrase.Unless(s.Result != nil, "No run has finished yet.")
}

// A strip is the chart of runs, with a row for each phase.
type strip struct {
	*drawing.Drawing
	panel *kit.Panel
	// means is the column beside the rows, or has no width.
	means kit.Box
}

func drawRuns(d *drawing.Drawing) {
	result, reference := d.Scene.Result, d.Reference()
	d.Heading(subtitle(&d.Scene, result.Settings.Title()+": one dot for each run"))
	x, box := runsAxis(d, reference), d.Room
	referenceKey := d.ReferencePen().Key(d.ReferenceText(reference))
	showsReference := d.ValueUnits(reference.Value) >= x.Min
	if d.Compact() {
		x.Title = ""
	} else {
		d.Legend(&box, 2, runsKeys(d, referenceKey, showsReference))
	}

	count := max(len(result.Phases), min(result.Settings.PhaseCount(), 4))
	name := func(phase int) string { return phrase.PhaseName(result, phase) }
	short := phrase.ShortTitle(d.Objective)
	s := strip{Drawing: d, means: box.CutRight(meansWidth(d, box, referenceKey))}
	ticks := box.CutBottom(d.AxisHeight(x))
	names := box.CutLeft(max(d.NamesWidth(count, name, box.W()/4), d.Small().Width(short)+0.7*d.Em))
	box.CutRight(0.8 * d.Em)
	if d.Compact() {
		d.Try(short, kit.Pt(box.Left-0.5*d.Em, ticks.Top+0.95*d.Em), d.Small().Aligned(kit.Right))
		if showsReference {
			d.LegendIn(kit.Rect(s.means.Left, ticks.Top+0.1*d.Em, s.means.Right, ticks.Bottom), []kit.Key{referenceKey})
		}
	}

	s.panel = d.NewPanel(box, x, kit.Axis{})
	rows := d.Rows(s.panel.Area, count, drawing.Zoom{})
	rows.Stripe()
	s.panel.DrawXAxis()
	rows.WriteNames(names.W(), name)
	d.Layout.Area = s.panel.Area
	d.Layout.TimeAt = func(x float64) int64 { return int64(math.Floor(s.panel.ValueAt(x) / d.ValueUnits(1))) }
	s.panel.Vertical(d.ValueUnits(reference.Value), d.ReferencePen())
	for phase := range count {
		s.drawPhase(phase, rows.Box(phase))
	}
}

func runsAxis(d *drawing.Drawing, reference solver.Reference) kit.Axis {
	x, extent := d.ValueAxis(d.Objective.Title()), d.Extent()
	x.Include(d.ValueUnits(extent.Best), d.ValueUnits(extent.Worst))
	// A bound far below the runs would squeeze them into a corner.
	if target := d.ValueUnits(reference.Value); reference.Published || x.Min-target <= 2*(x.Max-x.Min) {
		x.Include(target)
	}
	return x.Padded(0.025)
}

func runsKeys(d *drawing.Drawing, reference kit.Key, showsReference bool) []kit.Key {
	keys := []kit.Key{kit.Circle.Key("Selected", d.Ink), meanPen(d.Ink).Key("Mean")}
	if d.Scene.Before != nil {
		keys = append(keys, kit.Dot.Key(drawing.GhostName, d.GhostColour()))
	}
	if showsReference {
		keys = append(keys, reference)
	}
	return keys
}

func meanPen(colour kit.Colour) kit.Pen { return kit.Stroke(colour, 2) }

// meansWidth is the same with and without a ghost, so that the axis stands still.
func meansWidth(d *drawing.Drawing, box kit.Box, reference kit.Key) float64 {
	widest := strings.Repeat("0", len(d.Value(d.Extent().Worst))+1)
	width := max(d.Small().Strong().Width(widest+" → "+widest), d.Small().Width(reference.Text)+2.1*d.Em) + 0.3*d.Em
	if width > box.W()/3 {
		return 0
	}
	return width
}

// drawPhase puts the runs from before a change into a lane of their own, over the present ones.
func (s strip) drawPhase(phase int, row kit.Box) {
	lane, ghostLane := row, kit.Box{}
	ghost, hasGhost := ghostOf(&s.Scene, phase)
	if hasGhost {
		ghostLane = lane.CutTop(0.36 * row.H())
		s.drawGhost(ghost, ghostLane)
	}
	if phase >= len(s.Scene.Result.Phases) {
		return
	}
	now := s.Scene.Result.Phases[phase]
	if s.minedFrom(phase) {
		s.drawElite(now, lane)
	}
	s.drawMean(now, row, s.Ink)
	dots, radius := plots.Swarm(s.Drawing, s.columns(now), lane, s.Series(phase), func(run int) hit.Target {
		return hit.Target{Kind: hit.OnRun, Phase: phase, Run: run, Text: phrase.Run(s.Scene.Result, phase, run)}
	})
	if phase == s.Scene.Phase {
		s.Disc(dots[s.Scene.Run], radius, s.Series(phase))
		s.Ring(dots[s.Scene.Run], radius+2, kit.Stroke(s.Ink, 1.8))
	}
	text := s.meanText(now)
	if hasGhost {
		s.drawShift(s.meanColumn(ghost), s.meanColumn(now), ghostLane.Centre().Y)
		s.nameGhost(append(s.columns(ghost), s.meanColumn(now)), ghostLane)
		text = s.meanText(ghost) + " → " + text
	}
	s.writeMean(text, row)
}

func (s strip) drawGhost(ghost solver.Phase, lane kit.Box) {
	colour := s.GhostColour()
	s.drawMean(ghost, lane, colour)
	plots.Swarm(s.Drawing, s.columns(ghost), lane, kit.Mix(s.Paper, colour, 0.9), func(run int) hit.Target {
		return s.GhostTarget(ghost.Runs[run].Value())
	})
}

// nameGhost stands in for the legend that a low strip lacks, if there is room beside
// the columns that the dots and the arrow take up.
func (s strip) nameGhost(xs []float64, lane kit.Box) {
	width, y := s.Small().Width(drawing.GhostName), lane.Centre().Y
	right, left := slices.Max(xs)+0.8*s.Em, slices.Min(xs)-0.8*s.Em-width
	switch {
	case !s.Compact() || lane.H() < s.Em:
	case right+width < lane.Right:
		s.Try(drawing.GhostName, kit.Pt(right, y), s.Small())
	case left > lane.Left+1.5*s.Em: // clear of the reference's line
		s.Try(drawing.GhostName, kit.Pt(left, y), s.Small())
	}
}

func (s strip) drawMean(phase solver.Phase, lane kit.Box, colour kit.Colour) {
	x := s.meanColumn(phase)
	s.Line(meanPen(colour), kit.Pt(x, lane.Top+1), kit.Pt(x, lane.Bottom-1))
}

// drawShift points from the mean before to the mean now, if there is room for an arrow. It runs
// in the lane of the runs before, and so hides none of the present ones.
func (s strip) drawShift(from, to, y float64) {
	head := 0.6 * s.Em
	if math.Abs(to-from) > head {
		s.Arrow(kit.Bow(kit.Pt(from, y), kit.Pt(to, y), 0), kit.Stroke(s.Ink, 1.3), head)
	}
}

// writeMean has the word over the figures, or before them in a low row.
func (s strip) writeMean(text string, row kit.Box) {
	in := kit.Rect(s.means.Left, row.Top, s.means.Right, row.Bottom)
	if in.H() >= 2.2*s.Em {
		middle := in.Centre()
		s.Try("Mean", kit.Pt(in.Left, middle.Y-0.55*s.Em), s.Small())
		in.Top, in.Bottom = middle.Y, middle.Y+1.1*s.Em
	}
	f := s.Small().In(s.Ink).Strong()
	if f.Width(text) <= in.W() && in.H() >= s.Em {
		s.Try(text, kit.Pt(in.Left, in.Centre().Y), f)
	}
}

func (s strip) columns(phase solver.Phase) []float64 {
	xs := make([]float64, len(phase.Runs))
	for i, run := range phase.Runs {
		xs[i] = s.panel.X(s.ValueUnits(run.Value()))
	}
	return xs
}

func (s strip) mean(phase solver.Phase) float64 {
	return s.Objective.Units(s.In, stat.Mean(phase.Values(), nil))
}

func (s strip) meanColumn(phase solver.Phase) float64 { return s.panel.X(s.mean(phase)) }

// meanText is a little finer than the values.
func (s strip) meanText(phase solver.Phase) string {
	return kit.Fixed(s.mean(phase), s.Objective.Decimals(s.In)+1)
}
