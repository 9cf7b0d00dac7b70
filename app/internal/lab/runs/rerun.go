package runs

import (
	"context"
	"sync"

	"shoplab/instances"
	"shoplab/solver"
)

// A Rerun hands a replay from one task to the next: a superseded task may not
// have let go of it yet.
type Rerun struct {
	Place
	mu     sync.Mutex
	replay solver.Replay
}

// Frame returns the frame at a step or, with improve, at the next improvement.
func (r *Rerun) Frame(ctx context.Context, step int, improve bool) (_ *solver.Frame, steps int, err error) {
	r.mu.Lock()
	defer r.mu.Unlock()
	if r.replay == nil {
		replay, err := solver.NewReplay(ctx, r.Result, r.Phase, r.Run)
		if err != nil {
			return nil, 0, err
		}
		r.replay = replay
	}
	if improve {
		step, err = r.replay.NextImprovement(ctx, step)
		if err != nil {
			return nil, 0, err
		}
	}
	frame, err := r.replay.Frame(ctx, min(step, r.replay.Steps()))
	return frame, r.replay.Steps(), err
}

// Widened returns a horizon that also holds a frame's schedule.
func Widened(horizon int64, frame *solver.Frame) int64 {
	if a := frame.Analysis; a != nil && a.Objective != instances.Makespan {
		return max(horizon, a.Makespan)
	}
	return horizon
}
