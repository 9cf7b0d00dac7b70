package worksheet

import (
	"fmt"

	"shoplab/instances"
	"shoplab/solver"
	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/gantt"
	"shoplab/viz/internal/graph"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/phrase"
	"shoplab/viz/internal/scene"
	"shoplab/viz/internal/shops"
)

// Question is a sheet to fill in by hand.
var Question = drawing.Painter{Lacks: lacksSmallShop, Draw: drawWorksheet}

// Answer is the same sheet, filled in.
var Answer = drawing.Painter{Lacks: lacksAnswer, Draw: drawWorksheetAnswer}

// mostByHand bounds the jobs, machines and steps of a worksheet.
const mostByHand = 8

// mostLinkedByHand bounds the jobs if they have precedence and one step each: a tree needs more.
const mostLinkedByHand = 12

func mostJobsByHand(in *instances.Instance) int {
	if in.OperationCount() == len(in.Jobs) && in.Parts().Precedence {
		return mostLinkedByHand
	}
	return mostByHand
}

func isSmall(in *instances.Instance) bool {
	return len(in.Jobs) <= mostJobsByHand(in) && len(in.Machines) <= mostByHand && shops.MostSteps(in) <= mostByHand
}

// mostEdgesOnPaper is how many edges can each be followed with a pen.
const mostEdgesOnPaper = 30

func lacksSmallShop(s *scene.Scene) string {
	in := s.Instance
	if !s.HasJobs() || !isSmall(in) {
		return fmt.Sprintf("A worksheet needs a small instance: at most %d jobs, machines and steps in a job.",
			mostByHand)
	}
	if s.Preemptive() && !isExercise(s) {
		return "A worksheet of a pre-emptive shop asks for the steps of a rule. Run one to its end."
	}
	return phrase.Unless(setupCount(in) <= mostSetupsOnPaper,
		fmt.Sprintf("A worksheet has room for %d different set-ups at most.", mostSetupsOnPaper))
}

func lacksAnswer(s *scene.Scene) string {
	sentence := lacksSmallShop(s)
	if sentence != "" {
		return sentence
	}
	return phrase.Unless(s.Analysis != nil || s.Result != nil, "Run a method to get the worksheet's answer.")
}

func drawWorksheet(d *drawing.Drawing) { drawSheet(d, false) }

func drawWorksheetAnswer(d *drawing.Drawing) { drawSheet(d, true) }

// gridLength rounds a time up to a whole number of the grid's steps. The view may ask for a longer grid.
func gridLength(d *drawing.Drawing, horizon int64) int64 {
	horizon = max(horizon, d.View.Horizon)
	step := d.RoundTime(float64(horizon+1) / 12)
	return (horizon/step + 1) * step
}

// chartRows counts the machines, and one more row for any waits.
func chartRows(in *instances.Instance) int {
	if in.Parts().Waits {
		return len(in.Machines) + 1
	}
	return len(in.Machines)
}

// makeRoom shrinks all type alike if that of a slide leaves the jobs and machines too low a row each.
func makeRoom(d *drawing.Drawing) {
	const fixed, perJob, perMachine = 11.5, 2.2, 1.7 // in ems
	ems := fixed + perJob*float64(len(d.In.Jobs)) + perMachine*float64(chartRows(d.In))
	if ems*d.Em > d.Room.H() && allowSmallType(d) {
		d.Em = d.Room.H() / ems
	}
}

func drawSheet(d *drawing.Drawing, solved bool) {
	if isExercise(&d.Scene) {
		drawExercise(d, solved)
		return
	}
	makeRoom(d)
	answer, verdict := bestAnswer(d)
	keepOnlyShop(d)
	// The grid is longer than the answer, so as not to give it away.
	horizon := min(solver.ReferenceFor(d.Shop).Value*3/2, d.In.Horizon())
	if answer != nil {
		horizon = answer.Makespan * 6 / 5
	}
	horizon = gridLength(d, horizon)

	net, chart := graph.OfShop(d), gantt.Empty(d, d.View)
	subtitle := describeTask(d)
	captions := questionCaptions(d, net)
	if net.EdgeCount() > mostEdgesOnPaper {
		net.FadeEdges()
	}
	shop := d.In
	if solved && answer != nil {
		d.Scene.Analysis = answer
		d.TurnToSchedule()
		net, chart = graph.OfSchedule(d), gantt.New(d, answer, d.View)
		subtitle = verdict
		captions = [2]string{"The oriented graph", scheduleCaption(d, answer)}
	}
	d.Heading(subtitle)
	keys := net.Keys()
	if d.Scene.Analysis != nil {
		keys = append(keys, chart.BarKeys()...)
	}
	d.Legend(&d.Room, 2, keys, net.MachineKeys()...)
	writeMachineNotes(d, shop)
	below := d.Room.CutBottom(min(d.Room.H()*0.42, (float64(chartRows(d.In))*2.6+4.5)*d.Em))
	d.Room.CutBottom(0.4 * d.Em)
	share := 0.4
	if !d.In.Parts().Classic() {
		share = 0.52
	}
	table, above := d.Halves(d.Room, share)

	drawRoutes(d, shop, table)
	d.Caption(captions[0], &above)
	net.LayOut(above, drawing.Zoom{})
	net.Draw()
	drawGrid(chart, captions[1], below, horizon)
}

// keepOnlyShop drops all of the scene and the view that could give the answer away.
func keepOnlyShop(d *drawing.Drawing) {
	d.Scene, d.Sources = scene.Scene{Instance: d.Scene.Instance}, nil
	d.View = drawing.View{Bare: d.View.Bare, Dark: d.View.Dark, Horizon: d.View.Horizon}
}

// drawGrid draws a Gantt chart, which may be empty, on squared paper.
func drawGrid(chart *gantt.Chart, caption string, box kit.Box, horizon int64) {
	chart.Caption(caption, &box)
	chart.LayOut(box, horizon, true)
	chart.DrawSquares(horizon)
	chart.Draw()
}

func scheduleCaption(d *drawing.Drawing, answer *solver.Analysis) string {
	return "The schedule: " + d.Objective.Noun() + " " + d.Value(answer.Value)
}
