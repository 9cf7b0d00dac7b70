package drawing

import (
	"slices"

	"shoplab/instances"
	"shoplab/viz/internal/hit"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/scene"
)

// A Drawing is one chart being made.
type Drawing struct {
	*kit.Sheet
	Numbers
	Scene scene.Scene
	View  View
	Title string
	// Sources are named in the heading. They start as the result's, in a chart of its runs or of their schedule.
	Sources []Source
	Room    kit.Box // what is still free
	// Shop is the instance as it was handed in. In a chart of one schedule, the
	// scene's has that schedule's machines; In also lacks the names that no font can show.
	Shop *instances.Instance

	// A chart leaves these behind, for the window.
	Hits   hit.Map
	Layout Layout

	renamed []string // each name that no font can show, followed by what stands for it
}

func newDrawing(sheet *kit.Sheet, s scene.Scene, view View) *Drawing {
	d := &Drawing{Sheet: sheet, Scene: s, View: view, Shop: s.Instance}
	d.Objective = s.ResultObjective()
	margin := 1.1 * d.Em
	if view.Bare {
		margin = 0.5 * d.Em
	}
	d.Room = d.Bounds.Inset(margin, min(0.8*margin, d.Bounds.H()/30))
	d.Layout.Area = d.Room
	d.View.Zoom = view.Zoom.Clamped()
	d.View.Horizon = min(view.Horizon, instances.MaxTotalTime)
	if d.Shop == nil || view.Machine < 0 || view.Machine > len(d.Shop.Machines) {
		d.View.Machine = 0
	}
	if d.Shop != nil {
		d.Assign(nil)
	}
	return d
}

// Assign puts each operation on the machine that a schedule chose for it.
func (d *Drawing) Assign(machines instances.Assignment) {
	d.Scene.Instance = d.Shop.Assigned(machines)
	d.takeInstance()
}

func (d *Drawing) takeInstance() {
	d.In, d.renamed = d.Scene.Instance, nil
	d.dropUnreadableNames()
}

// TurnToSchedule makes the drawing one of the schedule on screen, with its objective and machines, or its pieces.
func (d *Drawing) TurnToSchedule() {
	d.Objective = d.Scene.ScheduleObjective()
	machines := d.Scene.ScheduleMachines()
	if d.Scene.Preemptive() {
		d.Scene = d.Scene.Cut()
		d.takeInstance()
	} else if machines != nil {
		d.Assign(machines)
	}
	d.Sources = nil
	if !d.View.Bare && d.showsResult() {
		d.Sources = d.resultSource()
	}
}

// showsResult reports whether the schedule on screen is a run's, and not somebody's own.
func (d *Drawing) showsResult() bool {
	s := &d.Scene
	switch {
	case s.Result == nil || s.Orientation != nil || s.ShowsGiven():
		return false
	case s.Frame != nil:
		return true
	}
	return s.AnalysesSelectedRun()
}

// Note tells the user, once, what the chart could not show.
func (d *Drawing) Note(text string) {
	if !slices.Contains(d.Layout.Notes, text) {
		d.Layout.Notes = append(d.Layout.Notes, text)
	}
}

// Compact reports whether there is height for no more than a strip.
func (d *Drawing) Compact() bool { return d.Bounds.H() < 10*d.Em }

// Halves divides a box in two: side by side if it is wide, else one above the other.
func (d *Drawing) Halves(box kit.Box, share float64) (first, second kit.Box) {
	if box.W() > 1.25*box.H() {
		first = box.CutLeft(box.W()*share - d.Em)
		box.CutLeft(2 * d.Em)
	} else {
		first = box.CutTop(box.H()*share - 0.3*d.Em)
		box.CutTop(0.6 * d.Em)
	}
	return first, box
}
