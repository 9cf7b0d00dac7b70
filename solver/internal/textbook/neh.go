package textbook

import (
	"cmp"
	"fmt"
	"iter"
	"slices"

	"shoplab/instances"
	"shoplab/solver/internal/general"
	"shoplab/solver/internal/graph"
)

// NEH is Nawaz, Enscore and Ham's heuristic for the makespan of a flow shop. Each
// job in turn is tried at every place among those before it.
func NEH(shop *general.Shop) iter.Seq[Step] {
	return func(yield func(Step) bool) {
		in, jobs, totals := shop.Instance, allJobs(shop), make([]int64, shop.Jobs())
		for job := range totals {
			totals[job] = in.JobTime(job)
		}
		slices.SortStableFunc(jobs, func(a, b int) int { return cmp.Compare(totals[b], totals[a]) })
		order := []int{jobs[0]}
		inPresentOrder := func() graph.Sequence { return InOrder(shop, order) }
		describeStart := func() string {
			withTotal := func(i int) string { return in.JobName(jobs[i]) + " (" + in.FormatTime(totals[jobs[i]]) + ")" }
			return fmt.Sprintf("Take the jobs by total time, the longest first: %s. Begin with %s.",
				firstOf(len(jobs), namedJobs, withTotal), in.JobName(jobs[0]))
		}
		if !yield(Step{Job: jobs[0], Text: describeStart, Sequence: inPresentOrder}) {
			return
		}
		trials := NewTrials(shop)
		for _, job := range jobs[1:] {
			makespanAt := trials(order, job)
			var best shortest
			for at := range len(order) + 1 {
				makespan := makespanAt(at)
				best.offer(at, makespan)
				if !yield(trialStep(shop, order, job, at, makespan)) {
					return
				}
			}
			order = slices.Insert(order, best.choice, job)
			describeChoice := func() string {
				return fmt.Sprintf("Keep %s in place %d, %s (%s): makespan %s.",
					in.JobName(job), best.choice+1, best.reason(), names(shop, order), in.FormatTime(best.makespan))
			}
			if !yield(Step{Job: job, Text: describeChoice, Sequence: inPresentOrder}) {
				return
			}
		}
	}
}

// trialStep shows an order with a job put in at a place.
func trialStep(shop *general.Shop, order []int, job, at int, makespan int64) Step {
	tried := func() []int { return slices.Insert(slices.Clone(order), at, job) }
	text := func() string {
		return fmt.Sprintf("Try %s in place %d (%s): makespan %s.",
			shop.Instance.JobName(job), at+1, names(shop, tried()), shop.Instance.FormatTime(makespan))
	}
	return Step{Job: job, Text: text, Sequence: func() graph.Sequence { return InOrder(shop, tried()) }}
}

// Trials prepares to tell the makespan of an order with a job put in at any place.
type Trials func(order []int, job int) func(at int) int64

// NewTrials returns the quickest kind that a flow shop allows.
func NewTrials(shop *general.Shop) Trials {
	others := shop.Parts
	others.Kind = instances.Plain
	if others.ClassicTimes() && !slices.Contains(shop.Duration[1:], 0) {
		if shop.Kind == instances.NoWait {
			return noWaitTrials(shop)
		}
		return taillardTrials(shop)
	}
	floor := shop.NewFloor()
	return func(order []int, job int) func(int) int64 {
		return func(at int) (makespan int64) {
			floor.Reset()
			for _, op := range InOrder(shop, order[:at], []int{job}, order[at:]) {
				floor.Place(op, shop.Choices[op][0])
				makespan = max(makespan, floor.Ends[op])
			}
			return makespan
		}
	}
}

// taillardTrials joins the heads of the jobs before a place to the tails of those
// after it, so that all places together cost as much as one.
func taillardTrials(shop *general.Shop) Trials {
	stages := shop.Ops() / shop.Jobs()
	heads, tails := make([]int64, shop.Ops()+stages), make([]int64, shop.Ops()+stages)
	row := func(table []int64, i int) []int64 { return table[i*stages:][:stages] }
	return func(order []int, job int) func(int) int64 {
		clear(row(tails, len(order)))
		for i := range order {
			var head, tail int64
			back := len(order) - 1 - i
			for stage := range stages {
				head = max(head, row(heads, i)[stage]) + durations(shop, order[i])[stage]
				last := stages - 1 - stage
				tail = max(tail, row(tails, back+1)[last]) + durations(shop, order[back])[last]
				row(heads, i+1)[stage], row(tails, back)[last] = head, tail
			}
		}
		return func(at int) (makespan int64) {
			var end int64
			for stage, duration := range durations(shop, job) {
				end = max(end, row(heads, at)[stage]) + duration
				makespan = max(makespan, end+row(tails, at)[stage])
			}
			return makespan
		}
	}
}

// noWaitTrials adds up the gaps between neighbours, of which a job that is put in
// changes only one.
func noWaitTrials(shop *general.Shop) Trials {
	return func(order []int, job int) func(int) int64 {
		// The order begins and ends with a job that takes no time.
		rows := slices.Repeat([][]int64{make([]int64, shop.Ops()/shop.Jobs())}, len(order)+2)
		for i, other := range order {
			rows[i+1] = durations(shop, other)
		}
		var makespan int64
		for i := range len(order) + 1 {
			makespan += gap(rows[i], rows[i+1])
		}
		return func(at int) int64 {
			before, own, after := rows[at], durations(shop, job), rows[at+1]
			return makespan - gap(before, after) + gap(before, own) + gap(own, after)
		}
	}
}

// gap is the time between the starts of two neighbours that never wait, given their durations.
func gap(first, second []int64) (gap int64) {
	var leaves, arrives int64
	for stage := range first {
		leaves += first[stage]
		gap = max(gap, leaves-arrives)
		arrives += second[stage]
	}
	return gap
}
