package graph

import (
	"strings"

	"shoplab/instances"
	"shoplab/solver"
	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/overlay"
	"shoplab/viz/internal/phrase"
	"shoplab/viz/internal/scene"
	"shoplab/viz/internal/shops"
)

// Oriented is the graph of the schedule on screen.
var Oriented = drawing.Painter{Lacks: lacksInstance, Draw: drawOrientedGraph}

// Undirected is the graph before any schedule.
var Undirected = drawing.Painter{Lacks: lacksInstance, Draw: drawUndirectedGraph}

// A Chart is one picture of the disjunctive graph: a row for each job, a column for each step.
// A step that comes after another job's stands further on, so that all fixed arcs run forward.
type Chart struct {
	*drawing.Drawing
	links      chosenLinks
	routes     shops.Routes
	precedence precedence
	parts      instances.Parts
	analysis   *solver.Analysis // nil without a whole schedule
	criticalPart
	commonalities overlay.Commonalities
	describe      func(instances.Op) string

	area         kit.Box
	headroom     kit.Box // above the area, for the first row's durations or for their sum
	rows         drawing.Rows
	columnOf     [][]int // of each operation
	columns      int
	left, column float64 // where the first step's column begins, and the width of one
	ends         float64 // the room for the start node, and for the end node
	radius       float64
	times        *timeLayout // nil for a column for each step

	dimmed                  bool    // all that is not critical is pale
	pathRadius, plainRadius float64 // of the critical nodes, and of the others
	arrows                  []criticalArrow
	heads                   []arrowhead           // of all arcs so far
	crossed                 map[float64][]float64 // for the y of a row, where critical arcs cross it
}

func drawOrientedGraph(d *drawing.Drawing) {
	s := &d.Scene
	if s.Analysis == nil && s.Frame == nil && !s.Deadlocked() {
		drawUndirectedGraph(d)
		return
	}
	d.TurnToSchedule()
	subtitle := overlay.Subtitle(d)
	if s.Deadlocked() {
		subtitle = describeCycle(d)
	}
	drawGraph(d, s.Analysis, subtitle, scheduleLinks)
}

func drawUndirectedGraph(d *drawing.Drawing) {
	d.View.ByTime = false
	parts, subtitle := d.In.Parts(), "Job arcs are fixed."
	if parts.Precedence {
		subtitle = "Job arcs and precedence are fixed."
	}
	switch {
	case parts.Kind == instances.Open:
		subtitle = "Nothing is fixed. A schedule gives each edge a direction, on the machines and within the jobs."
	case parts.Kind.OneOrder():
		subtitle += " A schedule gives the edges of two jobs the same direction on every machine."
	case parts.Choices:
		subtitle += " A schedule chooses the open machines, which adds edges, and gives each edge a direction."
	case !d.In.IsProject():
		subtitle += " A schedule gives each machine edge a direction."
	}
	drawGraph(d, nil, subtitle, undirectedLinks)
}

func describeCycle(d *drawing.Drawing) string {
	const shown = 8
	cycle := d.Scene.Cycle
	var names []string
	for _, op := range cycle[:min(len(cycle), shown)] {
		names = append(names, d.In.OpName(op))
	}
	if len(cycle) > shown {
		names = append(names, "…")
	}
	return "These orders deadlock: " + strings.Join(append(names, names[0]), " → ")
}

func drawGraph(d *drawing.Drawing, a *solver.Analysis, subtitle string, links func(*drawing.Drawing) chosenLinks) *Chart {
	var g *Chart
	o := d.Scene.Orientation
	if o != nil {
		d.Objective = instances.Makespan // that is what a longest path is
		d.Assign(shops.AssignmentOf(o.Instance))
		g, a = newGraph(d, orientationLinks(d, o)), nil
		subtitle = g.showOrientation(o)
	} else {
		g = newGraph(d, links(d))
		g.markCritical(a)
	}
	d.NarratedHeading(subtitle)
	g.commonalities = overlay.CommonalitiesOf(d, a)
	overlay.Legend(d, append(g.Keys(), g.commonalities.Keys(d)...), g.MachineKeys())
	g.headroom = d.Room.CutTop(d.Small().Size)
	if g.byTime() {
		g.layOutByTime(d.Room, graphStarts(&d.Scene))
	} else {
		g.LayOut(d.Room, d.View.Zoom)
	}
	g.Draw()

	d.ScrollMarks(g.area, d.View.Zoom)
	d.Layout.Area = g.area
	g.setZoomRanges()
	return g
}

func newGraph(d *drawing.Drawing, links chosenLinks) *Chart {
	g := &Chart{
		Drawing:      d,
		links:        links,
		routes:       links.routes,
		parts:        d.In.Parts(),
		criticalPart: newCriticalPart(),
		precedence:   precedenceOf(d.In),
		columnOf:     shops.Depths(d.In),
	}
	for _, row := range g.columnOf {
		g.columns = max(g.columns, row[len(row)-1]+1)
	}
	g.orderColumns()
	g.describe = func(op instances.Op) string { return phrase.Operation(d.Scene.Instance, op, g.unassigned(op)) }
	return g
}

// OfShop returns the graph before any machine edge has a direction.
func OfShop(d *drawing.Drawing) *Chart { return newGraph(d, undirectedLinks(d)) }

// OfSchedule returns the graph of the scene's analysis, with its critical path.
func OfSchedule(d *drawing.Drawing) *Chart {
	g := newGraph(d, scheduleLinks(d))
	g.markCritical(d.Scene.Analysis)
	return g
}

// EdgeCount returns the number of edges that it draws without a direction.
func (g *Chart) EdgeCount() int { return len(g.links.edges) + len(g.links.jobEdges) }

// FadeEdges leaves room to draw over them by hand.
func (g *Chart) FadeEdges() { g.links.faint = true }

// unassigned reports whether an operation has a choice of machines that is not made yet.
func (g *Chart) unassigned(op instances.Op) bool {
	if len(shops.Alternatives(g.In, op)) == 0 {
		return false
	}
	frame := g.Scene.Frame
	return g.links.unassigned || frame != nil && frame.Schedule.Start(op) == solver.NotStarted
}

// jobPen has the job's colour, which so means one thing only: machine arcs are grey.
func (g *Chart) jobPen(job int) kit.Pen {
	if g.dimmed {
		return kit.Stroke(g.ForLines(g.Tint(kit.JobColour(job), 0.7)), min(1.3, 0.3+g.radius/7))
	}
	return kit.Stroke(g.ForLines(kit.Mix(kit.JobColour(job), g.Ink, 0.15)), min(1.8, 0.3+g.radius/7))
}

// criticalPen grows with the nodes only, so that it passes between them in large type too.
func (g *Chart) criticalPen() kit.Pen {
	return kit.Stroke(g.Ink, min(3, (1.1+g.pathRadius/5)/g.Weight))
}

func (g *Chart) cyclePen() kit.Pen { return kit.Stroke(g.Bad, 3.2) }

func lacksInstance(s *scene.Scene) string {
	if s.Preemptive() {
		return "A pre-emptive shop has no disjunctive graph: its jobs need not run one after the other."
	}
	return phrase.Unless(s.HasJobs(), "Open an instance to see its graph.")
}
