package labfile

import (
	"cmp"
	"context"

	"shoplab/solver"
	"shoplab/viz"
)

// unaskedBlocks is the number of operations up to which building blocks take about a
// second, and so are found for a scene that is not about them.
const unaskedBlocks = 500

// blocks is nil unless the lab has a whole result of the genetic algorithm.
func (l *Lab) blocks(ctx context.Context) (*solver.BuildingBlocks, error) {
	asked := l.View.Needs().Any(viz.NeedsBlocks) || l.Instance.OperationCount() <= unaskedBlocks
	if !asked || !l.hasRuns() || !l.Result.Settings.Method.Breeds() || !l.Result.Complete() && !l.Result.Stopped {
		return nil, nil
	}
	return cmp.Or(l.Memo, new(Memo)).blocks.get(l.Result, func() (*solver.BuildingBlocks, error) {
		return solver.FindBuildingBlocks(ctx, l.Result)
	})
}
