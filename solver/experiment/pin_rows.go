package experiment

import (
	"fmt"
	"slices"
	"strings"

	"shoplab/instances"
	"shoplab/solver"
)

// PhaseRows lists a result's phases, with the commonalities mined from each.
func PhaseRows(result *solver.Result) Rows {
	kinds := []solver.Kind{solver.APC, solver.SEC, solver.DPC, solver.CPC}
	if result.Instance.Parts().Choices {
		kinds = append(kinds, solver.MAC)
	}
	rows := Rows{texts("Phase", "Runs", "Mean", "Best", "Spread", "Seconds")}
	for _, kind := range kinds {
		rows[0] = append(rows[0], text(kind.String()))
	}
	for i, phase := range result.Phases {
		s, mined := Summarize(values(result, i)), make([]Cell, len(kinds))
		if c := phase.Commonalities; c != nil {
			copy(mined, []Cell{count(c.APC), count(c.SEC), count(c.DPC), count(c.CPC), count(c.MAC)})
		}
		rows = append(rows, append([]Cell{
			count(i + 1), count(s.Count), mean(s.Mean), valueCell(s.Best), beside(s.Spread, s.Mean), seconds(phase.Seconds),
		}, mined...))
	}
	return rows
}

// PinRows lists pins with the figures of their last phase, and the settings in
// which they differ.
func PinRows(pins []Pin) Rows {
	var differing []solver.Setting
	all := solver.AllSettings()
	for _, pin := range pins {
		for _, free := range pin.Result.Settings.FreeNames() {
			if !slices.ContainsFunc(all, func(listed solver.Setting) bool { return listed.Name == free.Name }) {
				all = append(all, free)
			}
		}
	}
	for _, setting := range all {
		seen := map[float64]bool{}
		for _, pin := range pins {
			if setting.UsedBy(pin.Result.Settings) {
				seen[setting.Get(pin.Result.Settings)] = true
			}
		}
		if len(seen) > 1 {
			differing = append(differing, setting)
		}
	}
	header := texts("Pin", "Instance", "Method", "Seed")
	namesObjectives := slices.ContainsFunc(pins, func(pin Pin) bool { return pin.Result.Settings.Objective != instances.Makespan })
	if namesObjectives {
		header = append(header, text("Objective"))
	}
	for _, setting := range differing {
		header = append(header, text(setting.Label))
	}
	header = append(header, texts("Mean", "Best", "Spread", "Seconds")...)
	bestCameEarlier := slices.ContainsFunc(pins, func(pin Pin) bool { return outcomeOf(pin.Result).Best < pin.Summary().Best })
	if bestCameEarlier {
		header = append(header, text("Best of any phase"))
	}
	rows := Rows{header}
	for _, pin := range pins {
		settings, summary := pin.Result.Settings, pin.Summary()
		method := strings.TrimSpace(string(settings.Method) + " " + settings.Text())
		row := append(texts(pin.Name, pin.Result.Instance.Name, method), Cell{fmt.Sprint(settings.Seed), true})
		if namesObjectives {
			row = append(row, text(settings.Objective.String()))
		}
		for _, setting := range differing {
			var cell Cell
			if setting.UsedBy(settings) {
				cell = Cell{setting.Text(settings), setting.Choices == nil}
			}
			row = append(row, cell)
		}
		row = append(row, mean(summary.Mean), valueCell(summary.Best),
			beside(summary.Spread, summary.Mean), seconds(pin.Result.Seconds()))
		if bestCameEarlier {
			row = append(row, valueCell(outcomeOf(pin.Result).Best))
		}
		rows = append(rows, row)
	}
	return rows
}
