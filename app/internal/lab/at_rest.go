package lab

import (
	"slices"

	"shoplab/app/internal/lab/compare"
	"shoplab/app/internal/labfile"
	"shoplab/solver"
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
	doc.Experiments = compare.Stopped(doc.Experiments)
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
