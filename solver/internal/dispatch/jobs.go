package dispatch

import "shoplab/solver/internal/graph"

// queueJobs is for a shop with one order, where the choice is the next job. A job's first
// operation stands for it in the first machine's queue, with the job's total time. That it may
// have to be held back, so as not to wait later, does not keep it from competing.
// A job that takes no time is sent at once.
func (d *dispatcher) queueJobs(yield func(Choice) bool) bool {
	for job, first := range d.shop.First[:d.shop.Jobs()] {
		total := d.shop.Duration[first] + d.tails[first]
		d.arrivals[first], d.tails[first] = d.shop.Release[job], 0
		if total > 0 {
			d.queues[d.shop.Machine[first]].add(first, total)
			d.updateHorizons(first)
		} else if !d.send(first, yield) {
			return false
		}
	}
	return true
}

// send places a job's operations from op on, and reports whether to go on.
func (d *dispatcher) send(op graph.Op, yield func(Choice) bool) bool {
	for ; op != graph.None; op = d.shop.JobSucc[op] {
		if !d.placeAlone(op, yield) {
			return false
		}
	}
	return true
}
