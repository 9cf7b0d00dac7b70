package worksheet

import (
	"context"
	"fmt"
	"math"

	"shoplab/solver"
	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/gantt"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/scene"
)

// mostStepsOnPaper is how many steps two columns of a page hold.
const mostStepsOnPaper = 30

// isExercise reports whether the worksheet asks for a method's steps, and not just
// for a good schedule.
func isExercise(s *scene.Scene) bool {
	if s.Result == nil || s.Result.Exercise() == "" {
		return false
	}
	if s.Result.Settings.Method.Tabulates() {
		return workedRounds(s.Result) != nil
	}
	return s.Result.BestRun().Iterations <= mostStepsOnPaper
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
	if d.In.Parts().Precedence { // more jobs and more steps than the others
		makeRoom(d)
	}
	if rounds != nil {
		makeRoomForTables(d)
	}
	d.Objective = answer.Objective
	d.Scene = scene.Scene{Instance: d.Scene.Instance}
	d.View = drawing.View{Bare: d.View.Bare, Dark: d.View.Dark}
	shop, chart, horizon := d.In, gantt.Empty(d, d.View), gridLength(d, answer.Makespan*6/5)
	subtitle, captions := result.Exercise()+kindNotes[shop.Kind], [2]string{"Your steps", "Your schedule"}
	subtitle += revisionNote(rounds)
	if solved {
		d.Scene.Analysis = answer
		d.TurnToSchedule()
		chart = gantt.New(d, answer, d.View)
		chart.HideCriticalPath()
		subtitle = d.NamedValue(answer.Value) + ". " + result.Remark()
		captions = [2]string{
			"The steps: " + result.Settings.Method.Title(),
			"The schedule: " + d.Objective.Noun() + " " + d.Value(answer.Value),
		}
	}
	d.Sources = []drawing.Source{{Settings: result.Settings}}
	d.Heading(subtitle)
	writeMachineNotes(d, shop)
	below := d.Room.CutBottom(min(d.Room.H()*0.4, (float64(len(d.In.Machines))*2.4+4.8)*d.Em))
	d.Room.CutBottom(0.4 * d.Em)
	table, steps := d.Halves(d.Room, 0.38)
	if rounds != nil {
		table, steps = d.Halves(d.Room, 0.32)
	}
	d.Caption(captions[0], &steps)
	switch {
	case rounds != nil && solved:
		drawWorkedTables(d, rounds, steps)
		table = writeStepsBelow(d, stepsOfRounds(result, rounds), table)
	case rounds != nil:
		drawTables(d, emptyForms(rounds), steps)
	case solved:
		writeSteps(d, workedSteps(result), steps)
	default:
		for y := steps.Top + 2*d.Em; y < steps.Bottom; y += 2 * d.Em {
			d.Rule(kit.Pt(steps.Left, y), kit.Pt(steps.Right, y), d.Faint)
		}
	}
	drawRoutes(d, shop, table)
	d.Caption(captions[1], &below)
	chart.LayOut(below, horizon, true)
	chart.DrawSquares(horizon)
	chart.Draw()
}

// workedSteps needs no context of its own: a worksheet's shop takes microseconds.
func workedSteps(result *solver.Result) (lines []string) {
	replay, err := solver.NewReplay(context.Background(), result, 0, 0)
	for step := 1; err == nil && step <= replay.Steps(); step++ {
		var frame *solver.Frame
		frame, err = replay.Frame(context.Background(), step)
		if err == nil {
			lines = append(lines, fmt.Sprintf("%d. %s", step, frame.Text))
		}
	}
	return lines
}

// writeSteps takes the largest type in which all steps fit.
func writeSteps(d *drawing.Drawing, steps []string, box kit.Box) {
	const leading, mostLines = 1.35, 4
	f := d.Font(1, d.Ink)
	height := func() (total float64) {
		for _, step := range steps {
			total += float64(len(f.Wrap(step, box.W(), mostLines))) * leading * f.Size
		}
		return total
	}
	for f.Size = math.Floor(f.Size); f.Size > 7 && height() > box.H(); {
		f.Size -= 0.5
	}
	if f.Size < d.LeastSize(0) {
		allowSmallType(d)
	}
	if height() > box.H() {
		d.Note("The worksheet has no room for all of its steps. Make the picture taller.")
	}
	for _, step := range steps {
		lines := int(box.H()/(leading*f.Size) + 1e-6)
		if lines > 0 {
			d.Paragraph(step, &box, f, min(lines, mostLines))
		}
	}
}
