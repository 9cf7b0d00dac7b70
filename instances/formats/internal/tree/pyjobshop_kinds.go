package tree

import (
	"slices"

	"shoplab/instances"
	"shoplab/instances/formats/internal/draft"
)

// pyKind takes the constraints that make a kind of shop, if they cover all of it.
func (r *reader) pyKind(result *draft.Result, constraints *Node, tasks []*pyTask) {
	if links := constraints.Named("end_at_start"); isList(links) {
		followed := map[string]bool{}
		for _, link := range links.Items {
			followed[link.Named("task1").Text] = true
		}
		coversAll := len(followed) == len(tasks)-len(result.Jobs)
		if coversAll && r.Claim(result, instances.NoWait, links.Place()) {
			r.use(links)
		} else {
			r.leaveOut("time lags", links)
		}
	}
	pairs := constraints.Named("same_sequence")
	if isList(pairs) && tieAllMachines(pairs.Items, tasks, len(result.Machines)) &&
		r.Claim(result, instances.Permutation, pairs.Place()) {
		r.use(pairs)
	}
}

// tieAllMachines reports whether the pairs of machines give all machines one order of the jobs.
func tieAllMachines(pairs []*Node, tasks []*pyTask, machines int) bool {
	tied := make([][]int, machines)
	for _, pair := range pairs {
		first, hasFirst := indexIn(pair.Named("machine1"), machines)
		second, hasSecond := indexIn(pair.Named("machine2"), machines)
		firstJobs := jobsInSequence(pair.Named("machine1"), pair.Named("tasks1"), tasks)
		secondJobs := jobsInSequence(pair.Named("machine2"), pair.Named("tasks2"), tasks)
		if !hasFirst || !hasSecond || firstJobs == nil || !slices.Equal(firstJobs, secondJobs) {
			return false
		}
		tied[first], tied[second] = append(tied[first], second), append(tied[second], first)
	}
	reached, seen := []int{0}, map[int]bool{0: true}
	for i := 0; i < len(reached); i++ {
		for _, other := range tied[reached[i]] {
			if !seen[other] {
				seen[other] = true
				reached = append(reached, other)
			}
		}
	}
	return len(reached) == machines
}

// jobsInSequence returns the jobs of a machine's tasks, in the order of the list if there
// is one. It returns nil for a list that has other tasks, or not all.
func jobsInSequence(machine, list *Node, tasks []*pyTask) (jobs []int) {
	var own, listed []int
	for i, task := range tasks {
		if task.modes[0].Machine.Text == machine.Text {
			own = append(own, i)
		}
	}
	for _, number := range list.Items {
		i, _ := indexIn(number, len(tasks))
		listed = append(listed, i)
	}
	if listed == nil {
		listed = own
	}
	if !slices.Equal(slices.Sorted(slices.Values(listed)), own) {
		return nil
	}
	for _, i := range listed {
		jobs = append(jobs, tasks[i].job)
	}
	return jobs
}
