package marking

import (
	"context"
	"fmt"

	"shoplab/app/internal/labfile"
	"shoplab/instances"
	"shoplab/solver"
	"shoplab/solver/verify"
)

// An Outcome is the mark of one schedule, or of a file that has none.
type Outcome struct {
	Verdict Verdict
	// Remark says why, in words for the student.
	Remark string
	// Given is nil if no schedule was read.
	Given *labfile.Given
	// Slip has the operations of the first wrong decision, if there is one.
	Slip []instances.Op
	// value is in the ticks of Given's instance, and nil unless that is feasible.
	value *int64
}

// outcome marks one schedule. It survives a panic.
func (m marker) outcome(ctx context.Context, row *Row, given *labfile.Given) (o Outcome) {
	defer func() {
		if cause := recover(); cause != nil {
			o = Outcome{Verdict: Unreadable, Remark: bugRemark(cause)}
		}
		o.Given = given
		o.Remark = sentences(o.Remark, given.Origin.Note())
	}()
	report := given.Report()
	if !report.Feasible() {
		return infeasible(given, report)
	}
	value := report.Values[m.plan.Objective]
	if m.plan.Settings != nil {
		o = againstMethod(ctx, given, *m.plan.Settings)
	} else {
		optimum := row.Optimum.In(given.Instance, row.Instance)
		o = againstOptimum(given.Instance, value, optimum)
		if o.Verdict == Wrong {
			o.Remark = sentences(o.Remark, needlessWaiting(given, value, optimum))
		}
	}
	o.value = &value
	return o
}

func infeasible(given *labfile.Given, report verify.Report) Outcome {
	remark := report.Faults[0].Message
	if given.Deadlock != nil {
		remark = capitalised(remark)
	}
	if count := int64(len(report.Faults)) + report.Omitted; count > 1 {
		remark = sentences(remark, fmt.Sprintf("That is the first of %d faults", count))
	}
	return Outcome{Verdict: Infeasible, Remark: remark}
}

func againstOptimum(in *instances.Instance, value int64, optimum Optimum) Outcome {
	objective := optimum.Objective
	own := objective.Title() + " " + objective.Format(in, value)
	switch {
	case value <= optimum.Bound:
		return Outcome{Verdict: Right, Remark: own + ", optimal"}
	case optimum.Attained:
		return Outcome{Verdict: Wrong, Remark: fmt.Sprintf("%s, %s above the optimum %s",
			own, objective.Format(in, value-optimum.Bound), objective.Format(in, optimum.Bound))}
	case value > optimum.Best:
		return Outcome{Verdict: Wrong, Remark: own + " can be beaten: " + optimum.Range(in) + ", and was not proved"}
	}
	return Outcome{Verdict: Undecided, Remark: own + " may be optimal, but that was not proved: " + optimum.Range(in)}
}

func againstMethod(ctx context.Context, given *labfile.Given, settings solver.Settings) Outcome {
	schedule := solver.Run{Schedule: given.Starts, Machines: given.Machines, Pieces: given.Pieces}
	slip, err := solver.FirstSlip(ctx, given.Instance, settings, schedule)
	switch {
	case err != nil:
		return Outcome{Verdict: Undecided, Remark: "It is feasible, but was not judged: " + err.Error()}
	case slip != nil:
		return Outcome{Verdict: Wrong, Remark: slip.Message, Slip: slip.Ops}
	}
	return Outcome{Verdict: Right, Remark: "It follows the method: " + settings.Method.Title()}
}
