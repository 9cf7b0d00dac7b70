package stage

import (
	"errors"
	"slices"

	"shoplab/app/internal/lab/core"
	"shoplab/app/internal/lab/display"
	"shoplab/app/internal/lab/runs"
	"shoplab/app/internal/lab/sliders"
	"shoplab/app/internal/labfile"
	"shoplab/instances"
	"shoplab/instances/formats"
	"shoplab/internal/storage"
	"shoplab/solver"
	"shoplab/solver/experiment"
	"shoplab/viz"
)

// Stage knows what is on screen, and passes on to it what the user does.
type Stage struct {
	core    *core.Core
	sliders *sliders.Sliders
	runs    *runs.Runs
	display *display.Display

	exhibits []exhibit // the first is the one that the others go back to
	mode     Mode
	cycle    []instances.Op // the one that a refused move would have closed
	scored   scored
}

// Needs is what the stage is built on.
type Needs struct {
	Sliders   *sliders.Sliders
	Runs      *runs.Runs
	Solving   *runs.Solving
	Display   *display.Display
	Documents storage.Store
	// AskForSchedule asks the user for a file to give to [Checker.Open].
	AskForSchedule func()
	// KeepSchedules takes those of a file that has several.
	KeepSchedules func([]*formats.Schedule)
}

// Exhibits are what the stage can show beside the selected run.
type Exhibits struct {
	Replay   *Replay
	Hand     *Hand
	Orienter *Orienter
	Checker  *Checker
}

// New returns a stage that shows the selected run.
func New(c *core.Core, needs Needs) (*Stage, Exhibits) {
	s := &Stage{core: c, sliders: needs.Sliders, runs: needs.Runs, display: needs.Display, mode: Results}
	e := Exhibits{
		Replay:   newReplay(s),
		Hand:     &Hand{core: c, stage: s, solving: needs.Solving},
		Orienter: &Orienter{core: c, stage: s},
		Checker: &Checker{
			core: c, stage: s, documents: needs.Documents, ask: needs.AskForSchedule, keep: needs.KeepSchedules,
		},
	}
	s.exhibits = []exhibit{results{s}, e.Hand, e.Replay, e.Orienter, e.Checker}
	s.runs.Listen(runs.Listener{Selected: s.runSelected, Replaced: s.runReplaced, Restarted: s.leave})
	return s, e
}

// Mode says what is on screen.
func (s *Stage) Mode() Mode { return s.mode }

func (s *Stage) current() exhibit {
	return s.exhibits[slices.IndexFunc(s.exhibits, func(e exhibit) bool { return e.name() == s.mode })]
}

// Bars returns those of all modes.
func (s *Stage) Bars() map[Mode]Bar {
	bars := map[Mode]Bar{}
	for _, e := range s.exhibits {
		bars[e.name()] = e.bar()
	}
	return bars
}

// Headline says what the schedule on screen is worth, and what it came from.
func (s *Stage) Headline() (first, second string) { return s.inHeadline().headline() }

// inHeadline leaves steps out of the headline of a tab that neither shows nor steers them.
func (s *Stage) inHeadline() exhibit {
	if _, steps := s.current().(stepped); steps && !s.display.Tab().Footer {
		return s.exhibits[0]
	}
	return s.current()
}

// Analysis returns that of the schedule on screen, or nil if there is no whole one.
func (s *Stage) Analysis() *solver.Analysis { return s.current().analysis() }

// objective measures what is not a run; a run has its result's.
func (s *Stage) objective() instances.Objective { return s.sliders.Settings().Objective }

// Entry returns the schedule on screen, if that is whole and feasible.
func (s *Stage) Entry() (experiment.Entry, bool) {
	a := s.Analysis()
	if a == nil {
		return experiment.Entry{}, false
	}
	if e, ok := s.current().(named); ok {
		return e.entry(), true
	}
	return experiment.Entry{Name: "By hand", Schedule: a.Schedule, Machines: a.Assignment}, true
}

// Leave goes back to the selected run.
func (s *Stage) Leave() {
	s.leave()
	s.core.Changed()
}

func (s *Stage) leave() { s.enter(Results) }

func (s *Stage) enter(mode Mode) {
	if player := s.Player(); player != nil {
		player.unload()
	}
	s.mode, s.cycle = mode, nil
	s.core.Notices.ClearMessage()
}

// runSelected shows the run that the user chose, in the way that the one before was shown.
func (s *Stage) runSelected() {
	shown := s.current()
	s.leave()
	if again, ok := shown.(ofRun); ok {
		again.followRun()
	}
}

// runReplaced takes away what is about a run that is no longer selected.
func (s *Stage) runReplaced() {
	if _, ok := s.current().(ofRun); ok {
		s.leave()
	}
}

// Player returns that of what is on screen, or nil.
func (s *Stage) Player() *Player {
	if e, ok := s.current().(played); ok {
		return e.player()
	}
	return nil
}

// Playing reports whether what is on screen moves by itself.
func (s *Stage) Playing() bool { return s.Player() != nil && s.Player().Playing() }

// Step goes a step on (1) or back (-1), and reports whether there are steps.
func (s *Stage) Step(direction int) bool {
	e, ok := s.current().(stepped)
	if ok {
		e.StepBy(direction)
	}
	return ok
}

// Undoes reports whether what is on screen has an undo of its own.
func (s *Stage) Undoes() bool {
	_, ok := s.current().(undoable)
	return ok
}

// CanGo reports whether there is something to undo (-1) or to redo (1).
func (s *Stage) CanGo(direction int) bool {
	e, ok := s.current().(undoable)
	return ok && e.can(direction)
}

// Go undoes (-1) or redoes (1) a change.
func (s *Stage) Go(direction int) {
	if s.CanGo(direction) {
		s.forgetRefusal()
		s.current().(undoable).goBy(direction)
		s.core.Say("")
	}
}

// undoControls begin the bar of an exhibit that is undoable.
func (s *Stage) undoControls(others ...core.Control) []core.Control {
	going := func(label, keys string, icon core.Icon, direction int) core.Control {
		return core.Control{
			Label: label, Hint: keys, Icon: icon,
			Act: func() { s.Go(direction) }, Enabled: func() bool { return s.CanGo(direction) },
		}
	}
	undo, redo := going("Undo", "Ctrl+Z", core.UndoIcon, -1), going("Redo", "Ctrl+Y", core.RedoIcon, 1)
	return append([]core.Control{undo, redo}, others...)
}

// refusesPreemptive says that nothing can be done by hand, if the shop is pre-emptive.
func (s *Stage) refusesPreemptive() bool {
	if s.core.Shop.IsPreemptive() {
		s.core.Say("Pieces cannot be moved by hand. Write your schedule in a file, and open it to check it.")
	}
	return s.core.Shop.IsPreemptive()
}

// refuse says why a move cannot be made, and brings up the graph for a cycle.
func (s *Stage) refuse(err error) {
	if cycle, ok := errors.AsType[*solver.CycleError](err); ok {
		s.cycle = cycle.Ops
		s.display.ShowGraphToo()
	}
	s.core.Say("Refused: " + err.Error() + ".")
}

// HeldByPrecedence reports whether the charts show that a precedence between jobs has kept op from moving.
func (s *Stage) HeldByPrecedence(op instances.Op) bool {
	if !slices.Contains(s.cycle, op) {
		return false
	}
	for i, before := range s.cycle {
		if slices.Contains(s.core.Instance().After(s.cycle[(i+1)%len(s.cycle)]), before) {
			return true
		}
	}
	return false
}

// forgetRefusal takes the cycle of the last refused move off the charts.
func (s *Stage) forgetRefusal() { s.cycle = nil }

// Click lets what is on screen hear a click in a chart, and reports whether it has dealt with it.
func (s *Stage) Click(target viz.Target) bool {
	e, ok := s.current().(clicked)
	return ok && e.click(target)
}

// Adjust gives what is on screen its say in how a chart is drawn.
func (s *Stage) Adjust(view *viz.View) {
	if e, ok := s.current().(adjusting); ok {
		e.adjust(view)
	}
}

// Reset is part of [core.Part].
func (s *Stage) Reset() {
	s.leave()
	for _, e := range s.exhibits {
		e.reset()
	}
}

// SaveTo is part of [core.Part].
func (s *Stage) SaveTo(doc *labfile.Lab) {
	doc.Cycle = s.cycle
	for _, e := range s.exhibits {
		e.save(doc)
	}
}

// LoadFrom is part of [core.Part].
func (s *Stage) LoadFrom(doc *labfile.Lab) {
	for _, e := range s.exhibits {
		e.restore(doc)
	}
	s.cycle = doc.Cycle
}

// Schedule returns the whole schedule on screen, feasible or not, or nil.
func (s *Stage) Schedule() *labfile.Given {
	if checker, ok := s.current().(*Checker); ok {
		return checker.given
	}
	if entry, ok := s.Entry(); ok {
		return labfile.GivenOfEntry(s.core.Instance(), entry)
	}
	return nil
}
