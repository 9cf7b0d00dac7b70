package worksheet

import (
	"shoplab/instances"
	"shoplab/solver"
	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/gantt"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/scene"
	"shoplab/viz/internal/shops"
)

// isExercise reports whether the worksheet asks for a method's steps, and not
// for an optimal schedule.
func isExercise(s *scene.Scene) bool {
	return s.Result != nil && s.Result.Exercise() != ""
}

// drawExercise has the question with an empty grid, or the worked steps with their schedule.
func drawExercise(d *drawing.Drawing, solved bool) {
	result := d.Scene.Result
	answer, err := result.Analyze(result.BestRun())
	if err != nil {
		d.Message(err.Error(), d.Room)
		return
	}
	rounds := workedRounds(result)
	makeRoom(d)
	if rounds != nil {
		makeRoomForTables(d)
	}
	d.Objective = answer.Objective
	hidesMethod := d.View.AnyOptimum && !solved && result.Optimal()
	keepOnlyShop(d)
	shop, chart, horizon := d.In, gantt.Empty(d, d.View), gridLength(d, answer.Makespan*6/5)
	subtitle, details := describeExercise(result)
	captions := [2]string{"Your steps", "Your schedule"}
	if solved {
		d.Scene.Analysis = answer
		d.TurnToSchedule()
		chart = gantt.New(d, answer, d.View)
		chart.HideCriticalPath()
		subtitle, details = describeOutcome(d, result), ""
		captions = [2]string{"The steps: " + result.Settings.Title(), scheduleCaption(d, answer)}
	}
	d.Sources = []drawing.Source{{Settings: result.Settings}}
	if hidesMethod {
		subtitle, details, d.Sources = describeTask(d), "", nil
	}
	d.Heading(subtitle)
	if details != "" {
		d.Paragraph(details, &d.Room, d.Small().In(d.Ink), mostLinesOfDetails)
		d.Room.CutTop(0.4 * d.Em)
	}
	writeMachineNotes(d, shop)
	below := d.Room.CutBottom(min(d.Room.H()*0.4, (float64(chartRows(d.In))*2.4+4.8)*d.Em))
	d.Room.CutBottom(0.4 * d.Em)
	table, steps := d.Halves(d.Room, tableShare(shop, rounds != nil))
	d.Caption(captions[0], &steps)
	switch {
	case rounds != nil && solved:
		drawWorkedTables(d, rounds, steps)
		table = writeStepsBelow(d, table, stepsOfRounds(result, rounds))
	case rounds != nil:
		drawTables(d, emptyForms(rounds), steps)
	case solved:
		writeSteps(d, steps, numberedSteps(result), machineOrders(result))
	default:
		for y := steps.Top + 2*d.Em; y < steps.Bottom; y += 2 * d.Em {
			d.Rule(kit.Pt(steps.Left, y), kit.Pt(steps.Right, y), d.Faint)
		}
	}
	drawRoutes(d, shop, table)
	drawGrid(chart, captions[1], below, horizon)
}

// tableShare is how much of the width the shop's table gets.
func tableShare(in *instances.Instance, besideTables bool) float64 {
	switch {
	case besideTables:
		return 0.32
	case shops.MostSteps(in) > 1 && !in.Parts().Classic():
		return 0.52
	}
	return 0.38
}

// describeOutcome tells of a schedule that is optimal by luck too, and never of a distance:
// the question did not ask for the optimum.
func describeOutcome(d *drawing.Drawing, result *solver.Result) string {
	value := result.BestRun().Value()
	text := d.NamedValue(value)
	if result.Optimal() && result.Proof == "" {
		text = d.JudgedValue(value, d.Reference().WithOptimum(value))
	}
	return text + ". " + result.Remark()
}
