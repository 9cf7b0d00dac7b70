package levels

import "shoplab/instances"

// Of returns each job's level in a valid shop of one operation a job: 1 if no job
// waits for it, and otherwise one more than the highest of those that do.
func Of(in *instances.Instance) []int {
	successors := make([]int, len(in.Jobs)) // those still without a level
	for job := range in.Jobs {
		for _, before := range in.After(instances.Op{Job: job}) {
			successors[before.Job]++
		}
	}
	levels := make([]int, len(in.Jobs))
	var settled []int
	for job, count := range successors {
		if count == 0 {
			levels[job] = 1
			settled = append(settled, job)
		}
	}
	for next := 0; next < len(settled); next++ {
		job := settled[next]
		for _, before := range in.After(instances.Op{Job: job}) {
			levels[before.Job] = max(levels[before.Job], levels[job]+1)
			successors[before.Job]--
			if successors[before.Job] == 0 {
				settled = append(settled, before.Job)
			}
		}
	}
	return levels
}

// Jobs lists the jobs of each level, from level 1.
func Jobs(levels []int) [][]int {
	var jobs [][]int
	for job, level := range levels {
		for len(jobs) < level {
			jobs = append(jobs, nil)
		}
		jobs[level-1] = append(jobs[level-1], job)
	}
	return jobs
}
