package experiment

import (
	"fmt"
	"slices"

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
	for _, setting := range solver.AllSettings() {
		seen := map[float64]bool{}
		for _, pin := range pins {
			if setting.AppliesTo(pin.Result.Settings.Method) {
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
		row := append(texts(pin.Name, pin.Result.Instance.Name, string(settings.Method)), Cell{fmt.Sprint(settings.Seed), true})
		if namesObjectives {
			row = append(row, text(settings.Objective.String()))
		}
		for _, setting := range differing {
			var cell Cell
			if setting.AppliesTo(settings.Method) {
				cell = Cell{setting.Text(settings), setting.Choices == nil}
			}
			row = append(row, cell)
		}
		row = append(row, mean(summary.Mean), valueCell(summary.Best), beside(summary.Spread, summary.Mean), seconds(pin.Result.Seconds()))
		if bestCameEarlier {
			row = append(row, valueCell(outcomeOf(pin.Result).Best))
		}
		rows = append(rows, row)
	}
	return rows
}
