package graph

import (
	"fmt"
	"maps"

	"shoplab/instances"
	"shoplab/solver"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/phrase"
	"shoplab/viz/internal/shops"
)

// A criticalPart holds the nodes and arcs of the critical paths.
type criticalPart struct {
	critical []solver.Arc
	// path is the only critical one that is drawn, or else nil.
	path       []instances.Op
	pathLength int64
	onPath     map[instances.Op]bool
	// secondary holds, where several jobs cost, the operations that are not on the path to the costliest.
	secondary map[instances.Op]bool
	// These hold the operations whose arc is critical: from the start node by way
	// of the job's release or of the machine's, and to the end node.
	first, firstOnMachine, last map[instances.Op]bool
}

func newCriticalPart() criticalPart {
	set := func() map[instances.Op]bool { return map[instances.Op]bool{} }
	return criticalPart{onPath: set(), secondary: set(), first: set(), firstOnMachine: set(), last: set()}
}

// markCritical marks the critical paths of a schedule, if there is one.
func (g *Chart) markCritical(a *solver.Analysis) {
	if a == nil {
		return
	}
	g.analysis = a
	g.describe = func(op instances.Op) string { return phrase.Analysed(g.Scene.Instance, a, op) }
	if len(g.Scene.Cycle) > 0 { // a cycle needs all the attention
		return
	}
	ops, arcs := shops.CriticalPart(a, g.View.AllCritical)
	g.critical = arcs
	if len(ops) > 0 && len(ops) == len(a.Path) {
		g.path, g.pathLength = a.Path, a.JobEnd(a.Paths[0].Job)
	}
	for _, op := range ops {
		g.onPath[op] = true
		if g.View.AllCritical {
			g.first[op], g.firstOnMachine[op] = shops.StartsAtRelease(a, op)
			g.last[op] = op == g.routes.Last(op.Job) && setsTheValue(a, op.Job)
		}
	}
	for _, path := range a.Paths {
		g.markPathEnds(path.Ops)
	}
	if g.hasSeveralPaths() {
		g.secondary = maps.Clone(g.onPath)
		for _, op := range a.Path {
			delete(g.secondary, op)
		}
	}
}

// hasSeveralPaths reports whether the paths lead to more than one job.
func (g *Chart) hasSeveralPaths() bool { return g.analysis != nil && len(g.analysis.Paths) > 1 }

// setsTheValue reports whether a critical last operation is so for its own job's sake.
func setsTheValue(a *solver.Analysis, job int) bool {
	due, end := a.Instance.Jobs[job].Due, a.JobEnd(job)
	switch {
	case a.Objective == instances.Makespan:
		return end == a.Makespan
	case a.Objective.Weighted() && a.Instance.Weight(job) == 0:
		return false
	case a.Objective == instances.Lateness:
		return due != nil && end-*due == a.Value
	}
	return !a.Objective.NeedsDueDates() || due != nil && end > *due
}

func (g *Chart) markPathEnds(path []instances.Op) {
	first, last := path[0], path[len(path)-1]
	operation := g.In.Operation(first)
	jobIsLater := g.In.Jobs[first.Job].Release >= g.In.Detail(operation.Machine).Release
	mayLead := first.Step == 0 || g.In.Kind == instances.Open
	if mayLead && (!operation.NeedsMachine() || jobIsLater) {
		g.first[first] = true
	} else {
		g.firstOnMachine[first] = true
	}
	g.last[last] = true
}

// showOrientation shows one in progress, and returns the words for where it stands.
func (g *Chart) showOrientation(o *solver.Orientation) string {
	visited := g.Scene.Visited
	if visited > len(o.Order) || (visited <= 0 && len(o.Open) == 0) {
		g.markPath(o.Path)
		g.pathLength = o.Length
	}
	g.describe = func(op instances.Op) string {
		return phrase.Operation(g.Scene.Instance, op, false) + "\nHead " +
			g.In.FormatTime(o.Heads.Start(op)) + " with the arcs so far"
	}
	if visited > 0 {
		return o.Explain(min(visited-1, len(o.Order)))
	}
	return fmt.Sprintf("%d of %s have a direction; the longest path is %s.",
		len(o.Arcs), phrase.Plural(len(o.Arcs)+len(o.Open), phrase.Edge(g.In)), g.In.FormatTime(o.Length))
}

func (g *Chart) markPath(path []instances.Op) {
	g.path, g.critical = path, shops.Chain(path)
	for _, op := range path {
		g.onPath[op] = true
	}
	if len(path) > 0 {
		g.markPathEnds(path)
	}
}

// criticalWidth halves a critical pen off the path to the costliest job.
func criticalWidth(pen kit.Pen, secondary bool) kit.Pen {
	if secondary {
		pen.Width /= 2
	}
	return pen
}
