package dispatch

import "shoplab/solver/internal/formula"

// An Evaluation is a formula's value for a candidate, and what went into it, in the file's units.
// Only the inputs that the formula uses are there.
type Evaluation struct {
	Inputs formula.Inputs
	Result formula.Number
}

// evaluate returns the value of the user's formula for a candidate, and leaves its inputs in d.inputs.
func (d *dispatcher) evaluate(q queuedOperation, set *candidateSet) formula.Number {
	for _, name := range d.Formula.Names {
		d.inputs[name] = d.input(name, q, set)
	}
	return d.Formula.Value(&d.inputs, d.Free)
}

func (d *dispatcher) input(name formula.Name, q queuedOperation, set *candidateSet) formula.Number {
	job := d.shop.Job[q.op]
	switch name {
	case formula.Duration:
		return d.inUnits(q.duration)
	case formula.Work:
		return d.inUnits(q.duration + d.tails[q.op])
	case formula.Operations:
		return formula.Whole(d.left[job])
	case formula.Release:
		return d.inUnits(d.shop.Release[job])
	case formula.Weight:
		return formula.Whole(d.weights[job]).Times(d.weightUnit)
	case formula.Time:
		return d.inUnits(set.time)
	case formula.Setup:
		return d.inUnits(d.floor.Setup(q.op, q.on(set.machine)))
	case formula.Arrival:
		return d.inUnits(d.arrivals[q.op])
	case formula.MeanDuration:
		return d.inUnits(set.durations).Over(formula.Whole(int64(len(set.members))))
	case formula.MeanSetup:
		return d.inUnits(set.setups).Over(formula.Whole(int64(len(set.members))))
	case formula.Due:
		if d.dues[job] != never {
			return d.inUnits(d.dues[job])
		}
	}
	return formula.None()
}

func (d *dispatcher) inUnits(ticks int64) formula.Number { return formula.Whole(ticks).Times(d.tick) }
