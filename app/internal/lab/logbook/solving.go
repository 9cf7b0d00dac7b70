package logbook

import (
	"shoplab/app/internal/lab/runs"
	"shoplab/app/internal/lab/task"
	"shoplab/solver"
	"shoplab/solver/experiment"
	"shoplab/viz"
)

// SolveForEach keeps the method's best schedule for each objective that it suits.
func (b *LogBook) SolveForEach() {
	const title = "Solving for each objective"
	in, objectives := b.core.Instance(), b.core.Shop.DistinctObjectives()
	settings, reuse := b.needs.Sliders.Settings(), b.needs.Runs.Result()
	b.needs.Experiments.Start(title, viz.Compare, func(t *task.Task) func() {
		var entries []experiment.Entry
		for i, objective := range objectives {
			settings.Objective = objective
			if settings.Suits(in) != nil {
				continue
			}
			progress := func(r *solver.Result) { t.Advance((float64(i) + r.Done) / float64(len(objectives))) }
			result, err := solver.Solve(t.Context(), in, settings, solver.Options{Reuse: reuse, Progress: progress})
			if err != nil {
				return func() { b.core.Fail(title, err) }
			}
			if t.Context().Err() != nil {
				break
			}
			entries = append(entries, runs.EntryOf(result, result.BestRun()))
		}
		return func() { b.add(entries...) }
	})
	b.Show()
}
