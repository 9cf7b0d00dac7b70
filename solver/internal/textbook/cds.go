package textbook

import (
	"fmt"
	"iter"

	"shoplab/solver/internal/general"
	"shoplab/solver/internal/graph"
)

// CDS is Campbell, Dudek and Smith's heuristic for the makespan of a flow shop. Round k
// takes the first k machines for one and the last k for another, and uses Johnson's rule.
func CDS(shop *general.Shop) iter.Seq[Step] {
	return func(yield func(Step) bool) {
		in := shop.Instance
		var best shortest
		var bestOrder []int
		inBestOrder := func() graph.Sequence { return InOrder(shop, bestOrder) }
		for round, times := range Rounds(shop) {
			describeTimes := func() string { return describeRound(shop, round, times) }
			blank := func() Board { return Board{} }
			if !yield(Step{Job: -1, Text: describeTimes, Sequence: inBestOrder, Board: blank}) {
				return
			}
			order := johnsonsOrder(times)
			inThisOrder := func() graph.Sequence { return InOrder(shop, order) }
			makespan := shop.Time(shop.Greedy(inThisOrder())).Makespan
			if best.offer(round, makespan) {
				bestOrder = order
			}
			describeOrder := func() string {
				return fmt.Sprintf("Johnson's rule gives %s: makespan %s on all machines.",
					names(shop, order), in.FormatTime(makespan))
			}
			if !yield(Step{Job: -1, Text: describeOrder, Sequence: inThisOrder}) {
				return
			}
		}
		describeChoice := func() string {
			return fmt.Sprintf("Keep round %d, %s (%s): makespan %s.",
				best.choice, best.reason(), names(shop, bestOrder), in.FormatTime(best.makespan))
		}
		yield(Step{Job: -1, Text: describeChoice, Sequence: inBestOrder})
	}
}

// Rounds yields CDS's rounds from 1, with each job's two times. Those are valid until the next.
func Rounds(shop *general.Shop) iter.Seq2[int, [][2]int64] {
	return func(yield func(int, [][2]int64) bool) {
		stages, times := shop.Ops()/shop.Jobs(), make([][2]int64, shop.Jobs())
		for round := 1; round < stages; round++ {
			for job := range times {
				times[job][0] += durations(shop, job)[round-1]
				times[job][1] += durations(shop, job)[stages-round]
			}
			if !yield(round, times) {
				return
			}
		}
	}
}

// johnsonsOrder is the order for two machines on which the jobs take these times.
func johnsonsOrder(times [][2]int64) []int {
	var early, late []int
	for job := range times {
		if times[job][0] < times[job][1] {
			early = append(early, job)
		} else {
			late = append(late, job)
		}
	}
	sortSets(early, late, times)
	return append(early, late...)
}

func describeRound(shop *general.Shop, round int, times [][2]int64) string {
	in, machines := shop.Instance, "the first machine and on the last"
	if round > 1 {
		machines = fmt.Sprintf("the first %d machines and on the last %d", round, round)
	}
	pair := func(job int) string {
		return fmt.Sprintf("%s (%s, %s)", in.JobName(job), in.FormatTime(times[job][0]), in.FormatTime(times[job][1]))
	}
	return fmt.Sprintf("Round %d takes the times on %s: %s.", round, machines, firstOf(len(times), namedJobs, pair))
}
