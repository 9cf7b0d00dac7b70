package bottleneck

import (
	"context"

	"shoplab/solver/internal/bounds"
)

// OneMachine holds the working memory for solving single machines. Its zero value
// is ready.
type OneMachine struct{ carlier carlier }

// Bound returns the shortest makespan of at least one task or, in the rare case
// that it takes too long to find, the one that interruptions would allow.
func (o *OneMachine) Bound(ctx context.Context, tasks []bounds.Task) int64 {
	o.carlier.solve(ctx, tasks)
	if o.carlier.exact {
		return o.carlier.value
	}
	return o.carlier.jackson.Preemptive(tasks)
}
