package graph

import (
	"math"
	"slices"

	"shoplab/instances"
	"shoplab/solver"
	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/shops"
)

// In an open shop a job's order is a choice, like a machine's. A row has its nodes in the
// order in which they run, and what is not decided yet has edges.

// routesOnScreen returns the order of each row, for the scene's schedule as far as there is one.
func routesOnScreen(d *drawing.Drawing) shops.Routes {
	switch s := &d.Scene; {
	case s.Analysis != nil:
		return shops.RoutesOf(s.Analysis)
	case s.Frame != nil:
		return shops.RoutesAt(d.In, s.Frame.Schedule)
	}
	return shops.Listed(d.In)
}

// leaveJobsOpen gives an open shop's jobs edges between their operations that have no place yet.
func (l *chosenLinks) leaveJobsOpen(d *drawing.Drawing, placed func(instances.Op) bool) {
	if d.In.Kind != instances.Open {
		return
	}
	l.undecided = map[instances.Op]bool{}
	var lists [][]instances.Op
	for _, route := range l.routes.Of {
		rest := slices.DeleteFunc(slices.Clone(route), placed)
		for _, op := range rest {
			l.undecided[op] = true
		}
		lists = append(lists, rest)
	}
	l.jobEdges, l.jobsThinned = edgesWithin(lists)
}

func nonePlaced(instances.Op) bool { return false }

// orderColumns gives the nodes of an open shop the columns of their places.
func (g *Chart) orderColumns() {
	if g.In.Kind != instances.Open {
		return
	}
	for _, route := range g.routes.Of {
		for place, op := range route {
			g.columnOf[op.Job][op.Step] = place
		}
	}
}

// courseInRow goes round the nodes in between, above and below by turns.
func (g *Chart) courseInRow(arc solver.Arc) kit.Curve {
	from, to := g.routes.Place(arc.From), g.routes.Place(arc.To)
	between := math.Abs(float64(to-from)) - 1
	rise := min(g.radius*(1.2+0.3*between), 0.46*g.rows.Height) * min(between, 1)
	return kit.Bow(g.node(arc.From), g.node(arc.To), rise*float64(1-2*(min(from, to)%2)))
}

func (g *Chart) jobEdgePen(job int) kit.Pen {
	pen := g.jobPen(job).With(kit.Dotted)
	if g.links.faint {
		pen.Colour = kit.Fade(pen.Colour, 0.35)
	}
	return pen
}

// drawJobChoices draws the edges within jobs, and the arcs that the user has made of them.
func (g *Chart) drawJobChoices() {
	if edges := g.arcsInView(g.links.jobEdges); len(edges) <= mostLinks {
		for _, edge := range edges {
			g.drawEdge(edge, g.jobEdgePen(edge.From.Job))
		}
	}
	for _, arc := range g.links.jobArcs {
		if g.trackOf(arc) == nil {
			g.hitArc(arc, g.arrow(arc, g.jobPen(arc.From.Job)))
		}
	}
}

// jobKeys explain the lines within a row.
func (g *Chart) jobKeys() (keys []kit.Key) {
	inColour, figures := " in the job's colour", !g.figuresOnPathOnly()
	if shops.MostSteps(g.In) == 1 { // no job has an arc of its own
		if figures {
			keys = append(keys, kit.Circle.Key("Beside a node: its "+g.figureName(), g.Muted))
		}
		return keys
	}
	if figures {
		inColour += ", " + g.figureName()
	}
	name := "Job arc"
	if g.In.Kind == instances.Open {
		name = "Chosen job arc"
	}
	arc := kit.Stroke(g.jobPen(0).Colour, 1.8).ArrowKey(name + inColour)
	if len(g.links.undecided) < g.In.OperationCount() || len(g.links.jobArcs) > 0 {
		keys = append(keys, arc)
	}
	if len(g.links.jobEdges) > 0 {
		text := "Job edge" + inColour
		if g.links.jobsThinned {
			text = "Job edge (neighbours only)" + inColour
		}
		keys = append(keys, kit.Stroke(g.jobPen(0).Colour, 1.8).With(kit.Dotted).Key(text))
	}
	return keys
}
