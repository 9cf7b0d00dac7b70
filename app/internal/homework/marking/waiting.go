package marking

import (
	"fmt"

	"shoplab/app/internal/labfile"
	"shoplab/instances"
	"shoplab/solver"
)

// needlessWaiting says what a feasible schedule loses by starting operations later than its own
// orders allow. It is empty if that is nothing.
func needlessWaiting(given *labfile.Given, value int64, optimum Optimum) string {
	in, objective := given.Instance, optimum.Objective
	earliest, err := closedUp(given, objective)
	if err != nil || earliest.Value >= value {
		return ""
	}
	remark := "Operations could start earlier: the same order then gives " + objective.Format(in, earliest.Value)
	switch {
	case in.IsProject():
		remark = "Activities could start earlier"
	case earliest.Value <= optimum.Bound:
		remark = "The order is right, but operations could start earlier"
	}
	if given.Pieces != nil {
		return remark
	}
	return sentences(remark, firstDelay(given.Starts, earliest))
}

// closedUp starts everything as early as a feasible schedule's orders allow.
func closedUp(given *labfile.Given, objective instances.Objective) (*solver.Analysis, error) {
	if given.Pieces != nil {
		return solver.AnalyzePieces(given.Instance, objective, given.Pieces)
	}
	return solver.AnalyzeFor(given.Instance, objective, given.Starts, given.Machines)
}

// firstDelay names the first operation that starts later than it could.
func firstDelay(starts solver.Schedule, earliest *solver.Analysis) string {
	var first *instances.Op
	for j, row := range starts {
		for step, start := range row {
			isLate := start > earliest.Schedule[j][step]
			if isLate && (first == nil || start < starts[first.Job][first.Step]) {
				first = &instances.Op{Job: j, Step: step}
			}
		}
	}
	if first == nil {
		return ""
	}
	in := earliest.Instance
	return fmt.Sprintf("%s starts at %s, and could at %s", in.OpName(*first),
		in.FormatTime(starts[first.Job][first.Step]), in.FormatTime(earliest.Timing(*first).Start))
}
