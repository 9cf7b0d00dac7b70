package graph

import (
	"slices"

	"shoplab/instances"
	"shoplab/solver"
	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/overlay"
	"shoplab/viz/internal/shops"
)

// chosenLinks are the lines of a graph that a schedule chooses: those on the machines, and in an open shop
// those within the jobs.
type chosenLinks struct {
	arcs       []solver.Arc
	implied    []solver.Arc   // arcs that follow from two others
	edges      []solver.Arc   // without a direction
	thinned    bool           // edges join only neighbouring jobs
	unassigned bool           // no choice of machines is made, so only the fixed operations have edges
	leaders    []instances.Op // the first operation of each machine that has a release time
	faint      bool           // edges leave room to draw over them

	routes shops.Routes // the order of each row
	// An open shop has these within its jobs, until a schedule has put them in order.
	undecided         map[instances.Op]bool
	jobEdges, jobArcs []solver.Arc
	jobsThinned       bool
}

func (l chosenLinks) empty() bool { return len(l.arcs)+len(l.edges) == 0 }

func scheduleLinks(d *drawing.Drawing) chosenLinks {
	var orders [][]instances.Op
	switch {
	case d.Scene.Analysis != nil:
		orders = d.Scene.Analysis.Machines
	case d.Scene.Frame == nil:
		orders = d.Scene.Orders
	default:
		starts := d.Scene.Frame.Schedule
		for _, ops := range shops.OperationsByMachine(d.In) {
			ops = slices.DeleteFunc(ops, func(op instances.Op) bool {
				return starts.Start(op) == solver.NotStarted || overlay.Unsequenced(d, op)
			})
			orders = append(orders, shops.SortByStart(ops, starts))
		}
	}
	links := chosenLinks{routes: routesOnScreen(d)}
	if frame := d.Scene.Frame; d.Scene.Analysis == nil {
		links.leaveJobsOpen(d, func(op instances.Op) bool {
			return frame != nil && frame.Schedule.Start(op) != solver.NotStarted
		})
	}
	for _, order := range d.View.Picked(orders) {
		links.arcs = append(links.arcs, slices.DeleteFunc(shops.Chain(order), shops.FixedOrder(d.In))...)
		links.leaders = append(links.leaders, withMachineRelease(d, order[:min(len(order), 1)])...)
	}
	return links
}

func undirectedLinks(d *drawing.Drawing) chosenLinks {
	lists := d.View.Picked(shops.OperationsByMachine(d.In))
	for i := range lists {
		lists[i] = slices.DeleteFunc(lists[i], func(op instances.Op) bool { return len(shops.Alternatives(d.In, op)) > 0 })
	}
	links := chosenLinks{unassigned: true, routes: shops.Listed(d.In)}
	links.edges, links.thinned = edgesWithin(lists)
	links.edges = slices.DeleteFunc(links.edges, shops.FixedOrder(d.In))
	links.leaveJobsOpen(d, nonePlaced)
	return links
}

// edgesWithin joins all pairs of each list, or only neighbours if those would be too many.
func edgesWithin(lists [][]instances.Op) (edges []solver.Arc, thinned bool) {
	const mostEdges = 200
	pairs := 0
	for _, ops := range lists {
		pairs += len(ops) * (len(ops) - 1) / 2
	}
	thinned = pairs > mostEdges
	for _, ops := range lists {
		if thinned {
			edges = append(edges, shops.Chain(ops)...)
			continue
		}
		for i, a := range ops {
			for _, b := range ops[i+1:] {
				edges = append(edges, solver.Arc{From: a, To: b})
			}
		}
	}
	return edges, thinned
}

func orientationLinks(d *drawing.Drawing, o *solver.Orientation) chosenLinks {
	keep := func(arcs, except []solver.Arc) []solver.Arc {
		return slices.DeleteFunc(slices.Clone(arcs), func(arc solver.Arc) bool {
			return slices.Contains(except, arc) || shops.WithinJob(arc) || !d.View.Shows(d.In.Operation(arc.From).Machine)
		})
	}
	links := chosenLinks{arcs: keep(o.Direct, nil), implied: keep(o.Arcs, o.Direct), edges: keep(o.Open, nil)}
	links.routes = shops.Listed(d.In) // so that no node moves under the pointer
	if d.View.ByTime {
		links.routes = shops.RoutesAt(d.In, o.Heads)
	}
	links.leaveJobsOpen(d, nonePlaced)
	betweenJobs := func(arc solver.Arc) bool { return !shops.WithinJob(arc) }
	links.jobArcs = slices.DeleteFunc(slices.Clone(o.Direct), betweenJobs)
	links.jobEdges = slices.DeleteFunc(slices.Clone(o.Open), betweenJobs)
	for _, ops := range d.View.Picked(shops.OperationsByMachine(d.In)) {
		follows := func(op instances.Op) bool {
			return slices.ContainsFunc(o.Arcs, func(arc solver.Arc) bool { return arc.To == op })
		}
		links.leaders = append(links.leaders, withMachineRelease(d, slices.DeleteFunc(ops, follows))...)
	}
	return links
}

// withMachineRelease returns one machine's operations if it has a release time.
func withMachineRelease(d *drawing.Drawing, ops []instances.Op) []instances.Op {
	if len(ops) == 0 || d.In.Detail(d.In.Operation(ops[0]).Machine).Release == 0 {
		return nil
	}
	return ops
}
