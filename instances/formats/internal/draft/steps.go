package draft

import (
	"cmp"
	"slices"

	"shoplab/internal/decimal"
	"shoplab/internal/sheet"
)

// StepOrder returns the positions of steps such as 10, 20 or O1, O2 in rising
// order. It fails for steps that are names.
func StepOrder(steps []string) (order []int, ok bool) {
	keys := make([]float64, len(steps))
	_, numbers, series := sheet.Series(steps)
	for i, step := range steps {
		order = append(order, i)
		if series {
			keys[i] = float64(numbers[i])
		} else if keys[i], ok = asFloat(step); !ok {
			return nil, false
		}
	}
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(keys[a], keys[b]) })
	return order, true
}

func asFloat(text string) (float64, bool) {
	n, err := decimal.Parse(text)
	return n.Float(), err == nil
}

// inStepOrder also makes one operation of the rows of one step.
func inStepOrder(job string, ops []Op, classic bool) ([]Op, error) {
	steps := make([]string, len(ops))
	for i, op := range ops {
		steps[i] = op.Step.Text
	}
	order, numbered := StepOrder(steps)
	if numbered {
		sorted := make([]Op, len(ops))
		for i, from := range order {
			sorted[i] = ops[from]
		}
		ops = sorted
	} else if slices.ContainsFunc(steps, decimal.Is) {
		odd := ops[slices.IndexFunc(steps, func(step string) bool { _, ok := asFloat(step); return !ok })]
		return nil, Faultf(odd.Place, "the step %s of job %s is not a number, as its other steps are",
			sheet.Quote(odd.Step.Text), job)
	}
	merged := make([]Op, 0, len(ops))
	for i, b := range ops {
		a := ops[max(i-1, 0)]
		sameMachine := sheet.Key(a.Machine.Text) == sheet.Key(b.Machine.Text)
		sameStep := i > 0 && a.Step.Text != "" && sheet.Key(a.Step.Text) == sheet.Key(b.Step.Text)
		switch step := sheet.Brief(a.Step.Text, 40); {
		case !sameStep || sameMachine && !numbered:
			b.Others = slices.Clip(b.Others)
			merged = append(merged, b)
		case sameMachine:
			return nil, Faultf(b.Place, "job %s has step %s twice; the other is at %s", job, step, a.Place)
		case classic:
			return nil, Flexible(b.Place, "job %s step %s has two machines, %s and %s",
				job, step, sheet.Quote(a.Machine.Text), sheet.Quote(b.Machine.Text))
		default:
			first := &merged[len(merged)-1]
			if first.Family.Text != "" && b.Family.Text != "" && sheet.Key(first.Family.Text) != sheet.Key(b.Family.Text) {
				return nil, Faultf(b.Place, "job %s step %s has the family %s here, but %s at %s",
					job, step, sheet.Quote(b.Family.Text), sheet.Quote(first.Family.Text), first.Place)
			}
			first.Others = append(append(first.Others, b), b.Others...)
		}
	}
	return merged, nil
}

// noteOddSteps points at a step that may stand for a missing operation, or be a slip.
// Steps usually count from 0, from 1 or in tens, in each job or through the file.
func (b *builder) noteOddSteps() {
	var first, stride, last float64
	for j, job := range b.Jobs {
		for i, op := range job.Ops {
			step, numbered := asFloat(op.Step.Text)
			switch isFirst := i+j == 0; {
			case !numbered:
				return
			case isFirst && (step == 0 || step == 1 || step == 10):
				first, stride = step, max(step, 1)
			case isFirst || step != last+stride && (i > 0 || step != first):
				b.Note("The steps do not count up evenly, as at step %s of %s (%s); only their order is used.",
					sheet.Brief(op.Step.Text, 20), job.label(j), op.Place)
				return
			}
			last = step
		}
	}
}
