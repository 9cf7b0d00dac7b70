package export

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"shoplab/app/internal/lab/display"
	"shoplab/app/internal/lab/export"
	"shoplab/app/internal/lab/stage"
	"shoplab/app/internal/window/ui"
	"shoplab/instances/formats"
	"shoplab/solver/experiment"
	"shoplab/viz"
)

// A subject is something that can be exported.
type subject struct {
	label, name string // for the list, and for the file
	formats     []string
	// The preview shows the chart or, without one, the cells.
	chart viz.Chart
	cells func() [][]string
	write func(path string, look export.Look)
}

// allCharts names the subject that writes every chart.
const allCharts = "all"

func (s subject) isAllCharts() bool { return s.name == allCharts }

// subjects lists what can be exported now, beginning with what is in sight.
func (env Env) subjects() []subject {
	inSight := append([]viz.Chart{env.Display.Chart()}, env.InSight.Charts()...)
	available := env.Exports.Available()
	tablesInSight, otherTables := env.tableSubjects()
	all := slices.Concat(
		tablesInSight,
		env.chartSubjects(inSight),
		[]subject{env.allChartsSubject(len(available))},
		env.chartSubjects(available),
		env.scheduleSubjects(),
		otherTables,
		env.replaySubjects(),
		env.worksheetSubjects())

	var list []subject
	for _, s := range all {
		if !slices.ContainsFunc(list, func(listed subject) bool { return listed.label == s.label }) {
			list = append(list, s)
		}
	}
	return list
}

// chartSubjects leaves out the worksheet and its answer, which are one subject.
func (env Env) chartSubjects(charts []viz.Chart) (list []subject) {
	for _, chart := range charts {
		if chart == "" || chart == viz.Worksheet || chart == viz.WorksheetAnswer {
			continue
		}
		list = append(list, subject{
			label: chart.Title(), name: string(chart), chart: chart, formats: pictureFormats,
			write: func(path string, look export.Look) { env.Exports.Chart(path, chart, look) },
		})
	}
	return list
}

// allChartsSubject takes a count of 0 while that is not known.
func (env Env) allChartsSubject(count int) subject {
	what, where := "All charts", "into a folder"
	if count > 1 {
		what = fmt.Sprintf("All %d charts", count)
	}
	if env.Asker.Downloads() {
		where = "in a zip"
	}
	return subject{
		label: what + ", " + where, name: allCharts, chart: env.Display.Chart(), formats: pictureFormats,
		write: env.Exports.AllCharts,
	}
}

func (env Env) scheduleSubjects() []subject {
	if !env.Exports.HasSchedule() {
		return nil
	}
	return []subject{{
		label: "The schedule, for a spreadsheet", name: env.Exports.ScheduleName(), formats: []string{"xlsx", "csv"},
		cells: env.Exports.ScheduleCells,
		write: func(path string, look export.Look) { env.Exports.Schedule(path, formats.Format(look.Format)) },
	}}
}

// tableSubjects returns the table that fills the page, if one does, and the others.
func (env Env) tableSubjects() (inSight, others []subject) {
	chart, tableAlone := env.Display.Chart(), env.Display.Layout() == display.TableAlone
	if table := env.Display.Page().Table; table != nil && !tableAlone {
		others = env.tableSubject("The figures behind this chart", string(chart), table.Rows())
	}
	if chart == viz.Compare {
		others = append(others, env.tableSubject("The means of the repeats", "repeats", env.Pins.RepeatRows())...)
	}
	if activities := env.tableSubject("The table of activities", "activities", env.Activities.Rows()); activities != nil {
		if tableAlone {
			return activities, others
		}
		return nil, append(others, activities...)
	}
	if tableAlone {
		inSight = env.tableSubject("The table on screen", "table", env.InSight.Rows())
	}
	return inSight, append(others, env.tableSubject("The table of all runs", "runs", env.Runs.Rows())...)
}

// tableSubject returns none for a table without rows.
func (env Env) tableSubject(label, name string, rows experiment.Rows) []subject {
	if len(rows) == 0 {
		return nil
	}
	return []subject{{
		label: label, name: name, formats: []string{"csv", "xlsx", "md"},
		cells: func() [][]string { return ui.Texts(rows) },
		write: func(path string, _ export.Look) { env.Exports.Rows(path, rows) },
	}}
}

func showsPrevious(chart viz.Chart) bool { return viz.View{Chart: chart}.Needs().Any(viz.NeedsBefore) }

func (env Env) replaySubjects() []subject {
	if !env.Replay.Possible() {
		return nil
	}
	chart := viz.Gantt
	if env.Instance().IsProject() {
		chart = viz.Network
	} else if env.Display.Tab().Name == display.GraphTab {
		chart = viz.Graph
	}
	animation := func(label string, fromHere bool) subject {
		return subject{
			label: label, name: "replay", chart: chart, formats: []string{gif},
			write: func(path string, look export.Look) { env.Exports.Replay(path, chart, look.Dark, fromHere) },
		}
	}
	list := []subject{animation("The replay of the whole run", false)}
	if env.Stage.Mode() == stage.Replaying {
		list = append(list, animation(fmt.Sprintf("The replay's next %d steps", export.GIFFrames), true))
	}
	return list
}

func (env Env) worksheetSubjects() []subject {
	if !slices.Contains(viz.Charts(viz.Scene{Instance: env.Instance(), Result: env.Runs.Result()}), viz.Worksheet) {
		return nil
	}
	return []subject{{
		label: "A worksheet, and its answer beside it", name: string(viz.Worksheet),
		chart: viz.Worksheet, formats: pictureFormats,
		write: func(path string, look export.Look) {
			answer := strings.TrimSuffix(path, filepath.Ext(path)) + "-answer" + filepath.Ext(path)
			env.Asker.UnlessTaken("Export", answer, func() { env.Exports.Worksheet(path, answer, look) })
		},
	}}
}
