// Package igjobs is iterated greedy for job shops under the objectives that are sums.
//
// Under a sum, a schedule's value is mostly decided by which jobs go first and which are given up. To revise
// that, a job has to move on all its machines at once, and fit the gaps on each. So every step moves whole jobs.
//
//   - An insertion (insert.go) puts a job into the others' machine orders where it costs least. It is a dynamic
//     programme along the job's route, and prices each place by the latest starts of the others (latest.go).
//   - A walk (walk.go) takes a few jobs out, inserts them again, and accepts the outcome as annealing would.
//   - A population (population.go) keeps the best schedules of the walks, as long as they differ. Each new walk
//     starts with some jobs timed as in one of them, and the rest as in another.
//
// Solve (solve.go) runs the walks side by side.
package igjobs
