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
	if r.place.Result == nil {
		return nil
	}
	whole := func(n int) experiment.Cell { return experiment.Cell{Text: strconv.Itoa(n), Number: true} }
	objective := r.place.Result.Settings.Objective
	rows := experiment.Rows{{
		{Text: "Phase"}, {Text: "Run"}, {Text: objective.Title()}, {Text: "Iterations"}, {Text: "Ending"},
	}}
	for p, phase := range r.place.Result.Phases {
		for _, run := range phase.Runs {
			rows = append(rows, []experiment.Cell{
				whole(p + 1), whole(run.Number + 1),
				{Text: objective.Format(r.place.Result.Instance, run.Value()), Number: true},
				whole(run.Iterations), {Text: string(run.Ending)},
			})
		}
	}
	return rows
}

// Summary tells of the finished result, for the status bar.
func (r *Runs) Summary() string {
	if r.place.Result == nil {
		return ""
	}
	var runs, iterations int
	for _, phase := range r.place.Result.Phases {
		for _, run := range phase.Runs {
			runs, iterations = runs+1, iterations+run.Iterations
		}
	}
	work, seconds := "Solved", fmt.Sprintf("%.2f s", r.place.Result.Seconds())
	if len(r.Selected().Trace) > 0 {
		work = phrase.Count(iterations, r.place.Result.Settings.Method.Unit())
	}
	if r.place.Result.Seconds() < 0.01 {
		seconds = "under 0.01 s"
	}
	text := work + " in " + seconds
	if runs > 1 {
		text = phrase.Count(runs, "run") + ", " + text
	}
	if r.place.Result.BestRun().Ending == solver.WorkLimit && !r.place.Result.Settings.Method.Branches() {
		text += "; the shop is too large for the whole procedure"
	}
	return text
}
