package graph

import (
	"math"

	"shoplab/instances"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/phrase"
	"shoplab/viz/internal/shops"
)

// namesJobs reports whether a node has its job's name. It has its machine's, unless there is only one.
func (g *Chart) namesJobs() bool { return len(g.In.Machines) == 1 }

// named returns the job or the machine whose name a node has.
func (g *Chart) named(op instances.Op) int {
	if g.namesJobs() {
		return op.Job
	}
	return g.In.Operation(op).Machine
}

func (g *Chart) namedCount() int {
	if g.namesJobs() {
		return len(g.In.Jobs)
	}
	return len(g.In.Machines)
}

// machineNames keep their numbers in a crowded graph, whose nodes may have room for nothing else.
func (g *Chart) machineNames() phrase.Names {
	if g.nodesInView(g.View.Zoom) >= crowdedFrom {
		return phrase.MachineNames(g.In).WithNumbers()
	}
	return phrase.MachineNames(g.In)
}

// nodeLabels returns the one way in which all nodes are labelled: by name, else as M7, else as 7.
func (g *Chart) nodeLabels(ops []instances.Op, radius float64) (kit.Font, func(named int) string) {
	own, names := g.In.MachineName, g.machineNames()
	if g.namesJobs() {
		own, names = g.In.JobName, phrase.JobNames(g.In)
	}
	f, room := g.nodeFont(radius), 2*radius-3
	for _, way := range []func(int) string{own, names.Short} {
		widest := 0.0
		for _, op := range ops {
			if !shops.IsWait(g.In, op) {
				widest = max(widest, f.Width(way(g.named(op))))
			}
		}
		size := min(f.Size, math.Floor(f.Size*room/widest))
		if size >= max(f.Size*0.78, 9, g.leastType()) {
			f.Size = size
			return f, way
		}
	}
	return f, names.Shortest
}

func (g *Chart) labelNodes(visible []instances.Op) {
	if !g.holdsNumber(g.pathRadius) {
		return
	}
	smallest := g.plainRadius
	if !g.holdsNumber(smallest) {
		smallest = g.pathRadius
	}
	f, name := g.nodeLabels(visible, smallest)
	for _, op := range visible {
		text, at, ink := "?", g.node(op), kit.InkOn(g.nodeColour(op))
		switch {
		case g.unassigned(op):
		case shops.IsWait(g.In, op):
			text = "–"
		default:
			text = f.Choose(2*g.radiusOf(op), name(g.named(op)))
		}
		if g.pale(op) {
			ink = kit.Mix(ink, g.nodeColour(op), 0.25)
		}
		if g.radiusOf(op) >= smallest && g.area.Holds(f.Box(text, at)) {
			g.Try(text, at, f.In(ink))
		}
	}
}
