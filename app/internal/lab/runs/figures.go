package runs

import (
	"fmt"
	"strconv"

	"shoplab/app/internal/phrase"
	"shoplab/solver"
	"shoplab/solver/experiment"
)

// Rows lists every run.
func (r *Runs) Rows() experiment.Rows {
	result := r.place.Result
	if result == nil {
		return nil
	}
	whole := func(n int) experiment.Cell { return experiment.Cell{Text: strconv.Itoa(n), Number: true} }
	objective := result.Settings.Objective
	rows := experiment.Rows{{
		{Text: "Phase"}, {Text: "Run"}, {Text: objective.Title()}, {Text: "Iterations"}, {Text: "Ending"},
	}}
	for p, phase := range result.Phases {
		for _, run := range phase.Runs {
			rows = append(rows, []experiment.Cell{
				whole(p + 1), whole(run.Number + 1),
				{Text: objective.Format(result.Instance, run.Value()), Number: true},
				whole(run.Iterations), {Text: string(run.Ending)},
			})
		}
	}
	return rows
}

// Summary tells of the finished result, for the status bar.
func (r *Runs) Summary() string {
	result := r.place.Result
	if result == nil {
		return ""
	}
	var runs, iterations int
	for _, phase := range result.Phases {
		for _, run := range phase.Runs {
			runs, iterations = runs+1, iterations+run.Iterations
		}
	}
	work, seconds := "Solved", fmt.Sprintf("%.2f s", result.Seconds())
	if len(r.Selected().Trace) > 0 {
		work = phrase.Count(iterations, result.Settings.Method.Unit())
	}
	if result.Seconds() < 0.01 {
		seconds = "under 0.01 s"
	}
	text := work + " in " + seconds
	if runs > 1 {
		text = phrase.Count(runs, "run") + ", " + text
	}
	if result.BestRun().Ending == solver.WorkLimit && !result.Settings.Method.Branches() {
		text += "; the shop is too large for the whole procedure"
	}
	return text
}
