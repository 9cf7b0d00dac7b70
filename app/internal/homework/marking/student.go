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
	var faults, copies, notes []string
	understood := false
	for _, file := range files {
		if err := ctx.Err(); err != nil {
			return err
		}
		r := m.read(file, row.Instance)
		row.Files = append(row.Files, file.Path)
		schedules, notes = append(schedules, r.schedules...), append(notes, r.notes...)
		understood = understood || r.understood
		if r.owner != nil {
			copies = append(copies, r.fault)
			row.noteCopyOf(*r.owner)
		} else if r.fault != "" {
			faults = append(faults, r.fault)
		}
	}
	row.aside = sentences(row.aside, firstFew(notes))
	if err := m.prove(ctx, row, schedules); err != nil {
		return fmt.Errorf("the instance of %s: %w", row.Label(), err)
	}
	// Copies come last, where the grade sheet goes on to say whose they are.
	notCounted := sentences(firstFew(faults), firstFew(copies))
	switch {
	case len(files) == 0:
		row.Verdict, row.Remark = Missing, "No file was found that is this student's."
	case len(schedules) > 0:
		row.Outcome = m.worst(ctx, row, schedules)
		if notCounted != "" {
			row.Remark = sentences(row.Remark, "Not counted: "+notCounted)
		}
	case understood:
		row.Verdict, row.Remark = Infeasible, notCounted
	default:
		row.Verdict, row.Remark = Unreadable, notCounted
	}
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
	const briefBudget = 500_000 // about half a second
	options := solver.ProofOptions{Workers: 1, Budget: briefBudget}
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
		if len(row.Files) > 1 {
			row.aside = sentences(row.aside, "To count a correction, remove the earlier file and mark again")
		}
	}
	return worst
}

// units makes values comparable whose schedules have different decimals.
func (m marker) units(o Outcome) float64 {
	if o.value == nil {
		return 0
	}
	return m.plan.Objective.Units(o.Given.Instance, float64(*o.value))
}
