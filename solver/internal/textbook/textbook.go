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
	Job  int
	Text func() string
	// Sequence has the jobs that are scheduled by now, and all of them at the last step.
	Sequence func() graph.Sequence
}

// An Algorithm yields at least one step for a shop that suits it.
type Algorithm func(*general.Shop) iter.Seq[Step]

// inOrder sends whole jobs through the shop, one after the other.
func inOrder(shop *general.Shop, orders ...[]int) (sequence graph.Sequence) {
	for _, order := range orders {
		for _, job := range order {
			for op := shop.First[job]; op != graph.None; op = shop.JobSucc[op] {
				sequence = append(sequence, op)
			}
		}
	}
	return sequence
}

// namedJobs is how many names a line of text has room for.
const namedJobs = 8

func names(shop *general.Shop, jobs []int) string {
	if len(jobs) == 0 {
		return "none"
	}
	var list []string
	for _, job := range jobs[:min(len(jobs), namedJobs)] {
		list = append(list, shop.Instance.JobName(job))
	}
	if len(jobs) > namedJobs {
		list = append(list, fmt.Sprintf("%d more", len(jobs)-namedJobs))
	}
	return strings.Join(list, ", ")
}

func allJobs(shop *general.Shop) []int {
	jobs := make([]int, shop.Jobs())
	for job := range jobs {
		jobs[job] = job
	}
	return jobs
}
