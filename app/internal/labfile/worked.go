package labfile

import (
	"cmp"
	"context"

	"shoplab/app/internal/phrase"
	"shoplab/solver"
)

// worked returns the frame with the result's finished working, or nil.
func (l *Lab) worked(ctx context.Context) (*solver.Frame, error) {
	if !l.hasRuns() {
		return nil, nil
	}
	frames, err := cmp.Or(l.Memo, new(Memo)).worked.get(l.Result, func() ([]*solver.Frame, error) {
		return solver.WorkedFrames(ctx, l.Result, 1)
	})
	if len(frames) == 0 {
		return nil, err
	}
	return frames[0], err
}

// steps returns the sentences of a method that works without tables, or nil.
func (l *Lab) steps(ctx context.Context) ([]string, error) {
	if !l.hasRuns() {
		return nil, nil
	}
	if method := l.Result.Settings.Method; !method.Constructs() || method.Tabulates() {
		return nil, nil
	}
	return cmp.Or(l.Memo, new(Memo)).steps.get(l.Result, func() ([]string, error) { return stepsOf(ctx, l.Result) })
}

func stepsOf(ctx context.Context, result *solver.Result) (steps []string, err error) {
	replay, err := solver.NewReplay(ctx, result, 0, 0)
	if err != nil {
		return nil, err
	}
	// Each frame costs a pass over the shop, so a large one gets fewer.
	const mostSteps, mostWork = 300, 100_000
	listed := min(replay.Steps(), mostSteps, max(mostWork/result.Instance.OperationCount(), 1))
	for step := 1; step <= listed; step++ {
		frame, err := replay.Frame(ctx, step)
		if err != nil {
			return nil, err
		}
		steps = append(steps, frame.Text)
	}
	if listed < replay.Steps() {
		steps = append(steps, "And so on: the replay has all "+phrase.Count(replay.Steps(), "step")+".")
	}
	return steps, nil
}
