package solver

import (
	"context"
	"slices"

	"shoplab/instances"
	"shoplab/internal/parts"
	"shoplab/solver/internal/preempt"
)

// The methods for a pre-emptive shop, beside [EDD].
const (
	// SRPT always runs the jobs with the shortest remaining processing time.
	SRPT Method = "srpt"
	// McNaughton is McNaughton's wrap-around rule for the makespan on equal machines.
	McNaughton Method = "mcnaughton"
)

// priorityKnows is all that a pre-emptive shop can have.
const priorityKnows = parts.JobTerms | parts.Choices | parts.MachineReleases | parts.Precedence | parts.Preemptive

func preemptiveRows() []methodRow {
	return []methodRow{
		preemptiveRow(preempt.SRPT, methodRow{
			name: SRPT, title: "Shortest remaining time (SRPT)", suits: needsPreemption, knows: priorityKnows,
			help: "The least total completion time on one machine with pre-emption: " +
				"always run the job that has the least work left.",
			exercise: "Use SRPT: whenever a job arrives or ends, run what has the least work left. " + preemptiveTies,
		}),
		preemptiveRow(preempt.McNaughton, methodRow{
			name: McNaughton, title: "McNaughton's rule", suits: needsPreemption,
			knows: parts.DueDates | parts.Weights | parts.Choices | parts.Preemptive,
			help: "The shortest makespan on equal machines with pre-emption: " +
				"fill one machine after another, and wrap round what does not fit.",
			exercise: "Work out the least makespan, and fill the machines by McNaughton's wrap-around rule. " +
				"Take the jobs in the order of the table.",
		}),
	}
}

// preemptiveEDDRow stands in for EDD's own row in a pre-emptive shop.
func preemptiveEDDRow() methodRow {
	return preemptiveRow(preempt.EDD, methodRow{
		name: EDD, suits: needsDueDates, knows: priorityKnows,
		exercise: "Use EDD: whenever a job arrives or ends, run what is due first. " + preemptiveTies,
	})
}

func needsPreemption(in *instances.Instance, _ instances.Objective) string {
	if in.Kind != instances.Preemptive {
		return "needs the pre-emptive kind of shop"
	}
	return ""
}

// preemptiveRow needs no context to solve: the rules take n log n steps.
func preemptiveRow(algorithm preempt.Algorithm, row methodRow) methodRow {
	row.group, row.traits, row.unit = textbookGroup, forKinds|added, "step"
	row.solve = func(_ context.Context, s *search) {
		s.beginPhase(1)
		in, run := s.shop.Instance, Run{Ending: Finished}
		for step := range algorithm(in) {
			run.Pieces = step.Pieces
			run.Iterations++
		}
		run.Schedule, run.Machines = firstPieces(in, run.Pieces)
		ends := endsOf(s.shop, run.Pieces)
		run.Makespan = slices.Max(ends)
		if s.settings.Objective != instances.Makespan {
			run.Cost = new(s.shop.Value(ends))
		}
		if run.Value() <= s.result.LowerBound {
			run.Ending = AtBound
		}
		s.record(run)
	}
	row.replay = func(ctx context.Context, result *Result, phase, run int) (Replay, error) {
		r := preemptiveReplay{newConstruction(result), algorithm}
		r.steps = result.Phases[phase].Runs[run].Iterations
		return r, ctx.Err()
	}
	return row
}

// bestInPieces tries the rules until one is optimal, by its theorem or by the bound, or is stopped.
func bestInPieces(ctx context.Context, in *instances.Instance, objective instances.Objective) (*Result, error) {
	var best *Result
	for _, method := range []Method{McNaughton, EDD, SRPT} {
		if method.Suits(in, objective) != nil {
			continue // never SRPT
		}
		settings := Paper.Settings(method)
		settings.Objective = objective
		result, err := Solve(ctx, in, settings, Options{})
		if err != nil || result.Optimal() {
			return result, err
		}
		if best == nil || result.BestRun().Value() < best.BestRun().Value() {
			best = result
		}
		if result.Stopped {
			best.Stopped = true
			break
		}
	}
	return best, nil
}

// preemptiveReplay works the algorithm afresh for a frame.
type preemptiveReplay struct {
	construction
	algorithm preempt.Algorithm
}

func (r preemptiveReplay) Frame(ctx context.Context, number int) (*Frame, error) {
	f, _ := r.emptyFrame(number)
	in, seen := r.shop.Instance, 0
	for step := range r.algorithm(in) {
		seen++
		if seen == f.Step {
			f.Text, f.Pieces = step.Text(), slices.Clone(step.Pieces)
			if step.Job >= 0 {
				f.Chosen = &instances.Op{Job: step.Job}
			}
		}
		if seen >= f.Step {
			break
		}
	}
	f.Schedule, f.Machines = firstPieces(in, f.Pieces)
	if f.Step == r.steps {
		f.Analysis = analyzeCut(in, r.settings.Objective, f.Pieces)
		f.Best = f.Analysis.Value
	}
	return f, ctx.Err()
}
