package judge

import (
	"context"
	"slices"
	"strings"

	"shoplab/solver/internal/graph"
	"shoplab/solver/internal/textbook"
)

// Johnson takes Jackson's rule too, where jobs that need one machine go in any order.
func Johnson(_ context.Context, c *Case) (*Slip, error) {
	withTimes := func(op graph.Op) string {
		var times []string
		for _, operation := range c.Shop.Instance.Jobs[c.Shop.Job[op]].Operations {
			times = append(times, c.time(operation.Duration)+" on "+c.machine(int32(operation.Machine)))
		}
		return c.with(op, strings.Join(times, ", then "))
	}
	return c.against(textbook.JohnsonLike(c.Shop, c.jobOrder()), withTimes), nil
}

// Palmer takes jobs of equal slopes in any order.
func Palmer(_ context.Context, c *Case) (*Slip, error) {
	order, slopes := textbook.PalmerLike(c.Shop, c.jobOrder())
	withSlope := func(op graph.Op) string { return c.with(op, "slope "+c.time(slopes[c.Shop.Job[op]])) }
	return c.against(textbook.InOrder(c.Shop, order), withSlope), nil
}

// Moore takes the jobs that are thrown out in any order, behind the others.
func Moore(ctx context.Context, c *Case) (*Slip, error) {
	order, ties := c.jobOrder(), budget{ctx: ctx}
	var nearest []int
	for kept := range textbook.MooreLike(c.Shop, order) {
		agreed := agreement(kept, order)
		if agreed == len(kept) {
			nearest = kept
			break
		}
		if nearest == nil || agreed > agreement(nearest, order) {
			nearest = kept
		}
		if !ties.spend(len(order) * len(order)) {
			return nil, ties.err
		}
	}
	label := func(op graph.Op) string {
		job := int(c.Shop.Job[op])
		if c.Shop.Instance.Jobs[job].Due == nil || slices.Contains(nearest, job) {
			return c.withDueDate(op)
		}
		return c.with(op, "thrown out")
	}
	rest := slices.DeleteFunc(order, func(job int) bool { return slices.Contains(nearest, job) })
	return c.against(textbook.InOrder(c.Shop, nearest, rest), label), nil
}

// agreement is the length of two lists' common start.
func agreement[T comparable](a, b []T) (length int) {
	for length < min(len(a), len(b)) && a[length] == b[length] {
		length++
	}
	return length
}

func (c *Case) withDueDate(op graph.Op) string {
	if due := c.Shop.Instance.Jobs[c.Shop.Job[op]].Due; due != nil {
		return c.with(op, "due "+c.time(*due))
	}
	return c.with(op, "no due date")
}

// Lawler decides from the back, so its first slip is the last in time.
func Lawler(_ context.Context, c *Case) (*Slip, error) {
	sequence := textbook.InOrder(c.Shop, c.jobOrder())
	own, end := textbook.LawlerLike(c.Shop, sequence), c.Shop.Instance.TotalTime()
	for i, taken := range slices.Backward(sequence) {
		if own[i] != taken {
			return c.slip([]graph.Op{taken, own[i]}, "To end at time %s, %s takes %s, not %s.",
				c.time(end), c.Method, c.withDueDate(own[i]), c.withDueDate(taken)), nil
		}
		end -= c.Shop.Duration[taken]
	}
	return c.against(sequence, c.job), nil
}
