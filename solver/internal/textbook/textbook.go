package textbook

import (
	"fmt"
	"iter"
	"strings"

	"shoplab/solver/internal/general"
	"shoplab/solver/internal/graph"
)

// A Step is one line of a worked exercise. Its functions are valid until the next
// step, and cost nothing unless they are called.
type Step struct {
	// Job is the one that the step is about, or -1.
	Job int
	// Op, unless None, is the one of its operations that the step is about.
	Op   graph.Op
	Text func() string
	// Sequence has the jobs that are scheduled by now, and all of them at the last step.
	Sequence func() graph.Sequence
	// Board, unless nil, says what to show. Otherwise that is the Sequence, from time 0.
	Board func() Board
}

// A Board is the picture of a step.
type Board struct {
	Placed []Bar
	// Rivals lost to the step's job, and stand where they would have gone.
	Rivals []Bar
	// Marked are the jobs that a step without a choice speaks of.
	Marked []int
}

// A Bar is an operation in its place.
type Bar struct {
	Op      graph.Op
	Machine int32
	Start   int64
}

func sequenceOf(bars []Bar) (sequence graph.Sequence) {
	for _, bar := range bars {
		sequence = append(sequence, bar.Op)
	}
	return sequence
}

// An Algorithm yields at least one step for a shop that suits it.
type Algorithm func(*general.Shop) iter.Seq[Step]

// InOrder sends whole jobs through the shop, one after the other.
func InOrder(shop *general.Shop, orders ...[]int) (sequence graph.Sequence) {
	for _, order := range orders {
		for _, job := range order {
			for op := shop.First[job]; op != graph.None; op = shop.JobSucc[op] {
				sequence = append(sequence, op)
			}
		}
	}
	return sequence
}

// noJobs is the Sequence of a step that only works figures out.
func noJobs() graph.Sequence { return nil }

// durations lists a job's, step by step.
func durations(shop *general.Shop, job int) []int64 {
	return shop.Duration[shop.First[job]:shop.First[job+1]]
}

// A line of text has room for so many names of jobs, or so many with a figure each.
const namedJobs, namedRivals = 8, 4

func names(shop *general.Shop, jobs []int) string {
	if len(jobs) == 0 {
		return "none"
	}
	return firstOf(len(jobs), namedJobs, func(i int) string { return shop.Instance.JobName(jobs[i]) })
}

// firstOf joins at most so many of count items, and says how many more there are.
func firstOf(count, most int, item func(int) string) string {
	var list []string
	for i := range min(count, most) {
		list = append(list, item(i))
	}
	if count > most {
		list = append(list, fmt.Sprintf("%d more", count-most))
	}
	return strings.Join(list, ", ")
}

func jobName(shop *general.Shop, op graph.Op) string { return shop.Instance.JobName(int(shop.Job[op])) }

func allJobs(shop *general.Shop) []int {
	jobs := make([]int, shop.Jobs())
	for job := range jobs {
		jobs[job] = job
	}
	return jobs
}
