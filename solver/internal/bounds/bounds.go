package bounds

import "shoplab/solver/internal/graph"

// Bounds are three lower bounds on the makespan, each with the job or machine
// (from 0, the first of equals) that gives it.
type Bounds struct {
	// LongestJob holds because a job does one operation at a time.
	LongestJob int64
	// BusiestMachine holds because a machine does one operation at a time.
	BusiestMachine int64
	// OneMachine schedules one machine alone, allowing interruptions, where each
	// operation waits for the earlier work of its job (its head) and is followed
	// by the later work (its tail).
	OneMachine int64

	LongestJobAt, BusiestMachineAt, OneMachineAt int
}

// Best returns the highest of the bounds.
func (b Bounds) Best() int64 { return max(b.LongestJob, b.BusiestMachine, b.OneMachine) }

// Compute finds the bounds in O(n log n) time for n operations.
func Compute(shop *graph.Shop) Bounds {
	var b Bounds
	heads, tails := JobHeadsAndTails(shop)
	for job, first := range shop.First[:shop.Jobs()] {
		if length := shop.Duration[first] + tails[first]; length > b.LongestJob {
			b.LongestJob, b.LongestJobAt = length, job
		}
	}
	var jackson Jackson
	var tasks []Task
	for machine, ops := range shop.OnMachine {
		var load int64
		tasks = tasks[:0]
		for _, op := range ops {
			load += shop.Duration[op]
			tasks = append(tasks, Task{Head: heads[op], Duration: shop.Duration[op], Tail: tails[op]})
		}
		if load > b.BusiestMachine {
			b.BusiestMachine, b.BusiestMachineAt = load, machine
		}
		if bound := jackson.Preemptive(tasks); bound > b.OneMachine {
			b.OneMachine, b.OneMachineAt = bound, machine
		}
	}
	return b
}

// JobHeadsAndTails returns, for each operation, the work of its job before it
// and after it.
func JobHeadsAndTails(shop *graph.Shop) (heads, tails []int64) {
	heads, tails = make([]int64, len(shop.Duration)), make([]int64, len(shop.Duration))
	for op, pred := range shop.JobPred {
		heads[op] = heads[pred] + shop.Duration[pred]
	}
	for op := shop.Ops(); op > 0; op-- {
		succ := shop.JobSucc[op]
		tails[op] = tails[succ] + shop.Duration[succ]
	}
	return heads, tails
}
