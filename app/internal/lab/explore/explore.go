package explore

import (
	"shoplab/app/internal/lab/core"
	"shoplab/app/internal/lab/runs"
	"shoplab/app/internal/lab/sliders"
	"shoplab/app/internal/lab/task"
	"shoplab/app/internal/labfile"
	"shoplab/solver"
	"shoplab/solver/experiment"
	"shoplab/viz"
)

// An Explorer follows the sliders and their results.
type Explorer struct {
	core    *core.Core
	sliders *sliders.Sliders
	runs    *runs.Runs
	solving *runs.Solving

	// latest is the last complete result on screen, and before was that when the change began.
	latest, before *solver.Result
	effect         experiment.Effect // from the one to the other
	// axes holds all results since the last Fit, and fitted only those two.
	axes, fitted axes
	outcomes     []outcome
	filling      task.Slot
}

// axes is what some results take up in the charts.
type axes struct {
	extent  viz.Extent
	horizon int64
}

func (a axes) with(result *solver.Result) axes {
	if result == nil {
		return a
	}
	a.extent = a.extent.With(result)
	for _, phase := range result.Phases {
		a.horizon = max(a.horizon, phase.Runs[phase.Best()].Makespan)
	}
	return a
}

// New follows every change from now on.
func New(c *core.Core, sliders *sliders.Sliders, runs *runs.Runs, solving *runs.Solving) *Explorer {
	e := &Explorer{core: c, sliders: sliders, runs: runs, solving: solving}
	e.filling.Rank = task.ExperimentRank
	c.WhenChanged(e.follow)
	sliders.WhenChangeBegins(e.beginChange)
	solving.WhenCompleted(e.note)
	return e
}

func (e *Explorer) beginChange() {
	e.follow()
	e.filling.Drop()
	e.before, e.effect = e.latest, experiment.Effect{}
}

// follow takes note of a new result on screen.
func (e *Explorer) follow() {
	result := e.runs.Result()
	if result == nil || result == e.latest {
		return
	}
	if e.latest != nil && !compares(e.latest.Settings, result.Settings) {
		e.forget()
	}
	if !result.Complete() {
		return
	}
	e.latest, e.axes = result, e.axes.with(result)
	e.fitted = axes{}.with(e.before).with(result)
	if e.before != nil {
		e.effect, _ = experiment.EffectOf(e.before, result) // they have one shop and one objective
	}
}

// compares reports whether the runs of two settings can share their axes.
func compares(a, b solver.Settings) bool {
	bothAnneal := a.Method.Anneals() && b.Method.Anneals()
	return a.Objective == b.Objective && (a.Method == b.Method || bothAnneal)
}

func (e *Explorer) forget() { e.latest, e.before, e.axes, e.fitted = nil, nil, axes{}, axes{} }

// Before returns the result from before the last change, or nil if there is nothing to compare.
func (e *Explorer) Before() *solver.Result {
	now := e.sliders.Settings()
	if e.before == nil || !compares(e.before.Settings, now) {
		return nil
	}
	result := e.runs.Result()
	cameBack := result != nil && result.Settings == e.before.Settings && !e.solving.Stale()
	if cameBack {
		return nil
	}
	return e.before
}

// Effect says what the last change did. Its Finding is empty until the result is complete.
func (e *Explorer) Effect() (experiment.Effect, bool) {
	before := e.Before()
	switch {
	case before == nil:
		return experiment.Effect{}, false
	case e.solving.Busy() || e.solving.Stale():
		return experiment.Effect{Change: experiment.ChangeOf(before.Settings, e.sliders.Settings())}, true
	}
	// A solve that was stopped has no effect to speak of.
	return e.effect, e.runs.Result() == e.latest
}

// Dismiss takes the ghost and the effect away.
func (e *Explorer) Dismiss() {
	e.before, e.fitted = nil, axes{}.with(e.latest)
	e.core.Changed()
}

// Hold keeps a chart's axes where the results so far have put them.
func (e *Explorer) Hold(view *viz.View) {
	if view.Needs().Any(viz.NeedsBefore) {
		view.Extent = e.axes.extent
	}
	if view.Chart == viz.Gantt && view.Horizon == 0 {
		view.Horizon = e.axes.horizon
	}
}

// Stretched reports whether Fit would change anything.
func (e *Explorer) Stretched() bool { return e.axes != e.fitted }

// Fit shrinks the axes to what is on screen.
func (e *Explorer) Fit() {
	e.axes = e.fitted
	e.core.Changed()
}

// Reset is part of [core.Part].
func (e *Explorer) Reset() {
	e.forget()
	e.filling.Drop()
	e.outcomes = nil
}

// SaveTo leaves the ghost out: it belongs to a picture, not to the work.
func (*Explorer) SaveTo(*labfile.Lab) {}

// LoadFrom takes the ghost of an exported chart.
func (e *Explorer) LoadFrom(doc *labfile.Lab) {
	e.before, e.latest, e.axes = doc.Before, nil, axes{}.with(doc.Before)
	if doc.Before != nil {
		e.solving.Remember(doc.Before.Settings, doc.Before)
	}
	e.follow()
}
