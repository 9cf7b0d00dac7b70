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
	case d.Scene.InPieces():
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
	if d.Scene.InPieces() {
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
		if !s.InPieces() {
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

func (g *Chart) rowOf(op instances.Op) int {
	if g.View.ByJob {
		return op.Job
	}
	if g.isWait(op) {
		return len(g.In.Machines) + g.bars.of(op).waitRow
	}
	return g.order.rows[g.In.Operation(op).Machine]
}

// LayOut draws the axes in a box, with a time axis that reaches at least to a time.
func (g *Chart) LayOut(box kit.Box, reach int64, titled bool) {
	count, name, title := g.rowNames()
	time := g.TimeAxis("")
	time.Include(0, g.Units(g.bars.begin),
		g.Units(max(g.bars.end, reach, g.View.Horizon, 1))*1.015)
	if g.bars.instants { // those at time 0 reach to the left of it
		time.Min -= (time.Max - time.Min) * 0.01
		g.bars.stackInstants(g.rowOf)
	}
	if titled {
		time.Title = "Time"
	}
	box.CutBottom(g.AxisHeight(time))
	if titled {
		strip := box.CutLeft(1.1 * g.Em)
		if count > 1 { // a lone row is too low for a title, and its name says enough
			g.SideTitle(title, strip)
		}
		box.CutLeft(0.3 * g.Em)
	}
	centres := box.CutLeft(g.workcentresWidth(box.W() / 8))
	namesWidth := g.NamesWidth(count, name, box.W()/5)
	if g.waitRows > 0 {
		namesWidth = max(namesWidth, g.NamesWidth(1, func(int) string { return waitsName }, box.W()/5))
	}
	box.CutLeft(namesWidth)
	box.CutRight(0.4 * g.Em)
	if g.showsIdle() {
		box.CutRight(3.2 * g.Em)
	}
	zoom := g.View.Zoom.Clamped()
	g.panel = g.NewPanel(box, time.Part(zoom.Left, zoom.Left+zoom.Width), kit.Axis{})
	g.rows = g.Rows(g.panel.Area, count, zoom)
	share := 0.76
	if g.marksBetweenRows() {
		share = 0.6
		// Arrows need a margin above the first row, and below the last.
		margin := min(0.7*g.Em, box.H()/20)
		g.rows = g.Rows(kit.Rect(box.Left, box.Top+margin, box.Right, box.Bottom-margin/2), count, zoom)
		g.rows.Area = g.panel.Area
	}
	g.barHeight = min(g.rows.Height*share, 4.4*g.Em)
	g.shadeRows(centres)
	g.setOffWaits(namesWidth)
	g.panel.DrawXAxis()
	g.rows.WriteNames(namesWidth, name)
}

// rowNames returns the number of rows, the name of each, and what they are.
func (g *Chart) rowNames() (count int, name func(row int) string, title string) {
	switch {
	case g.project:
		return len(g.In.Jobs), g.In.JobName, "Activity"
	case g.View.ByJob:
		return len(g.In.Jobs), g.In.JobName, "Job"
	}
	return len(g.In.Machines) + g.waitRows, func(row int) string {
		if row >= len(g.In.Machines) {
			return ""
		}
		return g.In.MachineName(g.order.machines[row])
	}, "Machine"
}

// marksBetweenRows reports whether arrows or slack need room beside the bars.
func (g *Chart) marksBetweenRows() bool {
	asked := g.View.Swaps || g.View.Slack || g.View.Commonalities
	return g.Scene.Frame != nil || g.Scene.InPieces() || asked && g.analysis != nil
}

func (g *Chart) x(ticks int64) float64 { return g.panel.X(g.Units(ticks)) }

// span returns the box from one time to another in a row, as high as a bar.
func (g *Chart) span(row int, from, to int64) kit.Box {
	y := g.rows.Middle(row)
	return kit.Rect(g.x(from), y-g.barHeight/2, g.x(to), y+g.barHeight/2)
}

// Place returns an operation's bar, whether or not it is in view.
func (g *Chart) Place(op instances.Op) kit.Box {
	b := g.bars.of(op)
	box := g.span(g.rowOf(op), b.start, b.end)
	if b.end == b.start {
		box = kit.Around(box.Centre(), 0.22*g.Em, box.H()/2+min(3, g.rows.Height/10))
	}
	if b.lanes > 1 {
		height := min(g.rows.Height*0.9, g.barHeight*float64(b.lanes)) / float64(b.lanes)
		box.Top = box.Centre().Y + (float64(b.lane)-float64(b.lanes)/2)*height
		box.Bottom = box.Top + height
	} else if g.isWait(op) && b.end > b.start {
		box = box.Inset(0, max(box.H()-1.5*g.Em, 0)/7)
	}
	return box
}

func lacksSchedule(s *scene.Scene) string {
	if s.Deadlocked() {
		return "These machine orders wait for each other for ever, so they give no schedule. The graph shows the cycle."
	}
	return phrase.Unless(s.Analysis != nil || s.Frame != nil || s.Given != nil,
		"There is no schedule yet. Run a method to get one.")
}
