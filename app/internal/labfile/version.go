package labfile

import (
	"cmp"
	"slices"

	"shoplab/instances"
	"shoplab/solver"
	"shoplab/viz"
)

// A file gets the lowest version whose programs read it rightly. They overlook
// fields that they do not know, so an addition alone does not raise it.
const (
	classicVersion = 1 // classic shops under the makespan
	partsVersion   = 2 // due dates, choices, set-ups and the like, with their methods, settings and charts
	latestVersion  = 3 // the scale of the penalties, and the charts below
)

var classicCharts = []viz.Chart{
	"", viz.Gantt, viz.Graph, viz.GraphUndirected, viz.Convergence, viz.Runs,
	viz.Cooling, viz.Precedence, viz.Thresholds,
	viz.BestFour, viz.Hypotheses, viz.Compare, viz.Sweep, viz.Table2, viz.Methods, viz.Worksheet, viz.WorksheetAnswer,
}

var latestCharts = []viz.Chart{viz.Agreement, viz.SearchMap}

func (l *Lab) version() int {
	shops, settings := []*instances.Instance{l.Instance}, []solver.Settings{l.Settings}
	add := func(result *solver.Result) {
		shops, settings = append(shops, result.Instance), append(settings, result.Settings)
	}
	if l.hasRuns() {
		add(l.Result)
	}
	if l.Before != nil {
		add(l.Before)
	}
	for _, pin := range l.Pins {
		add(pin.Result)
	}
	if l.Given != nil {
		shops = append(shops, l.Given.Instance)
	}
	if l.Table != nil {
		shops = append(shops, l.Table.Plan.Instances...)
	}
	settings = append(settings, l.settings()...)
	if slices.ContainsFunc(settings, scalesPenalties) || slices.Contains(latestCharts, l.View.Chart) {
		return latestVersion
	}
	newShop := slices.ContainsFunc(shops, needsVersion2)
	newSettings := slices.ContainsFunc(settings, solver.Settings.NeedsVersion2)
	newGiven := l.Given != nil && (l.Given.Machines != nil || l.Given.Deadlock != nil)
	newScreen := newGiven || !slices.Contains(classicCharts, l.View.Chart)
	if newShop || newSettings || newScreen {
		return partsVersion
	}
	return classicVersion
}

func scalesPenalties(s solver.Settings) bool { return cmp.Or(s.PenaltyScale, 1) != 1 }

func needsVersion2(in *instances.Instance) bool { return !in.Parts().Classic() || len(in.LeftOut) > 0 }

// settings lists all that the experiments have used or will use.
func (e Experiments) settings() (all []solver.Settings) {
	if e.Sweep != nil {
		all = append(all, e.Sweep.Plan.Settings, e.Sweep.Settings(0), e.Sweep.Settings(len(e.Sweep.Points)-1))
	}
	if e.Table != nil {
		all = append(all, e.Table.Plan.Columns...)
	}
	if e.Methods != nil {
		all = append(all, e.Methods.Plan...)
	}
	if e.Repeats != nil {
		all = append(all, e.Repeats.Plan.A)
		if e.Repeats.Plan.B != nil {
			all = append(all, *e.Repeats.Plan.B)
		}
	}
	return all
}
