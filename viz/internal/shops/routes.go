package shops

import (
	"cmp"
	"math"
	"slices"

	"shoplab/instances"
	"shoplab/solver"
)

// Routes has each job's operations in the order in which they run.
type Routes struct {
	Of     [][]instances.Op
	places [][]int
}

// Listed returns the routes as the instance lists them.
func Listed(in *instances.Instance) Routes {
	return routesBy(in, func(job int) []instances.Op { return stepsOf(in, job) })
}

// RoutesOf returns those of a whole schedule.
func RoutesOf(a *solver.Analysis) Routes { return routesBy(a.Instance, a.Route) }

// RoutesAt lets the starts decide in an open shop. What has not started comes last.
func RoutesAt(in *instances.Instance, starts solver.Schedule) Routes {
	if in.Kind != instances.Open {
		return Listed(in)
	}
	start := func(op instances.Op) int64 {
		if starts.Start(op) == solver.NotStarted {
			return math.MaxInt64
		}
		return starts.Start(op)
	}
	return routesBy(in, func(job int) []instances.Op {
		route := stepsOf(in, job)
		slices.SortStableFunc(route, func(a, b instances.Op) int { return cmp.Compare(start(a), start(b)) })
		return route
	})
}

func stepsOf(in *instances.Instance, job int) []instances.Op {
	steps := make([]instances.Op, len(in.Jobs[job].Operations))
	for step := range steps {
		steps[step] = instances.Op{Job: job, Step: step}
	}
	return steps
}

func routesBy(in *instances.Instance, routeOf func(job int) []instances.Op) (r Routes) {
	for job := range in.Jobs {
		route := routeOf(job)
		places := make([]int, len(route))
		for place, op := range route {
			places[op.Step] = place
		}
		r.Of = append(r.Of, route)
		r.places = append(r.places, places)
	}
	return r
}

// Place returns how many of its job's operations are before one.
func (r Routes) Place(op instances.Op) int { return r.places[op.Job][op.Step] }

// Last returns the operation that ends a job.
func (r Routes) Last(job int) instances.Op { return r.Of[job][len(r.Of[job])-1] }

// Beside returns the next operation of op's job (1) or the one before (-1), if there is one.
func (r Routes) Beside(op instances.Op, direction int) (instances.Op, bool) {
	place := r.Place(op) + direction
	if place < 0 || place >= len(r.Of[op.Job]) {
		return instances.Op{}, false
	}
	return r.Of[op.Job][place], true
}

// Joins reports whether an arc leads from an operation to the next of its job.
func (r Routes) Joins(arc solver.Arc) bool {
	return WithinJob(arc) && r.Place(arc.To) == r.Place(arc.From)+1
}

// beforeInJob returns the operation that a schedule has just before op in its job, or none.
func beforeInJob(a *solver.Analysis, op instances.Op) []instances.Op {
	route := a.Route(op.Job)
	place := slices.Index(route, op)
	return route[max(place-1, 0):place]
}
