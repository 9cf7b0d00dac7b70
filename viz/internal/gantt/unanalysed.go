package gantt

import (
	"slices"

	"shoplab/instances"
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
	if d.Scene.Given == nil {
		g.bars.addCandidates(d.Scene.Frame)
	}
	if g.parts.Setups {
		g.bars.findSetups()
	}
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
	value, ok := verify.CheckOn(d.Shop, d.Scene.Given, d.Scene.GivenMachines).Values[d.Objective]
	return value, ok && len(d.Scene.Faults) == 0
}

type familyChange struct{ from, to string }

// setupTimes looks set-ups up, and indexes each machine's when it is first asked about.
type setupTimes struct {
	in        *instances.Instance
	byMachine map[int]map[familyChange]int64
}

func newSetupTimes(in *instances.Instance) setupTimes {
	return setupTimes{in, map[int]map[familyChange]int64{}}
}

// before returns the set-up of an operation on a machine that has this family.
func (s setupTimes) before(op instances.Op, family string) int64 {
	operation := s.in.Operation(op)
	times, ok := s.byMachine[operation.Machine]
	if !ok {
		times = map[familyChange]int64{}
		for _, setup := range s.in.Detail(operation.Machine).Setups {
			times[familyChange{setup.From, setup.To}] = setup.Time
		}
		s.byMachine[operation.Machine] = times
	}
	return times[familyChange{family, operation.Family}]
}

func (t *timetable) machineOf(op instances.Op) int { return t.in.Operation(op).Machine }

// findSetups gives each bar the set-up that follows from the bar before it on its machine.
func (t *timetable) findSetups() {
	times := newSetupTimes(t.in)
	for machine, ops := range t.inRows(t.machineOf)[:len(t.in.Machines)] {
		family := t.in.Detail(machine).Family
		for _, op := range ops {
			b := t.of(op)
			if !b.candidate {
				b.setup, family = times.before(op, family), t.in.Operation(op).Family
			}
		}
	}
}

// addCandidates shows those that a dispatch rule passed over, each where it would have started.
func (t *timetable) addCandidates(frame *solver.Frame) {
	free, family := make([]int64, len(t.in.Machines)), make([]string, len(t.in.Machines))
	for machine, detail := range t.in.Details {
		free[machine], family[machine] = detail.Release, detail.Family
	}
	for op, b := range t.all() {
		machine := t.machineOf(op)
		if b.end > max(b.start, free[machine]) && (frame.Chosen == nil || op != *frame.Chosen) {
			free[machine], family[machine] = b.end, t.in.Operation(op).Family
		}
	}
	times := newSetupTimes(t.in)
	for _, op := range frame.Candidates {
		if t.of(op).shown {
			continue
		}
		start, setup := t.in.Jobs[op.Job].Release, int64(0)
		if op.Step > 0 {
			start = t.bars[op.Job][op.Step-1].end
		}
		machine := t.machineOf(op)
		if t.in.Operation(op).Duration > 0 {
			start, setup = max(start, free[machine]), times.before(op, family[machine])
		}
		t.add(op, start+setup)
		t.of(op).candidate, t.of(op).setup = true, setup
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
		phrase.Alternatives(s.Instance, op),
		phrase.Terms(s.Instance, op.Job),
	}
	if end, ok := bars.jobEnd(op.Job); ok {
		texts = append(texts, phrase.End(s.Instance, op.Job, end))
	}
	most := len(texts) + 4
	for _, fault := range s.Faults {
		if len(texts) < most && slices.Contains(fault.Ops, op) {
			texts = append(texts, fault.Message)
		}
	}
	return phrase.Lines(texts...)
}
