package labfile

import (
	"cmp"
	"context"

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
