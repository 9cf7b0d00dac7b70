package graph

import (
	"math"
	"slices"

	"gonum.org/v1/plot"

	"shoplab/instances"
	"shoplab/solver"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/scene"
)

// timeMargin, in ems, lies between the room of a terminal and the nearest node.
const timeMargin = 1.2

// criticalRoom, as a share of the usual, lets two enlarged nodes have a bold arrow between them.
const criticalRoom = 1.25

func (g *Chart) byTime() bool { return g.View.ByTime && graphStarts(&g.Scene) != nil }

// graphStarts returns the times by which the graph can be laid out, or nil. While
// an operation has no start, or the orders have a cycle, no layout runs forward.
func graphStarts(s *scene.Scene) solver.Schedule {
	switch {
	case s.Orientation != nil:
		return s.Orientation.Heads
	case s.Analysis != nil:
		return s.Analysis.Schedule
	case s.Frame != nil && allStarted(s.Frame.Schedule):
		return s.Frame.Schedule
	}
	return nil
}

func allStarted(schedule solver.Schedule) bool {
	return !slices.ContainsFunc(schedule, func(row []int64) bool { return slices.Contains(row, solver.NotStarted) })
}

func (g *Chart) layOutByTime(box kit.Box, starts solver.Schedule) {
	// A node takes this many radii of its row, with its arrow. The nodes' gaps may take most of the width.
	const pitch, mostStretched = 2.9, 0.96
	box.CutBottom(g.AxisHeight(kit.Axis{Title: "Start"}))
	g.LayOut(box, g.View.Zoom)
	fit := func(room func(instances.Op) float64) {
		g.times = newTimeLayout(starts, g.routes.Of, func(before, after instances.Op) float64 {
			if g.dimmed && g.onPath[before] && g.onPath[after] {
				return criticalRoom
			}
			return (room(before) + room(after)) / 2
		})
		first, last := g.sides()
		width := max(last-first, 1)
		g.radius = min(g.rows.Height*0.36, 2*g.Em, mostStretched*width/max(g.times.depth, 1)/pitch)
		g.times.spread(first, width, pitch*g.radius)
	}
	fit(func(instances.Op) float64 { return 1 })
	dots := g.needsDots()
	if dots {
		fit(func(op instances.Op) float64 {
			if g.onPath[op] {
				return 1
			}
			return dotRoom
		})
	}
	g.sizeNodes(dots)
	g.drawTimeAxis()
}

func (g *Chart) drawTimeAxis() {
	t, area := g.times, g.area
	axis := kit.Axis{Title: "Start time", Min: area.Left, Max: area.Right, Ticks: []plot.Tick{}}
	if t.stretched {
		axis.Title = "Start time, stretched where steps are short"
	}
	from, to := t.timeNear(area.Left), t.timeNear(area.Right)
	step := int64(math.Ceil(kit.RoundStep(max(float64(to-from)*6*g.Em/area.W(), 1))))
	for time := (from + step - 1) / step * step; time <= to; time += step {
		x := t.xOf(time)
		if x >= area.Left && x <= area.Right {
			axis.Ticks = append(axis.Ticks, plot.Tick{Value: x, Label: g.In.FormatTime(time)})
		}
	}
	g.NewPanel(area, axis, kit.Axis{}).DrawXAxis()
}

// courseInTime never turns back. It bends like an S where there is room for that.
func (g *Chart) courseInTime(arc solver.Arc) kit.Curve {
	from, to := g.node(arc.From), g.node(arc.To)
	if from.Y == to.Y { // round the job's steps in between
		return kit.Bow(from, to, min(g.rows.Height/2, 2*g.radius))
	}
	dx, dy := to.X-from.X, to.Y-from.Y
	best, least := kit.Bow(from, to, 0), math.Inf(1)
	for _, bend := range [][4]float64{
		{0.4, 0.25, 0.4, 0.25},
		{0.1, 0.45, 0.55, 0.15},
		{0.55, 0.15, 0.1, 0.45},
		{0.1, 0.5, 0.1, 0.5},
		{0.8, 0.12, 0.8, 0.12},
		{0, 0.75, 0.8, 0.08},
		{0.8, 0.08, 0, 0.75},
	} {
		curve := kit.Curve{
			From: from,
			Out:  from.Add(bend[0]*dx, bend[1]*dy),
			In:   to.Add(-bend[2]*dx, -bend[3]*dy),
			To:   to,
		}
		if g.radius < 5 {
			return curve
		}
		cost := g.obstruction(g.trim(curve, arc), arc, least)
		if cost < least {
			best, least = curve, cost
		}
	}
	return best
}
