package lab

import (
	"slices"

	"shoplab/app/internal/labfile"
	"shoplab/solver"
	"shoplab/solver/experiment"
)

// atRest returns a stored lab in which all that was under way is marked as stopped: nothing will go on with it.
func atRest(stored *labfile.Lab) *labfile.Lab {
	marked := map[*solver.Result]*solver.Result{} // a pin and the screen may share one
	mark := func(result *solver.Result) *solver.Result {
		if result == nil || !wasUnderWay(result) {
			return result
		}
		if marked[result] == nil {
			marked[result] = new(*result)
			marked[result].Stopped = true
		}
		return marked[result]
	}
	doc := *stored
	doc.Result, doc.Pins = mark(doc.Result), slices.Clone(doc.Pins)
	for i, pin := range doc.Pins {
		doc.Pins[i].Result = mark(pin.Result)
	}
	doc.Sweep = stopped(doc.Sweep, func(s *experiment.Sweep) *experiment.Status { return &s.Status })
	doc.Table = stopped(doc.Table, func(t *experiment.Table) *experiment.Status { return &t.Status })
	doc.Methods = stopped(doc.Methods, func(t *experiment.MethodTable) *experiment.Status { return &t.Status })
	doc.Repeats = stopped(doc.Repeats, func(r *experiment.Repeats) *experiment.Status { return &r.Status })
	doc.League = stopped(doc.League, func(l *experiment.League) *experiment.Status { return &l.Status })
	return &doc
}

// wasUnderWay tells a report of a solve from the result of one that was asked for its first phases alone.
func wasUnderWay(result *solver.Result) bool {
	if result.Complete() || result.Stopped || len(result.Phases) == 0 {
		return false
	}
	phases := len(result.Phases)
	nextBegun := result.Done > float64(phases)/float64(result.Settings.PhaseCount())
	return nextBegun || !result.Phases[phases-1].Complete()
}

// stopped returns an experiment that is not complete as a copy that says so.
func stopped[T any](report *T, status func(*T) *experiment.Status) *T {
	if report == nil || status(report).Complete() {
		return report
	}
	copied := *report
	status(&copied).Stopped = true
	return &copied
}
