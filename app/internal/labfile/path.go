package labfile

import (
	"cmp"
	"context"
	"slices"

	"shoplab/solver"
)

const (
	pathSteps = 24
	// mostPathWork, in operations × iterations, is about a tenth of a second of annealing.
	// A longer replay would hold up the picture.
	mostPathWork = 40_000_000
)

// path replays the selected run as far as its result. It is nil unless that run anneals, and is short enough.
func (l *Lab) path(ctx context.Context) ([]*solver.Frame, error) {
	if !l.hasRuns() || !l.Result.Settings.Method.Anneals() {
		return nil, nil
	}
	run := l.Result.Phases[l.Phase].Runs[l.Run]
	found := slices.IndexFunc(run.Trace, func(p solver.TracePoint) bool { return p.Best == run.Value() })
	if found < 0 || int64(run.Trace[found].Iteration)*int64(l.Instance.OperationCount()) > mostPathWork {
		return nil, nil
	}
	// A run keeps its schedule from one partial result to the next, so that stands for it.
	return cmp.Or(l.Memo, new(Memo)).paths.get(first(run.Schedule), func() ([]*solver.Frame, error) {
		return l.framesBefore(ctx, run.Trace[found].Iteration)
	})
}

// framesBefore returns evenly spaced steps of the selected run, from its start.
func (l *Lab) framesBefore(ctx context.Context, iteration int) ([]*solver.Frame, error) {
	replay, err := solver.NewReplay(ctx, l.Result, l.Phase, l.Run)
	if err != nil {
		return nil, err
	}
	frames := make([]*solver.Frame, pathSteps)
	for i := range frames {
		frames[i], err = replay.Frame(ctx, iteration*i/pathSteps)
		if err != nil {
			return nil, err
		}
		frames[i].Analysis = nil // it is most of a frame's memory
	}
	return frames, nil
}
