package worksheet

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"
	"strings"

	"shoplab/instances"
	"shoplab/solver"
	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/gantt"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/phrase"
	"shoplab/viz/internal/scene"
	"shoplab/viz/internal/shops"
)

// mostStepsOnPaper is how many steps two columns of a page hold.
const mostStepsOnPaper = 30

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

// framesOf returns every step of a result's replay, or nil if there are more than so many.
// It needs no context of its own: a worksheet's shop takes microseconds.
func framesOf(result *solver.Result, most int) (frames []*solver.Frame) {
	replay, err := solver.NewReplay(context.Background(), result, 0, 0)
	if err != nil || replay.Steps() > most {
		return nil
	}
	for step := 1; step <= replay.Steps(); step++ {
		frame, err := replay.Frame(context.Background(), step)
		if err != nil {
			return nil
		}
		frames = append(frames, frame)
	}
	return frames
}

func numberedSteps(result *solver.Result) (lines []string) {
	for i, frame := range framesOf(result, mostStepsOnPaper) {
		lines = append(lines, fmt.Sprintf("%d. %s", i+1, frame.Text))
	}
	return lines
}

// machineOrders says what each machine starts when. It stands in for more steps than a page holds.
func machineOrders(result *solver.Result) []string {
	in, run := result.Instance, result.BestRun()
	pieces := slices.Clone(run.Pieces)
	if pieces == nil {
		for op, operation := range shops.Operations(in.Assigned(run.Machines)) {
			pieces = append(pieces, instances.Piece{Job: op.Job, Machine: operation.Machine, Start: run.Schedule.Start(op)})
		}
	}
	slices.SortStableFunc(pieces, func(a, b instances.Piece) int { return cmp.Compare(a.Start, b.Start) })
	lines := []string{"The steps are too many for this page. They lead to these starts:"}
	for machine := range in.Machines {
		var starts []string
		for _, piece := range pieces {
			if piece.Machine == machine {
				starts = append(starts, phrase.JobNumber(piece.Job)+"\u00a0at\u00a0"+in.FormatTime(piece.Start))
			}
		}
		lines = append(lines, in.MachineName(machine)+": "+cmp.Or(strings.Join(starts, ", "), "nothing")+".")
	}
	return lines
}

const mostLinesOfAStep = 6

// fitSteps returns the largest type in which all steps fit, if there is one.
func fitSteps(f kit.Font, steps []string, box kit.Box) (_ kit.Font, fits bool) {
	const leastSize = 7
	for f.Size = math.Floor(f.Size); f.Size >= leastSize; f.Size -= 0.5 {
		lines := 0
		for _, step := range steps {
			lines += len(f.Wrap(step, box.W(), mostLinesOfAStep))
		}
		if float64(lines)*kit.Leading*f.Size <= box.H() {
			return f, true
		}
	}
	return f, false
}

// writeSteps writes the first of the accounts that fits.
func writeSteps(d *drawing.Drawing, box kit.Box, accounts ...[]string) {
	for _, steps := range accounts {
		f, fits := fitSteps(d.Font(1, d.Ink), steps, box)
		if !fits || len(steps) == 0 {
			continue
		}
		if f.Size < d.LeastSize(0) {
			allowSmallType(d)
		}
		for _, step := range steps {
			d.Paragraph(step, &box, f, mostLinesOfAStep)
		}
		return
	}
	d.Note("The worksheet has no room for all of its steps. Make the picture taller.")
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
