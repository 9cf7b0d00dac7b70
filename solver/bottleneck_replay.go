package solver

import (
	"context"
	"fmt"
	"slices"

	"shoplab/internal/pause"
	"shoplab/solver/internal/bottleneck"
	"shoplab/solver/internal/bounds"
	"shoplab/solver/internal/general"
	"shoplab/solver/internal/phrase"
)

// bottleneckReplay has a step for each machine and for each re-optimisation that
// changes an order. It runs the procedure afresh for a frame.
type bottleneckReplay struct {
	construction
	// outcome is the last frame of a run that was cut short, or else nil.
	outcome *general.Solution
}

func replayBottleneck(ctx context.Context, result *Result, phase, index int) (Replay, error) {
	run := result.Phases[phase].Runs[index]
	r := bottleneckReplay{construction: newConstruction(result)}
	reached := subproblemsSolved(run)
	again := bottleneck.Solve(ctx, bottleneckAim(r.shop), r.settings.Reoptimise, func(step bottleneck.Step) bool {
		if step.Subproblems <= reached {
			r.steps++
		}
		return step.Subproblems <= reached
	})
	if again.Shortened || again.Subproblems > reached {
		r.steps, r.outcome = r.steps+1, new(run.Schedule.solution(r.shop, nil))
	}
	return r, ctx.Err()
}

func (r bottleneckReplay) Frame(ctx context.Context, step int) (*Frame, error) {
	f := &Frame{Step: min(max(step, 0), r.steps)}
	switch {
	case f.Step == r.steps && r.outcome != nil:
		r.complete(f, *r.outcome)
		f.Sequenced, f.Text = r.usedMachines(), "The procedure was cut short; this is the schedule that it returned."
	case f.Step == 0:
		f = r.firstFrame()
	default:
		r.walk(ctx, func(_ bottleneck.Step, frame func() *Frame, number int) bool {
			if number == f.Step {
				f = frame()
			}
			return number < f.Step
		})
	}
	if err := pause.Err(ctx); err != nil {
		return nil, err
	}
	return f, nil
}

func (r bottleneckReplay) firstFrame() *Frame {
	f := &Frame{
		Schedule: inRows(r.shop.Shop, bounds.Heads(r.shop)),
		Text:     "No machine has an order yet: every job runs as if it were alone.",
	}
	if r.shop.Linked() {
		f.Text = "No machine has an order yet: every operation waits only for its predecessors."
	}
	for _, machine := range r.usedMachines() {
		f.Workings = append(f.Workings, subproblemForm(r.shop, machine))
	}
	r.completeIfSequenced(f)
	return f
}

// walk runs the procedure afresh, for as long as visit returns true. Steps are numbered from 1.
func (r bottleneckReplay) walk(ctx context.Context, visit func(bottleneck.Step, func() *Frame, int) bool) {
	var sequenced []int
	var before int64
	number, aim := 0, bottleneckAim(r.shop)
	bottleneck.Solve(ctx, aim, r.settings.Reoptimise, func(step bottleneck.Step) bool {
		number++
		if step.Candidates != nil {
			sequenced = append(sequenced, step.Machine)
		}
		goesOn := visit(step, func() *Frame {
			f := &Frame{
				Step: number, Text: r.describe(step, before), Workings: subproblemTables(aim, step),
				Schedule: inRows(r.shop.Shop, slices.Clone(step.Starts)), Sequenced: slices.Clone(sequenced),
			}
			r.completeIfSequenced(f)
			return f
		}, number)
		before = step.Value
		return goesOn
	})
}

func (r bottleneckReplay) usedMachines() (used []int) {
	for machine, ops := range r.shop.OnMachine {
		if len(ops) > 0 {
			used = append(used, machine)
		}
	}
	return used
}

func (r bottleneckReplay) completeIfSequenced(f *Frame) {
	if len(f.Sequenced) == len(r.usedMachines()) {
		r.complete(f, f.Schedule.solution(r.shop, nil))
	}
}

// bottleneckRounds goes no further into the run than it must, as a replay would to count its steps.
func bottleneckRounds(ctx context.Context, result *Result, most int) (frames []*Frame, err error) {
	r, reached := bottleneckReplay{construction: newConstruction(result)}, subproblemsSolved(result.BestRun())
	r.walk(ctx, func(step bottleneck.Step, frame func() *Frame, number int) bool {
		if step.Subproblems <= reached {
			frames = append(frames, frame())
		}
		return step.Subproblems <= reached && number < most
	})
	if err := pause.Err(ctx); err != nil {
		return nil, err
	}
	if frames == nil { // the run was stopped in its first round
		frames = append(frames, r.firstFrame())
	}
	return frames, nil
}

// subproblemsSolved leaves out the last of a run that was stopped, since that may have been cut short.
func subproblemsSolved(run Run) int64 {
	if run.Ending == Interrupted {
		return int64(run.Iterations) - 1
	}
	return int64(run.Iterations)
}

func (r bottleneckReplay) describe(step bottleneck.Step, before int64) string {
	in, ranked := r.shop.Instance, step.Candidates
	aim, now := bottleneckAim(r.shop).Objective.Noun(), in.FormatTime(step.Value)
	switch len(ranked) {
	case 0:
		if step.Value == before {
			return fmt.Sprintf("Re-optimising finds other orders, with the same %s of %s.", aim, now)
		}
		return fmt.Sprintf("Re-optimising the machines that have an order cuts the %s from %s to %s.",
			aim, in.FormatTime(before), now)
	case 1:
		return fmt.Sprintf("%s is the last machine; with its order the %s is %s.",
			in.MachineName(step.Machine), aim, now)
	}
	machine := func(i int) string {
		return fmt.Sprintf("%s (%s)", in.MachineName(ranked[i].Machine), in.FormatTime(ranked[i].Value))
	}
	return fmt.Sprintf("The bottleneck is %s, ahead of %s; with its order the %s is %s.",
		machine(0), phrase.FirstFew(len(ranked)-1, func(i int) string { return machine(i + 1) }), aim, now)
}
