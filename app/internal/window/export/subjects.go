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
	toFolder    bool
	// The preview shows the chart or, without one, the cells.
	chart viz.Chart
	cells func() [][]string
	write func(path string, look export.Look)
}

// subjects lists what can be exported now, beginning with what is in sight.
func (env Env) subjects() []subject {
	var list []subject
	addChart := func(chart viz.Chart) {
		list = append(list, subject{
			label: chart.Title(), name: string(chart), chart: chart, formats: pictureFormats,
			write: func(path string, look export.Look) { env.Exports.Chart(path, chart, look) },
		})
	}
	addTable := func(label, name string, rows experiment.Rows) {
		if len(rows) > 0 {
			list = append(list, subject{
				label: label, name: name, formats: []string{"csv", "xlsx", "md"},
				cells: func() [][]string { return cellsOf(rows) },
				write: func(path string, _ export.Look) { env.Exports.Rows(path, rows) },
			})
		}
	}
	chart, tableAlone := env.Display.Chart(), env.Display.Layout() == display.TableAlone
	activities := env.Activities.Rows()
	if tableAlone && activities == nil {
		addTable("The table on screen", "table", env.InSight.Rows())
	}
	if tableAlone {
		addTable("The table of activities", "activities", activities)
	}
	addChart(chart)
	for _, other := range slices.Concat(env.InSight.Charts(), env.smallCharts()) {
		listed := slices.ContainsFunc(list, func(s subject) bool { return s.chart == other })
		if other != "" && !listed {
			addChart(other)
		}
	}
	all := "All charts, into a folder"
	if env.Asker.Downloads() {
		all = "All charts, in a zip"
	}
	list = append(list, subject{
		label: all, name: "all", chart: chart, formats: pictureFormats, toFolder: true,
		write: func(dir string, look export.Look) { env.Exports.Charts(dir, look) },
	})
	if env.Exports.HasSchedule() {
		list = append(list, subject{
			label: "The schedule, for a spreadsheet", name: "schedule", formats: []string{"xlsx", "csv"},
			cells: env.Exports.ScheduleCells,
			write: func(path string, look export.Look) { env.Exports.Schedule(path, formats.Format(look.Format)) },
		})
	}
	if table := env.Display.Page().Table; table != nil && !tableAlone {
		addTable("The figures behind this chart", string(chart), table.Rows())
	}
	if chart == viz.Compare {
		addTable("The means of the repeats", "repeats", env.Pins.RepeatRows())
	}
	if activities == nil {
		addTable("The table of all runs", "runs", env.Runs.Rows())
	} else if !tableAlone {
		addTable("The table of activities", "activities", activities)
	}
	return append(append(list, env.replaySubjects()...), env.worksheetSubjects()...)
}

// smallCharts lists those that the window shows beside every page: the strip of runs and the cooling curve.
func (env Env) smallCharts() []viz.Chart {
	charts := viz.Charts(viz.Scene{Instance: env.Instance(), Settings: env.Settings(), Result: env.Runs.Result()})
	return slices.DeleteFunc(charts, func(chart viz.Chart) bool { return chart != viz.Runs && chart != viz.Cooling })
}

func showsGhost(chart viz.Chart) bool { return viz.View{Chart: chart}.Needs().Any(viz.NeedsBefore) }

func cellsOf(rows experiment.Rows) (cells [][]string) {
	for _, row := range rows {
		cells = append(cells, ui.Titles(row, func(cell experiment.Cell) string { return cell.Text }))
	}
	return cells
}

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
			label: label, name: "replay", chart: chart, formats: []string{"gif"},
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
