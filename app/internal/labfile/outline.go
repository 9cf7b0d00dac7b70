package labfile

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"shoplab/instances"
	"shoplab/solver"
	"shoplab/viz"
)

// An Outline is the least from which one result and its view can be made again. It is a
// recipe without the list of runs, and so is short enough for a link.
type Outline struct {
	Instance *instances.Instance `json:"-"`
	Settings solver.Settings     `json:"-"`
	View     viz.View            `json:"view,omitzero"`
	// Selected is nil for the best run. Replay and Node are as in [Screen].
	Selected *RunName `json:"selected,omitempty"`
	Replay   *int     `json:"replay,omitempty"`
	Node     *int     `json:"node,omitempty"`
	// Digest, unless empty, is that of the schedules that the settings gave.
	Digest string `json:"digest,omitempty"`
	// Stored is a program's result, since an outline never starts one.
	Stored *solver.Result `json:"stored,omitempty"`
}

// A RunName is a run's phase and its [solver.Run.Number], both from 0.
type RunName struct {
	Phase  int `json:"phase"`
	Number int `json:"number"`
}

// Outline returns that of the lab, whose result must be nil or come from its settings.
// The notes say where others will not get what the lab shows.
func (l *Lab) Outline() (o Outline, notes []string) {
	o = Outline{Instance: l.Instance, Settings: l.Settings, View: l.View}
	o.View.Horizon = 0
	switch result := l.Result; {
	case !l.hasRuns():
		notes = append(notes, "The link has the settings on the sliders, which have no result yet.")
	case result.From != nil:
		notes = append(notes, "The link's runs start afresh, and not from the schedule that yours continued.")
	case result.Settings.Method == solver.Program:
		o.Settings, o.Stored = result.Settings, withoutTraces(result)
	default:
		notes = o.repeat(l)
	}
	if o.Settings.Method.Timed() && o.Settings.Budget == 0 {
		notes = append(notes, "This search goes by the clock, so each reader may get another result. "+
			"A link that is copied after a run gives all the same.")
	}
	if o.Settings.Method == solver.Program {
		notes = append(notes, "The link shows your program's command as text. It never runs it.")
	} else {
		o.Settings.Program = "" // a path on this computer is nobody's business
	}
	return o, notes
}

// repeat makes the outline give the lab's result, selected run and step.
func (o *Outline) repeat(l *Lab) (notes []string) {
	result := l.Result
	o.Selected = &RunName{l.Phase, result.Phases[l.Phase].Runs[l.Run].Number}
	o.Replay, o.Node = l.Replay, l.Node
	budget := result.Settings.Budget // a timed search records how far it came
	spent := budget > 0 && (result.Complete() || result.BestRun().Iterations == budget)
	switch {
	case result.Settings.Method.Timed() && spent:
		o.Settings.Budget = budget
	case !result.Phases[len(result.Phases)-1].Complete() || result.Settings.Method.Timed():
		return []string{"Your search has not come to its end. The link's will, so its result may be better."}
	case !result.Complete():
		o.Settings.Phases = len(result.Phases)
	}
	o.Digest = digest(result)
	return nil
}

func withoutTraces(result *solver.Result) *solver.Result {
	bare := *result
	bare.Phases = slices.Clone(bare.Phases)
	for p := range bare.Phases {
		runs := slices.Clone(bare.Phases[p].Runs)
		for r := range runs {
			runs[r].Trace = nil
		}
		bare.Phases[p].Runs = runs
	}
	return &bare
}

// check holds an outline from outside to what a lab file is held to.
func (o *Outline) check() error {
	if err := checkInstance(o.Instance); err != nil {
		return err
	}
	method := o.Settings.Method
	err := cmp.Or(o.View.Validate(), o.Settings.Objective.Check(o.Instance), o.Settings.Suits(o.Instance))
	switch {
	case err != nil:
		return err
	case o.Replay != nil && (*o.Replay < 0 || !method.CanReplay()):
		return errOutside("the replay's step")
	case o.Node != nil && (*o.Node < 0 || o.Replay == nil || !method.Branches()):
		return errOutside("the selected node")
	case o.Stored == nil:
		return nil
	case method != solver.Program || o.Stored.Settings != o.Settings:
		return errors.New("the stored schedule is not the program's")
	}
	o.Stored.Instance = o.Instance
	return checkResult(o.Stored)
}

// Solve makes the lab again. That of a program has the stored result, or none.
func (o Outline) Solve(ctx context.Context, options solver.Options) (*Lab, []string, error) {
	result := o.Stored
	if o.Settings.Method != solver.Program {
		solved, err := solver.Solve(ctx, o.Instance, o.Settings, options)
		if err := cmp.Or(ctx.Err(), err); err != nil {
			return nil, nil, err
		}
		result = solved
	}
	lab, notes := o.With(result)
	return lab, notes, nil
}

// With returns the lab around the result of the outline's settings, which may be nil.
// The notes say what is not as it was.
func (o Outline) With(result *solver.Result) (lab *Lab, notes []string) {
	lab = &Lab{Instance: o.Instance, Settings: o.Settings, Result: result, Screen: Screen{View: o.View}}
	if o.Settings.Method == solver.Program {
		notes = append(notes, fmt.Sprintf("The link names a program, and does not start it: %#q", o.Settings.Program))
	}
	if !lab.hasRuns() {
		return lab, notes
	}
	if o.Digest != "" && o.Digest != digest(result) {
		notes = append(notes, "The link could not be matched exactly: "+
			"its schedules come out differently with this version of Shoplab.")
	}
	lab.Phase, lab.Run = result.Best()
	if o.Selected != nil {
		run := o.Selected.indexIn(result)
		if run < 0 {
			return lab, append(notes, "The link's selected run is not among the runs, so the best is shown.")
		}
		lab.Phase, lab.Run = o.Selected.Phase, run
	}
	lab.Replay, lab.Node = o.Replay, o.Node
	return lab, notes
}

// indexIn returns the run's index in its phase, or -1.
func (n RunName) indexIn(result *solver.Result) int {
	if !within(n.Phase, len(result.Phases)) {
		return -1
	}
	return slices.IndexFunc(result.Phases[n.Phase].Runs, func(run solver.Run) bool { return run.Number == n.Number })
}

// Handiwork names what took the user's time, and no outline holds.
func (l *Lab) Handiwork() (names []string) {
	add := func(name string, there bool) {
		if there {
			names = append(names, name)
		}
	}
	add("work by hand", len(l.Schedules) > 0 || l.Orienting != nil)
	add("the opened schedule", l.Given != nil)
	add("pins", len(l.Pins) > 0)
	add("the log book", len(l.Kept) > 0)
	add("the sweep", l.Sweep != nil)
	add("the repeats", l.Repeats != nil)
	add("the league", l.League != nil)
	add("tables", l.Table != nil || l.Methods != nil)
	return names
}
