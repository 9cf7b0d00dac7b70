package gantt

import (
	"slices"

	"shoplab/instances"
	"shoplab/internal/timing"
	"shoplab/solver"
	"shoplab/solver/verify"
	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/phrase"
	"shoplab/viz/internal/scene"
)

// unanalysedGantt shows a schedule that is somebody else's, or not yet whole.
func unanalysedGantt(d *drawing.Drawing, schedule solver.Schedule) *Chart {
	g := Empty(d, d.View)
	g.bars = newTimetable(d.In, schedule, d.Scene.Given == nil)
	g.describe = func(op instances.Op) string { return describeUnanalysed(&d.Scene, &g.bars, op) }
	if d.Scene.Preemptive() {
		g.describe = g.describePiece
	}
	if g.parts.Setups {
		g.bars.addSetups(schedule)
	}
	if d.Scene.Given == nil {
		g.bars.addCandidates(d.Scene.Frame)
	}
	g.placeWaits()
	g.bars.stack(g.rowOf)
	return g
}

// describeGiven is the line under the title for somebody's schedule.
func describeGiven(d *drawing.Drawing) string {
	s := &d.Scene
	if len(s.Faults) > 0 {
		return "The schedule as given is not feasible: " + s.Faults[0].Message
	}
	if value, ok := givenValue(d); ok {
		return "The schedule as given: " + d.Objective.Noun() + " " + d.Value(value)
	}
	return "The schedule as given"
}

func givenValue(d *drawing.Drawing) (int64, bool) {
	shop := d.Shop
	if d.Scene.Preemptive() {
		shop = d.Scene.Instance
	}
	value, ok := verify.CheckOn(shop, d.Scene.Given, d.Scene.GivenMachines).Values[d.Objective]
	return value, ok && len(d.Scene.Faults) == 0
}

// addSetups gives each bar the set-up that follows from the bar before it on its machine.
func (t *timetable) addSetups(schedule solver.Schedule) {
	setups := timing.SetupsBefore(t.in, schedule, func(op instances.Op) bool { return t.of(op).shown })
	for op, b := range t.all() {
		b.setup = setups[op.Job][op.Step]
	}
}

// addCandidates shows those that a dispatch rule passed over, each where it would have started.
func (t *timetable) addCandidates(frame *solver.Frame) {
	for i, start := range frame.CandidateStarts {
		op := frame.Candidates[i]
		b := t.of(op)
		if !b.shown {
			t.add(op, start)
			b.candidate, b.setup = true, frame.CandidateSetups[i]
		}
	}
}

// describeUnanalysed is for a schedule that is somebody else's, or not yet whole.
func describeUnanalysed(s *scene.Scene, bars *timetable, op instances.Op) string {
	b := bars.of(op)
	if b.candidate {
		return phrase.Operation(s.Instance, op, false) + "\nA candidate that was not chosen"
	}
	texts := []string{
		phrase.Times(s.Instance, op, b.start),
		phrase.Setup(s.Instance, op, b.setup),
		phrase.After(s.Instance, op),
		phrase.Alternatives(s.Instance, op),
		phrase.Terms(s.Instance, op.Job),
	}
	if end, ok := bars.jobEnd(op.Job); ok {
		texts = append(texts, phrase.End(s.Instance, op.Job, end))
	}
	return phrase.Lines(append(texts, describeFaults(s.Faults, op))...)
}

// describeFaults gives the first few that an operation has a part in.
func describeFaults(faults []verify.Fault, op instances.Op) string {
	const most = 4
	var texts []string
	for _, fault := range faults {
		if len(texts) < most && slices.Contains(fault.Ops, op) {
			texts = append(texts, fault.Message)
		}
	}
	return phrase.Lines(texts...)
}
