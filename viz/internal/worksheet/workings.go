package worksheet

import (
	"context"
	"fmt"
	"slices"

	"shoplab/solver"
	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/phrase"
	"shoplab/viz/internal/working"
)

// mostTablesOnPaper holds the rounds of the shifting bottleneck on four machines.
const mostTablesOnPaper = 12

// workedRounds returns the frames with a result's working, or nil if there is none or too much for a page.
func workedRounds(result *solver.Result) []*solver.Frame {
	if result.Settings.Method == solver.Formula {
		return nil // a table for each choice would be too many, and its steps have the values
	}
	frames, err := solver.WorkedFrames(context.Background(), result, mostTablesOnPaper+1)
	tables := 0
	for _, frame := range frames {
		tables += len(frame.Workings)
	}
	if err != nil || tables == 0 || tables > mostTablesOnPaper {
		return nil
	}
	return frames
}

// isRound tells a step that chooses among its tables from one that only revises earlier choices.
func isRound(frame *solver.Frame) bool {
	return slices.ContainsFunc(frame.Workings, func(w solver.Working) bool { return w.Chosen })
}

// revisionNote adds to the question, if the answer cannot be reached by the rounds alone.
func revisionNote(result *solver.Result) string {
	frames, _ := solver.WorkedFrames(context.Background(), result, mostStepsOfATable) // without any, nothing is revised
	revises := len(frames) > 1 && slices.ContainsFunc(frames, func(f *solver.Frame) bool { return !isRound(f) })
	return phrase.If(revises, " After each round, re-optimise the machines that have an order.")
}

// roundNames has a name for each frame, unless there is only one.
func roundNames(frames []*solver.Frame) []string {
	names, round := make([]string, len(frames)), 0
	for i, frame := range frames {
		switch {
		case len(frames) == 1:
		case isRound(frame):
			round++
			names[i] = fmt.Sprintf("Round %d: ", round)
		default:
			names[i] = fmt.Sprintf("After round %d: ", round)
		}
	}
	return names
}

// makeRoomForTables shrinks all type alike if that of a slide would leave the tables no room.
func makeRoomForTables(d *drawing.Drawing) {
	const ems = 48
	if ems*d.Em > d.Room.H() {
		allowSmallType(d)
		d.Em = max(d.Room.H()/ems, min(d.Em, 10))
	}
}

func drawWorkedTables(d *drawing.Drawing, frames []*solver.Frame, box kit.Box) {
	var tables []solver.Working
	for i, name := range roundNames(frames) {
		for _, table := range frames[i].Workings {
			table.Title = name + table.Title
			table.Rows = mapCells(table.Rows, func(_, _ int, cell solver.Cell) solver.Cell {
				if cell.Role != solver.Taken { // a sheet is of no one step
					cell.Role = 0
				}
				return cell
			})
			tables = append(tables, table)
		}
	}
	d.Legend(&box, 1, working.Keys(d, tables))
	drawTables(d, tables, box)
}

// emptyForms keeps only the headings. Which tables a later round has follows from the
// answer to the one before, so those are nameless and all of one size.
func emptyForms(frames []*solver.Frame) (forms []solver.Working) {
	var widest [][]solver.Cell
	for _, table := range frames[0].Workings {
		if widest == nil || len(table.Rows[0]) > len(widest[0]) {
			widest = table.Rows
		}
	}
	for i, name := range roundNames(frames) {
		if i > 0 && !isRound(frames[i]) {
			continue
		}
		for _, table := range frames[i].Workings {
			if i > 0 {
				table.Title, table.Rows = "________", widest
			}
			rows := mapCells(table.Rows, func(row, column int, cell solver.Cell) solver.Cell {
				if column == 0 || row == 0 && i == 0 {
					return solver.Cell{Text: cell.Text}
				}
				return solver.Cell{}
			})
			form := solver.Working{Title: name + table.Title, Rows: rows, Note: table.Note}
			if isRound(frames[i]) { // a round's note is its result; a lone table's is its recursion
				form.Note = "Result: ______________"
			}
			forms = append(forms, form)
		}
	}
	return forms
}

func mapCells(rows [][]solver.Cell, change func(row, column int, cell solver.Cell) solver.Cell) [][]solver.Cell {
	changed := make([][]solver.Cell, len(rows))
	for i, row := range rows {
		for j, cell := range row {
			changed[i] = append(changed[i], change(i, j, cell))
		}
	}
	return changed
}

func drawTables(d *drawing.Drawing, tables []solver.Working, box kit.Box) {
	const leastSize = 7
	if !working.Fits(tables, box, d.LeastSize(leastSize)) {
		allowSmallType(d)
	}
	if !working.Draw(d, tables, box, d.LeastSize(leastSize)) {
		d.Note("The worksheet has no room for all of its tables. Make the picture larger.")
	}
}

// mostStepsOfATable is more than any table that is filled in by hand takes.
const mostStepsOfATable = 200

// wayBack returns the words of the steps that read a schedule off a full table, which speaks for the others.
func wayBack(result *solver.Result) (steps []string) {
	isTaken := func(cell solver.Cell) bool { return cell.Role == solver.Taken }
	hasTaken := func(table solver.Working) bool { return slices.ContainsFunc(slices.Concat(table.Rows...), isTaken) }
	for _, frame := range framesOf(result, mostStepsOfATable) {
		if slices.ContainsFunc(frame.Workings, hasTaken) {
			steps = append(steps, frame.Text)
		}
	}
	return steps
}

// stepsOfRounds returns the words of each round or, for one table, of the way back through it.
func stepsOfRounds(result *solver.Result, frames []*solver.Frame) (all []string) {
	if !isRound(frames[0]) {
		return wayBack(result)
	}
	for i, name := range roundNames(frames) {
		all = append(all, name+frames[i].Text)
	}
	return all
}

// writeStepsBelow puts the steps under the shop's table, and returns the room that is left for that.
// If they do not all fit, the last stands for them.
func writeStepsBelow(d *drawing.Drawing, box kit.Box, steps []string) kit.Box {
	table := box.CutTop((2 + 2*float64(len(d.In.Jobs))) * d.Em)
	box.CutTop(0.6 * d.Em)
	writeSteps(d, box, steps, steps[max(len(steps)-1, 0):])
	return table
}
