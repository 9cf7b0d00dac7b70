package experiment

import (
	"fmt"
	"slices"

	"shoplab/solver"
)

// values leaves out a run that was cut short, unless there is no other.
func values(result *solver.Result, phase int) []float64 {
	var whole, cut []float64
	for _, run := range result.Phases[phase].Runs {
		if value := inUnits(result, run); run.Ending == solver.Interrupted {
			cut = append(cut, value)
		} else {
			whole = append(whole, value)
		}
	}
	if len(whole) == 0 {
		return cut
	}
	return whole
}

func sameSchedule(x, y solver.Run) bool {
	return x.Schedule.Equal(y.Schedule) && x.Machines.Equal(y.Machines) && slices.Equal(x.Pieces, y.Pieces)
}

func inUnits(result *solver.Result, run solver.Run) float64 {
	return result.Settings.Objective.Units(result.Instance, float64(run.Value()))
}

func iterations(phases ...solver.Phase) float64 {
	var count float64
	for _, phase := range phases {
		for _, run := range phase.Runs {
			count += float64(run.Iterations)
		}
	}
	return count
}

func meanIterations(phase solver.Phase) float64 { return iterations(phase) / float64(len(phase.Runs)) }

func phaseName(phase int) string { return fmt.Sprintf("phase %d", phase+1) }
