package runs

import (
	"strings"

	"shoplab/instances"
	"shoplab/solver"
	"shoplab/solver/experiment"
)

// A Place is a run of a result, by its indices.
type Place struct {
	Result     *solver.Result
	Phase, Run int
}

// Selected returns the run.
func (p Place) Selected() solver.Run { return p.Result.Phases[p.Phase].Runs[p.Run] }

func (p Place) exists() bool {
	if p.Result == nil || p.Phase < 0 || p.Phase >= len(p.Result.Phases) {
		return false
	}
	return p.Run >= 0 && p.Run < len(p.Result.Phases[p.Phase].Runs)
}

// sameSchedule holds also across the reports of one solve, which share their runs.
func (p Place) sameSchedule(other Place) bool {
	return other.Result != nil && &other.Selected().Schedule[0] == &p.Selected().Schedule[0]
}

// Horizon returns the longest makespan that the run is known to pass through. Under
// another objective its trace does not tell, and the frames have to.
func (p Place) Horizon() int64 {
	run := p.Selected()
	horizon := run.Makespan
	for _, point := range run.Trace {
		if p.Result.Settings.Objective == instances.Makespan {
			horizon = max(horizon, point.Current)
		}
	}
	return horizon
}

// EntryOf names a run after its method and its objective.
func EntryOf(result *solver.Result, run solver.Run) experiment.Entry {
	method := strings.ToUpper(string(result.Settings.Method))
	if result.Settings.Text() != "" {
		method = result.Settings.Title()
	}
	name := method + " for " + result.Settings.Objective.Symbol()
	return experiment.Entry{Name: name, Schedule: run.Schedule, Machines: run.Machines, Pieces: run.Pieces}
}
