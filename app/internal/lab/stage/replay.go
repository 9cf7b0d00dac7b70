package stage

import (
	"context"

	"shoplab/app/internal/lab/core"
	"shoplab/app/internal/lab/display"
	"shoplab/app/internal/lab/runs"
	"shoplab/app/internal/labfile"
	"shoplab/app/internal/phrase"
	"shoplab/solver"
	"shoplab/solver/experiment"
	"shoplab/viz"
)

// Replaying shows a step of the selected run.
const Replaying Mode = "replay"

// Replay is the slow motion of the selected run.
type Replay struct {
	Player
	stage   *Stage
	rerun   *runs.Rerun
	frame   *solver.Frame // nil until the first one has been made
	node    *int          // the frame's, if the user picked it from a search tree
	horizon int64
}

func newReplay(stage *Stage) *Replay {
	r := &Replay{stage: stage}
	r.Player = Player{core: stage.core, begin: r.Start, fail: func(err error) {
		stage.leave()
		r.core.Fail("This run cannot be replayed", err)
	}}
	return r
}

// Possible reports whether the selected run has a slow motion.
func (r *Replay) Possible() bool {
	result := r.stage.runs.Result()
	return result != nil && result.Settings.Method.CanReplay()
}

// Start shows the first step of the selected run.
func (r *Replay) Start() {
	if !r.Possible() {
		r.core.Say("This method has no slow motion. " +
			"Annealing, branch and bound, the dispatch rules and the textbook's algorithms do.")
		return
	}
	starting := r.stage.mode != Replaying
	r.stage.enter(Replaying)
	r.stage.runs.Hold()
	r.rerun = &runs.Rerun{Place: r.stage.runs.Place()}
	r.frame, r.node, r.horizon = nil, nil, r.rerun.Horizon()
	r.stage.display.BringUp(viz.NeedsFrame)
	if starting && r.stage.runs.Result().Settings.Method.Tabulates() {
		r.stage.display.BringUpWorking()
	}
	r.load(r.sourceOf(false))
}

// StartWithSteps is Start, with all steps beside the chart if the shop is of an exercise's size.
func (r *Replay) StartWithSteps() {
	const exerciseSize = 30 // operations
	starting := r.stage.mode != Replaying
	r.Start()
	if starting && r.Possible() && r.core.Instance().OperationCount() <= exerciseSize {
		r.stage.display.BringUpWorking()
		r.core.Changed()
	}
}

// NextImprovement pauses at the next step that gives a new best schedule.
func (r *Replay) NextImprovement() {
	if r.loaded() {
		r.fetch(r.sourceOf(true), r.wanted)
	}
}

func (r *Replay) sourceOf(improvements bool) source {
	run := r.rerun
	return func(ctx context.Context, step int) (readyStep, error) {
		frame, steps, err := run.Frame(ctx, step, improvements)
		if err != nil {
			return readyStep{}, err
		}
		return readyStep{frame.Step, steps, func() { r.show(frame, nil) }}, nil
	}
}

func (r *Replay) show(frame *solver.Frame, node *int) {
	r.frame, r.node, r.horizon = frame, node, runs.Widened(r.horizon, frame)
}

func (*Replay) name() Mode        { return Replaying }
func (r *Replay) player() *Player { return &r.Player }
func (r *Replay) followRun()      { r.Start() }

// adjust keeps the time axis still, so that a change of makespan can be seen.
func (r *Replay) adjust(view *viz.View) {
	if view.Chart == viz.Gantt {
		view.Horizon = r.horizon
	}
}

func (r *Replay) analysis() *solver.Analysis {
	if r.frame == nil {
		return results{r.stage}.analysis()
	}
	return r.frame.Analysis
}

func (r *Replay) headline() (first, second string) {
	shown := r.stage.runs
	objective := shown.Result().Settings.Objective
	first = "Replay of " + shown.Name()
	if shown.Result().Settings.Method == solver.CPM {
		first = "The forward and the backward pass"
	}
	if r.node != nil {
		first = "Node " + phrase.Number(*r.node+1) + " of the search tree"
	}
	return first, "It ends with " + objective.Noun() + " " + r.core.Shop.Worth(objective, shown.Selected().Value())
}

func (r *Replay) entry() experiment.Entry {
	f := r.frame
	if f == nil {
		return results{r.stage}.entry() // the run itself is still on screen
	}
	name := "Step " + phrase.Number(r.shown) + " of " + r.stage.runs.Name()
	if f.Pieces != nil {
		return experiment.Entry{Name: name, Schedule: f.Schedule, Machines: f.Machines, Pieces: f.Pieces}
	}
	return experiment.Entry{Name: name, Schedule: f.Analysis.Schedule, Machines: f.Analysis.Assignment}
}

func (r *Replay) bar() Bar {
	next := core.Control{
		Label: "Next improvement", Hint: "Go to the next step that gives a new best schedule (N).",
		Act: r.NextImprovement, Useful: r.Improves,
	}
	return Bar{Hint: r.hint, Player: &r.Player, Controls: []core.Control{next}}
}

// hint has the step's sentence where no chart shows that.
func (r *Replay) hint() string {
	if step, ok := r.Step(); ok && r.stage.display.Layout() == display.TableAlone {
		return "Step " + phrase.Number(step) + ". " + r.frame.Text
	}
	return "The real run, made again step by step. Space plays, ← and → step."
}

// Step returns the one on screen, if there is one.
func (r *Replay) Step() (int, bool) {
	if r.stage.mode != Replaying || r.frame == nil {
		return 0, false
	}
	return r.frame.Step, true
}

// Improves reports whether the method passes through ever better schedules.
func (r *Replay) Improves() bool {
	if !r.Possible() {
		return false
	}
	method := r.stage.runs.Result().Settings.Method
	return method.Anneals() || method.Proves()
}

func (r *Replay) reset() { r.rerun, r.frame = nil, nil }

func (r *Replay) save(doc *labfile.Lab) {
	if r.stage.mode != Replaying {
		return
	}
	doc.Replay, doc.Frame = new(r.wanted), r.frame
	if r.frame != nil {
		doc.Replay, doc.Node = &r.frame.Step, r.node
	}
}

func (r *Replay) restore(doc *labfile.Lab) {
	if doc.Node != nil {
		r.selectNode(*doc.Node, *doc.Replay)
	} else if doc.Replay != nil {
		r.Seek(*doc.Replay)
	}
}
