package solver

import (
	"context"
	"fmt"
	"slices"

	"shoplab/instances"
	"shoplab/solver/internal/general"
)

// construction is what the replays of methods that build one schedule share.
type construction struct {
	settings Settings
	shop     *general.Shop
	steps    int
}

func newConstruction(result *Result) construction {
	shop := general.NewShop(result.Instance, result.Settings.Objective)
	return construction{settings: result.Settings.filled(), shop: shop}
}

func (c construction) Steps() int { return c.steps }

// NextImprovement goes to the end: only there does a schedule exist.
func (c construction) NextImprovement(ctx context.Context, _ int) (int, error) {
	return c.steps, ctx.Err()
}

// emptyFrame returns a frame with nothing scheduled, and its schedule's starts by Op.
func (c construction) emptyFrame(step int) (*Frame, []int64) {
	starts := slices.Repeat([]int64{NotStarted}, len(c.shop.Duration))
	return &Frame{
		Step:     min(max(step, 0), c.steps),
		Text:     "Nothing is scheduled yet.",
		Schedule: inRows(c.shop.Shop, starts),
	}, starts
}

// complete gives a frame a feasible schedule, and with it an analysis.
func (c construction) complete(f *Frame, solution general.Solution) {
	f.Analysis = analyze(c.shop, solution, nil)
	f.Schedule, f.Machines, f.Best = f.Analysis.Schedule, f.Analysis.Assignment, f.Analysis.Value
}

// waitedFor is a sentence on the operation of another job that op had to wait for, or
// "" if none held it up. The ends go by Op.
func waitedFor(shop *general.Shop, op general.Op, ends []int64) string {
	in, arrival := shop.Instance, shop.Timing.Arrival(op, ends)
	for _, pred := range shop.OtherPreds(op) {
		if ends[pred] == arrival {
			return fmt.Sprintf(" %s, which ends at %s.", comesAfter(in, shop.Name(op), shop.Name(pred)), in.FormatTime(arrival))
		}
	}
	return ""
}

// comesAfter words a precedence. As in a file, a job's name stands for its first
// operation where it waits, and for its last where it is waited for.
func comesAfter(in *instances.Instance, op, pred instances.Op) string {
	later, earlier := in.JobName(op.Job), in.JobName(pred.Job)
	if op.Step > 0 {
		later = in.OpName(op)
	}
	if pred.Step < len(in.Jobs[pred.Job].Operations)-1 {
		earlier = in.OpName(pred)
	}
	return later + " comes after " + earlier
}
