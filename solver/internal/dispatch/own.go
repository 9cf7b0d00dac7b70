package dispatch

import "shoplab/solver/internal/formula"

// An Evaluation is a formula's value for a candidate, and what went into it, in the file's units.
// Only the inputs that the formula uses are sure to be there.
type Evaluation struct {
	Inputs formula.Inputs
	Result formula.Number
}

// evaluate gives each candidate the priority that the user's formula has for it.
func (d *dispatcher) evaluate(set candidateSet) {
	if len(d.evaluations) < len(d.candidates) {
		d.evaluations = make([]Evaluation, 2*len(d.candidates))
	}
	var durations, setups int64
	for i, candidate := range d.candidates {
		queued, inputs := queuedOperation{candidate.Op, candidate.Value}, &d.evaluations[i].Inputs
		setup := d.floor.Setup(queued.op, queued.on(set.machine))
		durations, setups = durations+queued.duration, setups+setup
		d.describe(inputs, queued)
		inputs[formula.Setup] = d.inUnits(setup)
	}
	now, count := d.inUnits(set.time), formula.Whole(int64(len(d.candidates)))
	meanDuration, meanSetup := d.inUnits(durations).Over(count), d.inUnits(setups).Over(count)
	for i := range d.candidates {
		e := &d.evaluations[i]
		e.Inputs[formula.Time], e.Inputs[formula.MeanDuration], e.Inputs[formula.MeanSetup] = now, meanDuration, meanSetup
		e.Result = d.Formula.Value(&e.Inputs, d.Free)
		d.candidates[i].Priority = Priority{Own: e}
	}
}

// describe fills in those of the formula's inputs that do not change while an operation waits.
func (d *dispatcher) describe(inputs *formula.Inputs, q queuedOperation) {
	in, job := d.shop.Instance, d.shop.Job[q.op]
	for _, name := range d.Formula.Names {
		switch name {
		case formula.Duration:
			inputs[name] = d.inUnits(q.duration)
		case formula.Work:
			inputs[name] = d.inUnits(q.duration + d.tails[q.op])
		case formula.Operations:
			inputs[name] = formula.Whole(d.left[job])
		case formula.Release:
			inputs[name] = d.inUnits(in.Jobs[job].Release)
		case formula.Weight:
			inputs[name] = formula.Whole(d.weights[job]).Times(d.weightUnit)
		case formula.Arrival:
			inputs[name] = d.inUnits(d.arrivals[q.op])
		case formula.Due:
			inputs[name] = formula.None()
			if due := in.Jobs[job].Due; due != nil {
				inputs[name] = d.inUnits(*due)
			}
		}
	}
}

func (d *dispatcher) inUnits(ticks int64) formula.Number { return formula.Whole(ticks).Times(d.tick) }
