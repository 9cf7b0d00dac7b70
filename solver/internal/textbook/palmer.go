package textbook

import (
	"cmp"
	"fmt"
	"iter"
	"slices"
	"strconv"
	"strings"

	"shoplab/solver/internal/general"
	"shoplab/solver/internal/graph"
)

// Palmer is Palmer's heuristic for the makespan of a flow shop: the jobs whose times
// grow most along the route go first.
func Palmer(shop *general.Shop) iter.Seq[Step] {
	return func(yield func(Step) bool) {
		weights := slopeWeights(shop.Ops() / shop.Jobs())
		describeWeights := func() string {
			weight := func(stage int) string { return withMinus(strconv.FormatInt(weights[stage], 10)) }
			return "A job's slope is the sum of its times, each with its machine's weight: " +
				firstOf(len(weights), namedJobs, weight) + "."
		}
		if !yield(Step{Job: -1, Text: describeWeights, Sequence: noJobs}) {
			return
		}
		order, slopes := PalmerLike(shop, allJobs(shop))
		for job := range slopes {
			describe := func() string { return describeSlope(shop, job, weights, slopes[job]) }
			board := func() Board { return Board{Marked: []int{job}} }
			if !yield(Step{Job: job, Text: describe, Sequence: noJobs, Board: board}) {
				return
			}
		}
		for i, job := range order {
			describe := func() string {
				return fmt.Sprintf("The highest slope goes first: next is %s (%s).",
					shop.Instance.JobName(job), withMinus(shop.Instance.FormatTime(slopes[job])))
			}
			soFar := func() graph.Sequence { return InOrder(shop, order[:i+1]) }
			if !yield(Step{Job: job, Text: describe, Sequence: soFar}) {
				return
			}
		}
	}
}

// PalmerLike returns Palmer's order with its ties as in a wanted one, and each job's slope.
func PalmerLike(shop *general.Shop, wanted []int) (order []int, slopes []int64) {
	weights := slopeWeights(shop.Ops() / shop.Jobs())
	order, slopes = slices.Clone(wanted), make([]int64, shop.Jobs())
	for job := range slopes {
		for stage, duration := range durations(shop, job) {
			slopes[job] += weights[stage] * duration
		}
	}
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(slopes[b], slopes[a]) })
	return order, slopes
}

// slopeWeights run from 1 − m to m − 1, in steps of 2.
func slopeWeights(stages int) (weights []int64) {
	for stage := range stages {
		weights = append(weights, int64(2*stage+1-stages))
	}
	return weights
}

func describeSlope(shop *general.Shop, job int, weights []int64, slope int64) string {
	in := shop.Instance
	working := in.FormatTime(slope)
	if len(weights) <= namedJobs {
		var terms []string
		for stage, duration := range durations(shop, job) {
			terms = append(terms, fmt.Sprintf("%d×%s", weights[stage], in.FormatTime(duration)))
		}
		working = strings.ReplaceAll(strings.Join(terms, " + "), "+ -", "- ") + " = " + working
	}
	return fmt.Sprintf("The slope of %s is %s.", in.JobName(job), withMinus(working))
}

func withMinus(figures string) string { return strings.ReplaceAll(figures, "-", "−") }
