package marking

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"
	"time"

	"shoplab/app/internal/homework"
	"shoplab/app/internal/homework/handin"
	"shoplab/app/internal/labfile"
	"shoplab/instances"
	"shoplab/solver"
)

// A marker marks one student at a time, and can do so for several at once.
type marker struct {
	plan      homework.Plan
	proofTime time.Duration
	owners    owners
}

// mostListed bounds the files, schedules or faults that one remark spells out.
const mostListed = 3

// mark fills in a row. Of several schedules the worst counts, so that handing in more gains nothing.
func (m marker) mark(ctx context.Context, row *Row, files []handin.File) error {
	var schedules []*labfile.Given
	var faults, foreign []string
	for _, file := range files {
		if err := ctx.Err(); err != nil {
			return err
		}
		r := m.read(file, row.Instance)
		row.Files, schedules = append(row.Files, file.Path), append(schedules, r.schedules...)
		if r.fault != "" {
			faults = append(faults, r.fault)
		}
		if r.owner != nil {
			foreign = append(foreign, r.name+" is for another student's instance")
			row.Aside = sentences(row.Aside, "That instance is of "+label(*r.owner))
		}
	}
	if err := m.prove(ctx, row, schedules); err != nil {
		return fmt.Errorf("the instance of %s: %w", row.Label(), err)
	}
	switch {
	case len(files) == 0:
		row.Verdict, row.Remark = Missing, "No file was found that is this student's."
	case len(schedules) == 0:
		row.Verdict, row.Remark = Unreadable, firstFew(faults)
	default:
		row.Outcome = m.worst(ctx, row, schedules)
		if len(faults) > 0 {
			row.Remark = sentences(row.Remark, "Not counted: "+firstFew(faults))
		}
	}
	row.Remark = sentences(firstFew(foreign), row.Remark)
	return nil
}

func firstFew(texts []string) string {
	if len(texts) <= mostListed {
		return sentences(texts...)
	}
	return sentences(sentences(texts[:mostListed]...), fmt.Sprintf("And %d more", len(texts)-mostListed))
}

// prove takes its time only where a verdict hangs on the proof.
func (m marker) prove(ctx context.Context, row *Row, schedules []*labfile.Given) (err error) {
	const briefly = 500_000 // about half a second
	options := solver.ProofOptions{Workers: 1, Budget: briefly}
	isFaulty := func(given *labfile.Given) bool { return !given.Report().Feasible() }
	feasible := slices.DeleteFunc(slices.Clone(schedules), isFaulty)
	if m.plan.Settings == nil && len(feasible) > 0 {
		options.Budget, options.Time = 0, cmp.Or(m.proofTime, time.Minute).Seconds()
	}
	row.Optimum, err = Prove(ctx, row.Instance, m.plan.Objective, options)
	for _, given := range feasible {
		if given.Instance.Decimals == row.Instance.Decimals {
			row.Optimum = row.Optimum.With(given.Report().Values[m.plan.Objective])
		}
	}
	return err
}

func (m marker) worst(ctx context.Context, row *Row, schedules []*labfile.Given) Outcome {
	outcomes, verdicts := make([]Outcome, len(schedules)), make([]string, len(schedules))
	for i, given := range schedules {
		outcomes[i] = m.outcome(ctx, row, given)
		verdicts[i] = given.Name + " is " + string(outcomes[i].Verdict)
	}
	worst := slices.MaxFunc(outcomes, func(a, b Outcome) int {
		byVerdict := slices.Index(bestFirst, a.Verdict) - slices.Index(bestFirst, b.Verdict)
		return cmp.Or(byVerdict, cmp.Compare(m.units(a), m.units(b)))
	})
	if len(schedules) > 1 {
		if len(verdicts) > mostListed {
			verdicts = append(verdicts[:mostListed], "…")
		}
		worst.Remark = sentences(worst.Remark, fmt.Sprintf("Of %d schedules the worst counts, which is %s (%s)",
			len(schedules), worst.Given.Name, strings.Join(verdicts, "; ")))
	}
	return worst
}

func (m marker) units(o Outcome) float64 {
	if o.value == nil {
		return 0
	}
	return m.plan.Objective.Units(o.Given.Instance, float64(*o.value))
}

func (m marker) outcome(ctx context.Context, row *Row, given *labfile.Given) (o Outcome) {
	defer func() {
		if cause := recover(); cause != nil {
			o = Outcome{Verdict: Unreadable, Remark: fmt.Sprintf("Shoplab failed on it, which is a bug: %v", cause)}
		}
		o.Given = given
	}()
	report := given.Report()
	if !report.Feasible() {
		o = Outcome{Verdict: Infeasible, Remark: report.Faults[0].Message}
		if given.Deadlock != nil {
			o.Remark = capitalised(o.Remark)
		}
		if count := int64(len(report.Faults)) + report.Omitted; count > 1 {
			o.Remark = sentences(o.Remark, fmt.Sprintf("That is the first of %d faults", count))
		}
		return o
	}
	value := report.Values[m.plan.Objective]
	if m.plan.Settings == nil {
		o = againstOptimum(given.Instance, value, row.Optimum.In(given.Instance, row.Instance))
	} else {
		o = againstMethod(ctx, given, *m.plan.Settings)
	}
	o.value = &value
	return o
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
