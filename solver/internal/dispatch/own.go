package dispatch

import (
	"shoplab/solver/internal/formula"
	"shoplab/solver/internal/general"
)

// An Evaluation is a formula's value for a candidate, and what went into it, in the file's units.
type Evaluation struct {
	Inputs formula.Inputs
	Result formula.Number
}

// evaluate gives each candidate the priority that the user's formula has for it.
func (d *dispatcher) evaluate(set candidateSet) {
	in := d.shop.Instance
	tick, weightUnit := formula.Decimal(1, in.Decimals), formula.Decimal(1, in.WeightDecimals)
	time := func(ticks int64) formula.Number { return formula.Whole(ticks).Times(tick) }
	if len(d.evaluations) < len(d.candidates) {
		d.evaluations = make([]Evaluation, 2*len(d.candidates))
	}
	var durations, setups int64
	for i, candidate := range d.candidates {
		op, duration, job := candidate.Op, candidate.Value, d.shop.Job[candidate.Op]
		setup := d.floor.Setup(op, general.Choice{Machine: set.machine, Duration: duration})
		durations, setups = durations+duration, setups+setup
		d.evaluations[i].Inputs = formula.Inputs{
			formula.Duration:   time(duration),
			formula.Work:       time(duration + d.tails[op]),
			formula.Operations: formula.Whole(d.left[job]),
			formula.Release:    time(in.Jobs[job].Release),
			formula.Due:        formula.None(),
			formula.Weight:     formula.Whole(d.weights[job]).Times(weightUnit),
			formula.Time:       time(set.time),
			formula.Setup:      time(setup),
			formula.Arrival:    time(d.arrival(op)),
		}
		if due := in.Jobs[job].Due; due != nil {
			d.evaluations[i].Inputs[formula.Due] = time(*due)
		}
	}
	count := formula.Whole(int64(len(d.candidates)))
	meanDuration, meanSetup := time(durations).Over(count), time(setups).Over(count)
	for i := range d.candidates {
		e := &d.evaluations[i]
		e.Inputs[formula.MeanDuration], e.Inputs[formula.MeanSetup] = meanDuration, meanSetup
		e.Result = d.Formula.Value(&e.Inputs, d.Free)
		d.candidates[i].Priority = Priority{Own: e}
	}
}
