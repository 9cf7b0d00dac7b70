package gantt

import (
	"math"

	"shoplab/instances"
	"shoplab/solver"
	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/overlay"
	"shoplab/viz/internal/phrase"
	"shoplab/viz/internal/scene"
	"shoplab/viz/internal/shops"
)

// Schedule is the Gantt chart of the schedule on screen.
var Schedule = drawing.Painter{Lacks: lacksSchedule, Draw: drawGantt}

// A Chart is one Gantt chart; a drawing may have several.
type Chart struct {
	*drawing.Drawing
	View     drawing.View     // hides the drawing's, as a part of a drawing has its own options
	analysis *solver.Analysis // nil for a schedule that is not whole, or is shown as given
	parts    instances.Parts
	project  bool
	order    machineOrder
	waitRows int // below the machines
	bars     timetable
	describe func(instances.Op) string // nil if the bars do not answer to the pointer

	criticalOps   []instances.Op
	criticalArcs  []solver.Arc
	commonalities overlay.Commonalities

	panel     *kit.Panel
	rows      drawing.Rows
	barHeight float64
}

// Empty returns a chart without a schedule.
func Empty(d *drawing.Drawing, view drawing.View) *Chart {
	g := &Chart{Drawing: d, View: view, parts: d.In.Parts(), order: newMachineOrder(d.In), bars: timetable{in: d.In}}
	switch {
	case d.In.IsProject():
		g.project, g.View = true, projectView(view)
	case d.Scene.Preemptive():
		g.View = piecesView(view)
	case !view.ByJob:
		g.waitRows = waitRowsFor(d.In)
	}
	return g
}

// New returns the chart of a whole schedule.
func New(d *drawing.Drawing, a *solver.Analysis, view drawing.View) *Chart {
	g := Empty(d, view)
	g.analysis, g.bars = a, newTimetable(d.In, a.Schedule, false)
	g.bars.routes = shops.RoutesOf(a) // the starts leave the order of instants open
	if d.Scene.Preemptive() {
		g.describe = g.describePiece
		return g
	}
	g.describe = func(op instances.Op) string { return phrase.Analysed(d.Scene.Instance, a, op) }
	g.criticalOps, g.criticalArcs = shops.CriticalPart(a, g.View.AllCritical)
	if g.waitRows > 0 {
		g.placeWaits()
		g.bars.stack(g.rowOf)
	}
	if g.parts.Setups {
		for op, b := range g.bars.all() {
			b.setup = a.Timing(op).Setup
		}
	}
	return g
}

// Tile returns a plain chart that is one of several in a drawing. Its bars do not answer to the pointer.
func Tile(d *drawing.Drawing, a *solver.Analysis) *Chart {
	g := New(d, a, drawing.View{Dark: d.View.Dark})
	g.describe = nil
	return g
}

// HideCriticalPath is for a chart that makes another point.
func (g *Chart) HideCriticalPath() { g.criticalOps, g.criticalArcs = nil, nil }

// ganttOnScreen returns the chart of whichever schedule the scene has, and the line that describes it.
func ganttOnScreen(d *drawing.Drawing) (g *Chart, subtitle string) {
	d.TurnToSchedule()
	s := &d.Scene
	switch {
	case s.ShowsGiven():
		if !s.Preemptive() {
			d.Assign(s.GivenMachines)
		}
		return unanalysedGantt(d, s.Given), describeGiven(d)
	case s.Analysis == nil:
		return unanalysedGantt(d, s.Frame.Schedule), ""
	default:
		return New(d, s.Analysis, d.View), overlay.Subtitle(d)
	}
}

func drawGantt(d *drawing.Drawing) {
	g, subtitle := ganttOnScreen(d)
	d.NarratedHeading(subtitle)
	reference := d.Reference()
	g.commonalities = overlay.CommonalitiesOf(d, g.analysis)
	overlay.Legend(d, append(g.keys(), g.commonalities.Keys(d)...), JobKeys(d))
	flags, reach := d.Room.CutTop(1.4*d.Em), int64(0)
	if d.Objective == instances.Makespan {
		reach = reference.Value
	}
	strips := g.cutDateStrips(&d.Room)
	g.LayOut(d.Room, g.reachDates(reach), true)
	g.markTimes(flags, reference)
	g.drawDateStrips(strips)
	g.Draw()
	if g.analysis != nil && g.analysis.Makespan == 0 {
		d.Message("No operation takes any time.", g.panel.Area.Inset(2*d.Em, 0))
	}

	area := g.panel.Area
	d.ScrollMarks(area, g.View.Zoom)
	d.Layout.Area = area
	d.Layout.Across = drawing.ZoomRange{Least: min(max(5/float64(g.bars.end+1), drawing.LeastZoom), 0.5), Lag: 1}
	d.Layout.Down = drawing.ZoomRange{Least: area.H() / float64(g.rows.Count) / (2.2 * d.Em), Lag: 1}
	d.Layout.TimeAt = func(x float64) int64 {
		return int64(math.Round(g.panel.ValueAt(x) * float64(d.In.TicksPerUnit())))
	}
	if !g.View.ByJob {
		d.Layout.Machines = &drawing.MachineRows{Rows: g.rows, MachineOf: g.order.machines, RowOf: g.order.rows}
	}
}

func lacksSchedule(s *scene.Scene) string {
	if s.Deadlocked() {
		return "These machine orders wait for each other for ever, so they give no schedule. The graph shows the cycle."
	}
	return phrase.Unless(s.Analysis != nil || s.Frame != nil || s.Given != nil,
		"There is no schedule yet. Run a method to get one.")
}
