package solver

import (
	"context"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strconv"

	"shoplab/instances"
	"shoplab/internal/pause"
	"shoplab/solver/internal/dispatch"
	"shoplab/solver/internal/general"
	"shoplab/solver/internal/phrase"
)

// dispatchReplay has a step for each choice, and dispatches afresh for a frame.
type dispatchReplay struct{ construction }

func replayDispatch(ctx context.Context, result *Result, _, _ int) (Replay, error) {
	return newDispatchReplay(result), ctx.Err()
}

func newDispatchReplay(result *Result) dispatchReplay {
	r := dispatchReplay{newConstruction(result)}
	r.steps = dispatchSteps(r.shop)
	return r
}

func (r dispatchReplay) Frame(ctx context.Context, step int) (*Frame, error) {
	f, starts := r.emptyFrame(step)
	solution := general.Solution{Machine: slices.Clone(r.shop.Machine)}
	floor, opsInStep := r.shop.NewFloor(), r.shop.Ops()/r.steps
	for choice := range r.settings.policy().Steps(ctx, r.shop, rand.New(stream(r.settings.Seed, 0, 0))) {
		if err := pause.Err(ctx); err != nil {
			return nil, err
		}
		if len(solution.Sequence) == f.Step*opsInStep {
			break
		}
		starts[choice.Op], solution.Machine[choice.Op] = choice.Start, choice.Machine
		solution.Sequence = append(solution.Sequence, choice.Op)
		if len(solution.Sequence) == (f.Step-1)*opsInStep+1 {
			r.showChoice(f, choice, floor, solution.Machine)
		}
		floor.PlaceAt(choice.Op, r.shop.ChoiceOn(choice.Op, choice.Machine), choice.Start)
	}
	f.Machines = assignmentOf(r.shop, solution.Machine)
	if f.Step == r.steps {
		r.complete(f, solution)
	}
	return f, nil
}

// showChoice gives a frame its candidates, timed on the floor as it stood before the choice.
func (r dispatchReplay) showChoice(f *Frame, choice dispatch.Choice, floor *general.Floor, machines []int32) {
	candidates := choice.Candidates()
	for _, candidate := range candidates {
		op := candidate.Op
		on := r.shop.ChoiceOn(op, machines[op])
		f.Candidates = append(f.Candidates, r.shop.Name(op))
		f.CandidateStarts = append(f.CandidateStarts, floor.Start(op, on))
		f.CandidateSetups = append(f.CandidateSetups, floor.Setup(op, on))
	}
	f.Chosen, f.Text = &f.Candidates[0], r.describe(choice, candidates)+waitedFor(r.shop, choice.Op, floor.Ends)
	if candidates[0].Own != nil {
		f.Workings = []Working{r.formulaWorking(choice, candidates)}
	}
}

// describe words a choice; the chosen candidate comes first.
func (r dispatchReplay) describe(choice dispatch.Choice, candidates []dispatch.Candidate) string {
	in, rule := r.shop.Instance, ruleNamed(r.settings.Method)
	if choice.Machine == general.NoMachine {
		return fmt.Sprintf("%s needs no machine, so it runs from %s to %s.", in.OpName(r.shop.Name(choice.Op)),
			in.FormatTime(choice.Start), in.FormatTime(choice.Start+r.shop.Duration[choice.Op]))
	}
	job := func(i int) string { return in.JobName(int(r.shop.Job[candidates[i].Op])) }
	text := fmt.Sprintf("%s takes %s at %s", in.MachineName(int(choice.Machine)), job(0), in.FormatTime(choice.Start))
	if choice.Machine != choice.CompetedFor {
		text = fmt.Sprintf("%s would end %s later, so %s", in.MachineName(int(choice.CompetedFor)), job(0), text)
	}
	duration := r.shop.Duration[choice.Op]
	if in.Kind.OneOrder() {
		text = fmt.Sprintf("%s goes next, at %s", job(0), in.FormatTime(choice.Start))
		duration = in.JobTime(int(r.shop.Job[choice.Op]))
	}
	switch {
	case duration == 0:
		return text + ": it needs no time, so it does not wait."
	case len(candidates) == 1:
		return text + ", the only candidate."
	case rule.show == nil:
		return fmt.Sprintf("%s, drawn from %d candidates.", text, len(candidates))
	}
	priority := func(i int) string {
		if candidates[i].None {
			return "no due date"
		}
		return phrase.WithMinus(rule.show(in, candidates[i].Priority))
	}
	text += fmt.Sprintf(": %s (%s), ahead of %s", rule.reason, priority(0),
		phrase.FirstFew(len(candidates)-1, func(i int) string { return job(i+1) + " (" + priority(i+1) + ")" }))
	if candidates[0].Ties(candidates[1].Priority) {
		text += "; a tie goes to the job listed first"
	}
	return text + "."
}

func showTime(in *instances.Instance, p dispatch.Priority) string { return in.FormatTime(p.Value) }

func showCount(_ *instances.Instance, p dispatch.Priority) string {
	return strconv.FormatInt(p.Value, 10)
}

func showRatio(_ *instances.Instance, p dispatch.Priority) string {
	return fmt.Sprintf("%.2f", float64(p.Value)/float64(p.Per))
}

func showWeightRatio(in *instances.Instance, p dispatch.Priority) string {
	return showPerTime(in, float64(p.Value)/float64(p.Per))
}

func showIndex(in *instances.Instance, p dispatch.Priority) string {
	return showPerTime(in, math.Exp(p.Log))
}

// showPerTime writes a weight per tick in the file's units.
func showPerTime(in *instances.Instance, ratio float64) string {
	return fmt.Sprintf("%.3g", ratio*math.Pow10(in.Decimals-in.WeightDecimals))
}
