package judge

import (
	"context"
	"fmt"

	"shoplab/internal/levels"
	"shoplab/solver/internal/dispatch"
)

// List is a non-delay rule whose only ties are between machines.
func List(ctx context.Context, c *Case) (*Slip, error) {
	return Rule{
		rank: func(candidate dispatch.Candidate) int64 { return -int64(c.Shop.Job[candidate.Op]) },
		Show: func(p dispatch.Priority) string { return fmt.Sprintf("number %d in the list", 1-p.Value) },
	}.Judge(ctx, c)
}

// Hu is the non-delay rule of the highest level.
func Hu(ctx context.Context, c *Case) (*Slip, error) {
	level := levels.Of(c.Shop.Instance)
	return Rule{
		rank: func(candidate dispatch.Candidate) int64 { return int64(level[c.Shop.Job[candidate.Op]]) },
		Show: func(p dispatch.Priority) string { return fmt.Sprintf("level %d", p.Value) },
	}.Judge(ctx, c)
}

// LAPT is the non-delay rule of the most work remaining, less the candidate's own.
func LAPT(ctx context.Context, c *Case) (*Slip, error) {
	return Rule{
		Policy: dispatch.Policy{Rule: dispatch.MWKR},
		rank:   func(candidate dispatch.Candidate) int64 { return candidate.Value - c.Shop.Duration[candidate.Op] },
		Show:   func(p dispatch.Priority) string { return c.time(p.Value) + " to do on the other" },
	}.Judge(ctx, c)
}

// CPM starts each activity as early as it can, as any rule does where nothing competes.
func CPM(ctx context.Context, c *Case) (*Slip, error) { return Rule{}.Judge(ctx, c) }
