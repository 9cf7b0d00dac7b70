package compare

import (
	"context"
	"slices"

	"shoplab/app/internal/lab/catalog"
	"shoplab/app/internal/lab/core"
	"shoplab/app/internal/lab/display"
	"shoplab/app/internal/lab/runs"
	"shoplab/app/internal/lab/sliders"
	"shoplab/app/internal/lab/task"
	"shoplab/app/internal/labfile"
	"shoplab/instances"
	"shoplab/internal/verdict"
	"shoplab/solver"
	"shoplab/solver/experiment"
	"shoplab/viz"
)

// methodSeconds is what tabu search gets when all methods are compared.
const methodSeconds = 2

type outcome interface {
	experiment.Sweep | experiment.Table | experiment.MethodTable | experiment.Repeats | experiment.League
}

// Experiments holds what takes many results to make, and runs one at a time.
type Experiments struct {
	core    *core.Core
	sliders *sliders.Sliders
	runs    *runs.Runs
	display *display.Display

	reports labfile.Experiments
	slot    task.Slot
	chart   viz.Chart // that of the latest one
	// markStopped flags the reports of the one under way when it is abandoned.
	markStopped func()
}

// NewExperiments returns none.
func NewExperiments(c *core.Core, sliders *sliders.Sliders, runs *runs.Runs, display *display.Display) *Experiments {
	slot := task.Slot{Rank: task.ExperimentRank}
	return &Experiments{core: c, sliders: sliders, runs: runs, display: display, slot: slot}
}

// runExperiment keeps an experiment's reports in a field, and shows them in a chart.
func runExperiment[T outcome](
	e *Experiments, title string, chart viz.Chart, field **T, status func(*T) *experiment.Status,
	run func(context.Context, experiment.Options[T]) (*T, error), afterwards ...func(*T),
) {
	reuse := e.runs.Result()
	e.Start(title, chart, func(t *task.Task) func() {
		final, err := run(t.Context(), experiment.Options[T]{Reuse: reuse, Progress: func(partial *T) {
			t.Report(func() {
				*field = partial
				t.SetActivity(task.Activity{Text: title, Done: status(partial).Done, Left: status(partial).Left()})
			})
		}})
		return func() {
			if err != nil {
				e.markStopped()
				e.core.Fail(title, err)
				return
			}
			*field = final
			for _, act := range afterwards {
				act(final)
			}
		}
	})
	e.markStopped = func() { *field = stopped(*field, status) }
}

// Start ends the experiment under way, and begins one whose outcome a chart shows.
func (e *Experiments) Start(title string, chart viz.Chart, work func(*task.Task) (finish func())) {
	e.Abandon()
	e.core.Notices.ClearMessage()
	e.chart = chart
	e.display.ShowChart(chart)
	e.core.Tasks.StartShown(&e.slot, title, work)
}

// Abandon drops the experiment under way. What it has reported stays, as stopped.
func (e *Experiments) Abandon() {
	if e.slot.Busy() && e.markStopped != nil {
		e.markStopped()
	}
	e.markStopped = nil
	e.slot.Drop()
}

// Awaited reports whether a chart is that of an experiment which has not been started.
func (e *Experiments) Awaited(chart viz.Chart) bool {
	if e.slot.Busy() && e.chart == chart {
		return false
	}
	switch chart {
	case viz.Sweep:
		return e.reports.Sweep == nil
	case viz.Methods:
		return e.reports.Methods == nil
	case viz.Table2:
		return e.reports.Table == nil
	case viz.League:
		return e.reports.League == nil
	}
	return false
}

// RunSweep varies one or two settings around those of the sliders.
func (e *Experiments) RunSweep(x experiment.Axis, y *experiment.Axis, seeds int) {
	in := e.core.Instance()
	plan := experiment.SweepPlan{Settings: e.sliders.Settings(), X: x, Y: y, Seeds: seeds}
	if err := plan.Validate(); err != nil {
		e.core.Fail("This sweep cannot be run", err)
		return
	}
	runExperiment(e, "Sweep", viz.Sweep, &e.reports.Sweep, sweepStatus,
		func(ctx context.Context, options experiment.Options[experiment.Sweep]) (*experiment.Sweep, error) {
			return experiment.RunSweep(ctx, in, plan, options)
		})
}

// LoadSweepPoint moves the sliders to a point of the sweep.
func (e *Experiments) LoadSweepPoint(index int) {
	if e.reports.Sweep != nil && index >= 0 && index < len(e.reports.Sweep.Points) {
		e.sliders.Apply(e.reports.Sweep.Settings(index))
		e.core.Say("The sliders now have that point's settings.")
	}
}

// repeats returns the latest, and whether they are still being made.
func (e *Experiments) repeats() (_ *experiment.Repeats, busy bool) {
	return e.reports.Repeats, e.slot.Busy()
}

func (e *Experiments) repeat(plan experiment.RepeatPlan) {
	in := e.core.Instance()
	runExperiment(e, "Repeating the experiment", viz.Compare, &e.reports.Repeats, repeatsStatus,
		func(ctx context.Context, options experiment.Options[experiment.Repeats]) (*experiment.Repeats, error) {
			return experiment.RunRepeats(ctx, in, plan, options)
		})
}

// CompareMethods solves the instance with every method. Those that answer at once go first.
func (e *Experiments) CompareMethods() {
	in := e.core.Instance()
	var quick, slow []solver.Settings
	for _, settings := range experiment.PlanMethodsFor(in, e.sliders.Settings(), methodSeconds) {
		if settings.Method.Constructs() {
			quick = append(quick, settings)
		} else {
			slow = append(slow, settings)
		}
	}
	plan := slices.Concat(quick, slow)
	runExperiment(e, "Comparing all methods", viz.Methods, &e.reports.Methods, methodsStatus,
		func(
			ctx context.Context, options experiment.Options[experiment.MethodTable],
		) (*experiment.MethodTable, error) {
			return experiment.CompareMethods(ctx, in, plan, options)
		})
}

// RunTable solves the listed instances with the sliders' settings.
func (e *Experiments) RunTable(listings []catalog.Listing) {
	settings := e.sliders.Settings()
	runExperiment(e, "Table of results", viz.Table2, &e.reports.Table, tableStatus,
		func(ctx context.Context, options experiment.Options[experiment.Table]) (*experiment.Table, error) {
			list, err := load(listings)
			if err != nil {
				return nil, err
			}
			return experiment.RunTable(ctx, experiment.PlanTable(list, settings), options)
		})
}

func load(listings []catalog.Listing) (list []*instances.Instance, err error) {
	for _, listing := range listings {
		in, err := listing.Load()
		if err != nil {
			return nil, err
		}
		list = append(list, in)
	}
	return list, nil
}

// SweepRows returns the figures of the sweep, or nil.
func (e *Experiments) SweepRows() experiment.Rows { return rowsOf(e.reports.Sweep) }

// TableRows returns those of the table of results.
func (e *Experiments) TableRows() experiment.Rows {
	if e.reports.Table == nil {
		return nil
	}
	return verdict.TableRows(e.reports.Table)
}

// MethodRows returns those of the comparison of all methods.
func (e *Experiments) MethodRows() experiment.Rows {
	if e.reports.Methods == nil {
		return nil
	}
	in, table := e.core.Instance(), e.reports.Methods
	return verdict.MethodRows(in, table.With(in, e.core.Shop.Proved(table.Objective())))
}

func rowsOf[T outcome, Report interface {
	*T
	display.Table
}](report Report) experiment.Rows {
	if report == nil {
		return nil
	}
	return report.Rows()
}

// Reset keeps the table of results and the league, which name their own instances.
func (e *Experiments) Reset() {
	e.Abandon()
	e.reports = labfile.Experiments{Table: e.reports.Table, League: e.reports.League}
}

// SaveTo is part of [core.Part].
func (e *Experiments) SaveTo(doc *labfile.Lab) { doc.Experiments = e.reports }

// LoadFrom is part of [core.Part].
func (e *Experiments) LoadFrom(doc *labfile.Lab) { e.reports = doc.Experiments }
