package stage

import (
	"context"
	"math"
)

// SelectNode shows a node of the search tree in all views. The tree stays as it
// stands: at the replay's step, or else finished.
func (r *Replay) SelectNode(node int) {
	step := math.MaxInt32
	if r.stage.mode == Replaying {
		step = r.wanted
	}
	r.selectNode(node, step)
}

func (r *Replay) selectNode(node, step int) {
	if !r.Possible() || !r.stage.runs.Result().Settings.Method.Branches() || !r.loaded() {
		return
	}
	run := r.rerun
	r.fetch(func(ctx context.Context, step int) (readyStep, error) {
		frame, steps, err := run.Frame(ctx, step, false)
		if err != nil {
			return readyStep{}, err
		}
		frame = frame.Tree.FrameOf(node, frame.Step)
		return readyStep{frame.Step, steps, func() { r.show(frame, &frame.Node) }}, nil
	}, step)
}
