package stage

import (
	"cmp"
	"math/rand/v2"

	"shoplab/app/internal/lab/core"
	"shoplab/app/internal/lab/history"
	"shoplab/app/internal/lab/runs"
	"shoplab/app/internal/labfile"
	"shoplab/app/internal/phrase"
	"shoplab/instances"
	"shoplab/solver"
	"shoplab/viz"
)

// ByHand shows the user's own moves.
const ByHand Mode = "hand"

// historyStarts bounds the undo history, in stored start times.
const historyStarts = 2_000_000

// Hand holds the schedules that the user made.
type Hand struct {
	core    *core.Core
	stage   *Stage
	solving *runs.Solving

	// The two histories are in step.
	schedules history.History[solver.Schedule]
	machines  history.History[instances.Assignment]
	horizon   int64
	// moved says that the latest schedule came of a move, and was not handed to the user.
	moved bool
}

// Resume returns to the user's own schedule, or begins from the one on screen, or else from the selected run's.
func (h *Hand) Resume() {
	if h.stage.refusesPreemptive() {
		return
	}
	if h.stage.Analysis() == nil { // such as a replay that has placed only some operations
		h.stage.leave()
	}
	if !h.schedules.Empty() {
		h.show()
	} else if a := h.stage.Analysis(); a != nil {
		h.takeOver(a)
	}
	h.stage.display.BringUp(viz.NeedsSchedule)
	h.core.Changed()
}

// StartFromRandom gives the user a random schedule to improve.
func (h *Hand) StartFromRandom() { h.StartFromSeed(rand.Uint64()) }

// StartFromSeed is StartFromRandom with a schedule that can be had again.
func (h *Hand) StartFromSeed(seed uint64) {
	if h.stage.refusesPreemptive() {
		return
	}
	a := h.core.Analyse(h.stage.objective(), solver.RandomSchedule(h.core.Instance(), seed), nil)
	h.stage.leave()
	h.keep(a)
	h.Resume()
}

// ContinueByAnnealing lets the annealer's runs start from the schedule on screen.
func (h *Hand) ContinueByAnnealing() {
	if a := h.stage.Analysis(); a != nil {
		h.solving.ContinueFrom(a)
	}
}

func (h *Hand) keep(a *solver.Analysis) {
	limit := history.StepsWithin(historyStarts, h.core.Instance().OperationCount())
	h.schedules.Push(a.Schedule, limit)
	h.machines.Push(a.Assignment, limit)
	h.moved = false
	h.show()
}

func (h *Hand) show() {
	if h.stage.mode != ByHand {
		h.horizon = 0
	}
	h.stage.enter(ByHand)
	h.horizon = max(h.horizon, h.analysis().Makespan)
}

// takeOver makes the schedule on screen the user's own.
func (h *Hand) takeOver(a *solver.Analysis) {
	if !h.schedules.Empty() && h.schedules.Current().Equal(a.Schedule) && h.machines.Current().Equal(a.Assignment) {
		h.show()
	} else {
		h.keep(a)
	}
}

func (*Hand) name() Mode { return ByHand }
func (h *Hand) analysis() *solver.Analysis {
	return h.core.Analyse(h.stage.objective(), h.schedules.Current(), h.machines.Current())
}

func (h *Hand) can(direction int) bool { return h.schedules.CanGo(direction) }

func (h *Hand) goBy(direction int) {
	h.schedules.Go(direction)
	h.machines.Go(direction)
	h.show()
}

// adjust keeps the time axis still, so that a change of makespan can be seen.
func (h *Hand) adjust(view *viz.View) {
	if view.Chart == viz.Gantt {
		view.Horizon, view.Swaps = h.horizon, true
	}
}

func (h *Hand) headline() (first, second string) {
	a := h.analysis()
	return "Your " + a.Objective.Noun() + " " + h.core.Shop.Worth(a.Objective, a.Value), h.againstResult(a)
}

func (h *Hand) againstResult(own *solver.Analysis) string {
	in, result := h.core.Instance(), h.stage.runs.Result()
	if result == nil || result.Settings.Objective != own.Objective {
		return "Only a change on a critical path can help."
	}
	best := result.BestRun().Value()
	text := result.Settings.Method.Title() + " found " + phrase.Value(in, own.Objective, best)
	switch hasMoved := h.moved && h.can(-1); {
	case own.Value <= best && !hasMoved:
		return text + ". You have made no move yet."
	case own.Value < best:
		return text + ": you have beaten it."
	case own.Value == best:
		return text + ": you have matched it."
	}
	return text + ": " + phrase.Value(in, own.Objective, own.Value-best) + " to go."
}

func (h *Hand) bar() Bar {
	return Bar{
		Hint: h.hint, Answers: true,
		Controls: h.stage.undoControls(
			core.Control{Label: "Random schedule", Hint: "Start again from a random schedule.", Act: h.StartFromRandom},
			core.Control{
				Label: "Let the annealer continue", Hint: "Every run of phase 1 starts from your schedule.",
				Icon: core.RunIcon, Act: h.ContinueByAnnealing,
			}),
	}
}

func (h *Hand) reset() {
	h.schedules, h.machines = history.History[solver.Schedule]{}, history.History[instances.Assignment]{}
}

func (h *Hand) save(doc *labfile.Lab) {
	schedules, at := h.schedules.All()
	doc.Schedules = schedules
	if h.core.Shop.Parts().Choices {
		doc.Machines, _ = h.machines.All()
	}
	if h.stage.mode == ByHand {
		doc.OnScreen = at + 1
	}
}

func (h *Hand) restore(doc *labfile.Lab) {
	machines := make([]instances.Assignment, len(doc.Schedules))
	copy(machines, doc.Machines)
	at := max(cmp.Or(doc.OnScreen, len(doc.Schedules))-1, 0)
	h.schedules, h.machines = history.Of(doc.Schedules, at), history.Of(machines, at)
	h.moved = len(doc.Schedules) > 1
	if doc.OnScreen > 0 {
		h.show()
	}
}
