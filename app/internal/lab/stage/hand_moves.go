package stage

import (
	"slices"

	"shoplab/app/internal/phrase"
	"shoplab/instances"
	"shoplab/solver"
)

const selectFirst = "Select an operation first: click it, or press the full stop."

// A move may begin from any schedule on screen, and makes it the user's own.

// Swap reverses the arc between two neighbours on a machine, or in a job of an open shop.
func (h *Hand) Swap(arc solver.Arc) {
	switch a := h.stage.Analysis(); {
	case a == nil:
	case a.Instance.Kind == instances.Open && arc.From.Job == arc.To.Job:
		h.moveInJob(a, arc.From, placeInJob(a, arc.To))
	default:
		h.move(a, arc.From, a.Timing(arc.To).Position)
	}
}

// MarkNeighbour selects the next operation (1) or the one before (-1): along the
// critical path first, then machine by machine, then those without one.
func (h *Hand) MarkNeighbour(direction int) {
	a, display := h.stage.Analysis(), h.stage.display
	if a == nil {
		return
	}
	path, onPath := a.Path, map[instances.Op]bool{}
	if h.core.Shop.IsPreemptive() {
		path = nil
	}
	for _, op := range path {
		onPath[op] = true
	}
	others := slices.Concat(slices.Concat(a.Machines...), waitsOf(a.Instance))
	others = slices.DeleteFunc(others, func(op instances.Op) bool { return onPath[op] })
	ops := slices.Concat(path, others)
	if len(ops) == 0 {
		return
	}
	next := 0
	if marked := display.Marked(); marked != nil {
		next = (max(slices.Index(ops, *marked), 0) + direction + len(ops)) % len(ops)
	}
	display.Mark(nil)
	display.Mark(&ops[next])
}

func waitsOf(in *instances.Instance) (waits []instances.Op) {
	for j, job := range in.Jobs {
		for step, operation := range job.Operations {
			if operation.Machine == instances.NoMachine {
				waits = append(waits, instances.Op{Job: j, Step: step})
			}
		}
	}
	return waits
}

// ShiftMarked moves the selected operation one place later (1) or earlier (-1).
func (h *Hand) ShiftMarked(direction int) {
	switch a, op := h.stage.Analysis(), h.stage.display.Marked(); {
	case a == nil || op == nil:
		h.core.Say(selectFirst)
	case h.MovesInJobs():
		h.moveInJob(a, *op, placeInJob(a, *op)+direction)
	default:
		h.move(a, *op, a.Timing(*op).Position+direction)
	}
}

// SendMarkedOn moves the selected operation to the next of its machines, at about
// the time that it has now.
func (h *Hand) SendMarkedOn() {
	a, op := h.stage.Analysis(), h.stage.display.Marked()
	if a == nil || op == nil {
		h.core.Say(selectFirst)
		return
	}
	if h.refusesWait(a, *op) {
		return
	}
	choices, t := a.Instance.Choices(*op), a.Timing(*op)
	if len(choices) == 1 {
		h.core.Say(a.Instance.OpName(*op) + " has no other machine.")
		return
	}
	own := a.Instance.Operation(*op).Machine
	at := slices.IndexFunc(choices, func(c instances.Choice) bool { return c.Machine == own })
	h.Drop(*op, choices[(at+1)%len(choices)].Machine, t.Start+1)
}

// OwnMachine stands for the machine that an operation is on.
const OwnMachine = -1

// Drop puts an operation where a time falls among the others on a machine, or in its job
// if it is dropped in that row of an open shop.
func (h *Hand) Drop(op instances.Op, machine int, time int64) {
	if h.stage.refusesPreemptive() {
		return
	}
	a := h.stage.Analysis()
	if a != nil && machine == OwnMachine && h.MovesInJobs() {
		h.moveInJob(a, op, placeAmong(a, a.Route(op.Job), op, time))
		return
	}
	if a == nil || h.refusesWait(a, op) {
		return
	}
	if machine == OwnMachine {
		machine = a.Instance.Operation(op).Machine
	}
	h.moveTo(a, op, machine, placeAmong(a, a.Machines[machine], op, time))
}

// placeAmong counts the others of a row whose middle is before a time.
func placeAmong(a *solver.Analysis, row []instances.Op, op instances.Op, time int64) (position int) {
	for _, other := range row {
		if t := a.Timing(other); other != op && t.Start+t.End < 2*time {
			position++
		}
	}
	return position
}

func (h *Hand) move(a *solver.Analysis, op instances.Op, position int) {
	if !h.refusesWait(a, op) {
		h.moveTo(a, op, a.Instance.Operation(op).Machine, position)
	}
}

// refusesWait says why an operation without a machine cannot be moved, if op is one.
func (h *Hand) refusesWait(a *solver.Analysis, op instances.Op) bool {
	isWait := a.Instance.Operation(op).Machine == instances.NoMachine
	if isWait {
		h.core.Say(a.Instance.OpName(op) + " cannot be moved: it needs no machine, so it starts as soon as it can.")
	}
	return isWait
}

// underObjective is for a run from before the objective changed.
func (h *Hand) underObjective(a *solver.Analysis) *solver.Analysis {
	if objective := h.stage.objective(); a.Objective != objective {
		return h.core.Analyse(objective, a.Schedule, a.Assignment)
	}
	return a
}

func (h *Hand) moveTo(a *solver.Analysis, op instances.Op, machine, position int) {
	a = h.underObjective(a)
	in, transfer := a.Instance, machine != a.Instance.Operation(op).Machine
	moved, err := a.MoveTo(op, machine, position)
	switch {
	case err != nil:
		h.stage.refuse(err)
	case !transfer && moved.Schedule.Equal(a.Schedule):
		h.core.Say(in.OpName(op) + " keeps its place: everything starts as early as the order on its machine allows.")
	case transfer:
		from := in.MachineName(in.Operation(op).Machine)
		h.adopt(a, moved, in.JobName(op.Job)+" from "+from+" to "+in.MachineName(machine))
	case in.Kind.OneOrder():
		h.adopt(a, moved, in.JobName(op.Job)+" on every machine")
	default:
		h.adopt(a, moved, in.OpName(op))
	}
}

// adopt shows the schedule after a move, and says what that did.
func (h *Hand) adopt(before, after *solver.Analysis, moved string) {
	h.takeOver(before)
	h.keep(after)
	h.moved = true
	h.core.Say("Moved " + moved + ": " + changeOf(before, after) + ".")
}

// changeOf returns words such as "total tardiness 31 to 26 (−5)".
func changeOf(before, after *solver.Analysis) string {
	write := func(value int64) string { return phrase.Value(before.Instance, before.Objective, value) }
	noun, change := before.Objective.Noun(), write(after.Value-before.Value)
	switch {
	case after.Value == before.Value:
		return "no change in the " + noun + ", " + write(after.Value)
	case after.Value > before.Value:
		change = "+" + change
	}
	return noun + " " + write(before.Value) + " to " + write(after.Value) + " (" + change + ")"
}
