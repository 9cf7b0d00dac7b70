package dispatch

import (
	"context"
	"slices"

	"shoplab/internal/pause"
	"shoplab/solver/internal/graph"
)

// runByJobs is for a shop with one order, where the choice is the next job. A job's first
// operation stands for it in the first machine's queue, with the job's total time.
func (d *dispatcher) runByJobs(ctx context.Context, yield func(Choice) bool) {
	queue, goOn := d.queueJobs(yield)
	if !goOn {
		return
	}
	for len(queue) > 0 && pause.Err(ctx) == nil {
		set, horizon := d.findJobs(queue)
		op := d.choose(set)
		start := d.floor.Place(op, d.shop.Choices[op][0])
		choice := Choice{Op: op, Machine: set.machine, Start: start, Horizon: horizon, CompetedFor: set.machine, lister: d}
		if !yield(choice) || !d.send(d.shop.JobSucc[op], yield) {
			return
		}
		queue = slices.DeleteFunc(queue, func(q queuedOperation) bool { return q.op == op })
	}
	for _, queued := range queue {
		if !d.send(queued.op, yield) {
			return
		}
	}
}

// queueJobs lets the jobs wait, and sends those that take no time.
func (d *dispatcher) queueJobs(yield func(Choice) bool) (queue []queuedOperation, goOn bool) {
	for job, first := range d.shop.First[:d.shop.Jobs()] {
		if total := d.shop.Duration[first] + d.tails[first]; total > 0 {
			queue = append(queue, queuedOperation{first, d.shop.Release[job], total})
		} else if !d.send(first, yield) {
			return nil, false
		}
	}
	clear(d.tails)
	return queue, true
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

// findJobs is findCandidates for whole jobs. That a job may have to be held back, so as
// not to wait later, does not keep it from competing.
func (d *dispatcher) findJobs(queue []queuedOperation) (set candidateSet, horizon int64) {
	set = candidateSet{machine: d.shop.Machine[queue[0].op], time: never}
	free, earliestEnd := d.floor.Free[set.machine], int64(never)
	for _, q := range queue {
		begin, own := max(q.arrival, free), d.shop.Choices[q.op][0]
		set.time = min(set.time, begin)
		earliestEnd = min(earliestEnd, begin+d.floor.Setup(q.op, own)+own.Duration)
	}
	horizon, latestBegin := set.time, set.time
	if d.Active {
		horizon, latestBegin = earliestEnd, max(earliestEnd-1, set.time)
	}
	d.candidates = d.candidates[:0]
	for _, q := range queue {
		if q.arrival <= latestBegin {
			start := d.floor.Start(q.op, d.shop.Choices[q.op][0])
			d.candidates = append(d.candidates, Candidate{Op: q.op, Start: start, Priority: Priority{Value: q.duration}})
			set.meanDuration += float64(q.duration)
			set.meanSetup += float64(d.floor.Setup(q.op, q.on(set.machine)))
		}
	}
	set.meanDuration /= float64(len(d.candidates))
	set.meanSetup /= float64(len(d.candidates))
	return set, horizon
}
