package graph

import (
	"math"
	"strconv"

	"shoplab/instances"
	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/kit"
)

// crowdedFrom is the number of nodes in view from which all but the critical path steps back.
const crowdedFrom = 80

// A dot stands for a node that is not critical and has no room for its label. These are
// its radius, and the room that it takes in its row, as shares of a node's.
const dotSize, dotRoom = 0.45, 0.55

// nodesInView estimates how many a zoom leaves, in a way that panning does not change.
func (g *Chart) nodesInView(zoom drawing.Zoom) float64 {
	zoom = zoom.Clamped()
	return float64(g.In.OperationCount()) * zoom.Width * zoom.Height
}

// featuresCriticalPath reports whether there is a critical path, and no machine or step of a replay to look at instead.
func (g *Chart) featuresCriticalPath() bool {
	return len(g.onPath) > 0 && g.View.Machine == 0 && g.Scene.Frame == nil
}

func (g *Chart) dims(zoom drawing.Zoom) bool {
	return g.nodesInView(zoom) >= crowdedFrom && g.featuresCriticalPath()
}

// needsDots reports whether a label in every node would be too small or too tight to read.
func (g *Chart) needsDots() bool {
	readable := 1.3*g.radius >= g.LeastSize(10) && g.holdsNumber(g.radius)
	return g.dimmed && !g.tiny() && !readable
}

// sizeNodes makes the critical nodes of a crowded graph larger than the others.
func (g *Chart) sizeNodes(dots bool) {
	g.pathRadius, g.plainRadius = g.radius, g.radius
	if g.dimmed && !g.tiny() {
		g.pathRadius = min(1.2*g.radius, 0.41*g.rows.Height)
	}
	if g.times == nil { // an arrow must fit between two columns
		g.pathRadius = min(g.pathRadius, max(g.column/2-0.4*g.Em, g.radius))
	}
	if dots {
		g.plainRadius = max(dotSize*g.radius, 2)
	}
}

// pale reports whether a node has its job's colour on its rim only.
func (g *Chart) pale(op instances.Op) bool {
	return g.dimmed && !g.onPath[op] && !g.hasDots() && !g.tiny()
}

func (g *Chart) hasDots() bool { return g.plainRadius < g.radius }

// tiny reports whether the nodes are too small for circles, and for an arc to pass between them.
func (g *Chart) tiny() bool { return g.radius < 2.5 }

func (g *Chart) radiusOf(op instances.Op) float64 {
	if g.onPath[op] {
		return g.pathRadius
	}
	return g.plainRadius
}

// leastType is the smallest that a label may be.
func (g *Chart) leastType() float64 { return g.LeastSize(8) }

// nodeFont is the type within a node of a radius.
func (g *Chart) nodeFont(radius float64) kit.Font {
	f := g.Font(min(max(radius/g.Em/1.7, 1), 1.2), g.Ink).Aligned(kit.Centre)
	f.Size = max(min(f.Size, math.Floor(radius*1.35)), g.leastType())
	return f
}

// holdsNumber reports whether any node's number fits into a node of a radius.
func (g *Chart) holdsNumber(radius float64) bool {
	f := g.nodeFont(radius)
	return f.Size <= 1.5*radius && f.Width(strconv.Itoa(g.namedCount())) <= 2*radius-1
}
