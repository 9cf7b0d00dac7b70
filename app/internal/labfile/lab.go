// Package labfile keeps a piece of work so that it can be had again: whole in a
// lab file, as a recipe inside a PNG file, as an outline for a link, or as a command line.
package labfile

import (
	"errors"
	"io"
	"path/filepath"

	"shoplab/instances"
	"shoplab/instances/formats"
	"shoplab/solver"
	"shoplab/solver/experiment"
	"shoplab/solver/verify"
	"shoplab/viz"
)

// Extension is that of a lab file.
const Extension = ".shoplab"

// A Lab is a piece of work. Only Instance and Settings must be there. Nothing in
// this package changes a lab, so a shallow copy can be saved in the background.
type Lab struct {
	Instance *instances.Instance
	// Settings are those now in force, and may differ from the result's.
	Settings solver.Settings
	// Result is of Instance. Pins may be of any instance.
	Result *solver.Result
	Pins   []experiment.Pin
	// Before, unless nil, is the result from before a change, which charts show as a ghost.
	Before *solver.Result
	// Proved, unless nil, is what other searches than Result's have shown about Instance.
	Proved *solver.Proved
	// Kept are the log book's own schedules, of Instance.
	Kept []experiment.Entry
	Screen
	Experiments
	// Memo, unless nil, spares the work that an earlier scene has done.
	Memo *Memo
}

// Screen says what is shown.
type Screen struct {
	View viz.View `json:"view"`
	// Phase and Run are the indices of the selected run.
	Phase int `json:"phase"`
	Run   int `json:"run"`
	// Replay, unless nil, is the step on screen in the selected run's replay.
	Replay *int `json:"replay,omitempty"`
	// Node, unless nil, is the node of the search tree that is shown at that step.
	Node *int `json:"node,omitempty"`
	// Frame is that step, if it is at hand. Otherwise the run is made again.
	Frame *solver.Frame `json:"-"`
	// Schedules is the history of hand-made schedules. OnScreen counts from 1 and
	// picks one of them; at 0 the selected run's schedule is shown.
	Schedules []solver.Schedule `json:"schedules,omitempty"`
	OnScreen  int               `json:"on_screen,omitempty"`
	// Machines is nil, or has the choices of each of Schedules.
	Machines []instances.Assignment `json:"machines,omitempty"`
	// Cycle is the one that a refused move would have closed.
	Cycle     []instances.Op `json:"cycle,omitempty"`
	Given     *Given         `json:"given,omitempty"`
	Orienting *Orienting     `json:"orienting,omitempty"`
}

// Experiments holds what took many results to make. All but Table and League are
// of the lab's instance.
type Experiments struct {
	Sweep   *experiment.Sweep       `json:"sweep,omitempty"`
	Table   *experiment.Table       `json:"table,omitempty"`
	Methods *experiment.MethodTable `json:"methods,omitempty"`
	Repeats *experiment.Repeats     `json:"repeats,omitempty"`
	League  *experiment.League      `json:"league,omitempty"`
}

// Given is somebody's schedule, feasible or not. The Gantt chart shows it.
type Given struct {
	Name string `json:"name"`
	// Instance is the one that came with the starts, which may have finer ticks
	// than the lab's.
	Instance  *instances.Instance    `json:"instance"`
	Starts    solver.Schedule        `json:"starts"`
	Machines  instances.Assignment   `json:"machines,omitempty"`
	Pieces    []instances.Piece      `json:"pieces,omitempty"` // as in [solver.Run]
	Misstated []formats.Misstatement `json:"misstated,omitempty"`
	// Deadlock, unless nil, stands in for the starts.
	Deadlock *Deadlock `json:"deadlock,omitempty"`
	// Origin is not stored: it is known only of a schedule that was just read.
	Origin Origin `json:"-"`
}

// GivenOf returns a schedule that was read from a file.
func GivenOf(path string, schedule *formats.Schedule) *Given {
	given := &Given{
		Name: filepath.Base(path), Instance: schedule.Instance, Starts: schedule.Starts, Machines: schedule.Machines,
		Pieces: schedule.Pieces, Misstated: schedule.Misstated,
	}
	if schedule.Name != "" {
		given.Name += ": " + schedule.Name
	}
	return given
}

// Report lists all that is wrong with it.
func (g *Given) Report() verify.Report {
	if d := g.Deadlock; d != nil {
		return verify.Report{Faults: []verify.Fault{{Kind: deadlocked, Ops: d.Cycle, Message: d.Message}}}
	}
	report := solver.Run{Schedule: g.Starts, Machines: g.Machines, Pieces: g.Pieces}.Check(g.Instance)
	for _, slip := range g.Misstated {
		report.Faults = append(report.Faults, verify.Fault{
			Kind: verify.WrongLength, Ops: []instances.Op{slip.Op}, Message: slip.Message,
		})
	}
	return report
}

// Entry returns it for the log book of a shop, or the reason why it cannot stand there.
func (g *Given) Entry(in *instances.Instance) (experiment.Entry, error) {
	if report := g.Report(); !report.Feasible() {
		return experiment.Entry{}, errors.New(report.Faults[0].Message)
	}
	if g.Instance.Decimals != in.Decimals {
		return experiment.Entry{}, errors.New("its starts have more decimals than the instance's times")
	}
	return experiment.Entry{Name: g.Name, Schedule: g.Starts, Machines: g.Machines, Pieces: g.Pieces}, nil
}

// GivenOfEntry returns a schedule of a log book.
func GivenOfEntry(in *instances.Instance, e experiment.Entry) *Given {
	return &Given{Name: e.Name, Instance: in, Starts: e.Schedule, Machines: e.Machines, Pieces: e.Pieces}
}

// Write writes it as a file of a format.
func (g *Given) Write(w io.Writer, format formats.Format) error {
	if g.Pieces != nil {
		return formats.WritePieces(w, g.Instance, g.Pieces, format)
	}
	return formats.WriteScheduleOn(w, g.Instance, g.Starts, g.Machines, format)
}

// Orienting is a graph whose edges are being given their directions by hand.
type Orienting struct {
	Arcs    []solver.Arc `json:"arcs"`
	Visited int          `json:"visited,omitempty"` // as in viz.Scene
	// Machines are the choices that the graph is drawn for.
	Machines instances.Assignment `json:"machines,omitempty"`
	// Graph has those arcs, if it is at hand.
	Graph *solver.Orientation `json:"-"`
}

// Of returns a lab that shows a result's best run.
func Of(result *solver.Result) *Lab {
	lab := &Lab{Instance: result.Instance, Settings: result.Settings, Result: result}
	lab.Phase, lab.Run = result.Best()
	return lab
}

// Schedule returns the hand-made schedule on screen, or else the selected run's,
// or nil.
func (l *Lab) Schedule() solver.Schedule {
	switch {
	case l.OnScreen > 0:
		return l.Schedules[l.OnScreen-1]
	case l.hasRuns():
		return l.Result.Phases[l.Phase].Runs[l.Run].Schedule
	}
	return nil
}

// Assignment returns the machines that go with [Lab.Schedule].
func (l *Lab) Assignment() instances.Assignment {
	switch {
	case within(l.OnScreen-1, len(l.Machines)):
		return l.Machines[l.OnScreen-1]
	case l.OnScreen == 0 && l.hasRuns():
		return l.Result.Phases[l.Phase].Runs[l.Run].Machines
	}
	return nil
}

// Pieces returns those of the selected run, or nil.
func (l *Lab) Pieces() []instances.Piece {
	if !l.hasRuns() {
		return nil
	}
	return l.Result.Phases[l.Phase].Runs[l.Run].Pieces
}

// showsRun reports whether the schedule on screen is the selected run's. That is
// measured by its result's objective, and any other by the one in Settings.
func (l *Lab) showsRun() bool {
	return l.hasRuns() && l.OnScreen == 0 && l.Given == nil && l.Orienting == nil
}

func (l *Lab) hasRuns() bool { return l.Result != nil && len(l.Result.Phases) > 0 }

// Orientation gives the instance's edges their directions.
func (o *Orienting) Orientation(in *instances.Instance) (*solver.Orientation, error) {
	if o.Graph != nil {
		return o.Graph, nil
	}
	orientation, err := solver.NewOrientation(in.Assigned(o.Machines))
	if err == nil && len(o.Arcs) > len(orientation.Open) {
		return nil, errOutside("the oriented edges")
	}
	for i := 0; err == nil && i < len(o.Arcs); i++ {
		if !hasOp(in, o.Arcs[i].From) || !hasOp(in, o.Arcs[i].To) {
			return nil, errOutside("an oriented edge")
		}
		orientation, err = orientation.With(o.Arcs[i])
	}
	return orientation, err
}
