package exact

import (
	"slices"

	"shoplab/instances"
	"shoplab/solver/internal/lcg"
	"shoplab/solver/internal/ratio"
)

// A queue adds to a sum what jobs cost by waiting for each other at one machine.
// If they all arrived at once, Smith's rule would give their least weighted sum of
// ends, and tardiness is at least lateness.
type queue struct {
	*sum
	operations []queuedOperation // in the order of Smith's rule
	chosen     []*queuedOperation
	because    []lcg.Lit
}

// A queuedOperation is a job's last task on the machine.
type queuedOperation struct {
	task
	job    int
	weight int64
	due    int64 // the job's, less the work after this task
	from   int64 // its head, or −1 if it may be elsewhere
}

func addQueue(s *sum, tasks []task) {
	q, shop := &queue{sum: s}, s.shop
	for i, t := range tasks {
		job := int(shop.Job[t.op])
		jobComesBack := i+1 < len(tasks) && shop.Job[tasks[i+1].op] == shop.Job[t.op]
		if jobComesBack || shop.Cost(job, s.horizon) == 0 {
			continue
		}
		o := queuedOperation{task: t, job: job, weight: shop.Weight[job], due: shop.Due[job]}
		for op := shop.Last(job); op > t.op && shop.Kind != instances.Open; op-- {
			o.due -= shop.Duration[op]
		}
		q.operations = append(q.operations, o)
	}
	if len(q.operations) < 3 || shop.Objective.Term() == instances.LateTerm {
		return
	}
	slices.SortStableFunc(q.operations, func(a, b queuedOperation) int {
		return ratio.Compare(a.length, a.weight, b.length, b.weight)
	})
	var sides []lcg.Side
	for _, o := range q.operations {
		sides = append(sides, o.head.side)
	}
	s.AddPropagator(q, lcg.Expensive, sides...)
}

func (q *queue) Propagate() bool {
	spare := q.readCosts()
	for i := range q.operations {
		o := &q.operations[i]
		o.from = -1
		if q.Holds(o.present) {
			o.from = q.Min(o.head.side) + o.head.offset
		}
	}
	for i := range q.operations {
		if from := q.operations[i].from; from >= 0 {
			if gain := q.choose(from); gain > spare {
				return q.fail(from, gain-spare-1)
			}
		}
	}
	return true
}

// choose picks operations that begin no earlier than from, and returns how much more
// they cost in a row than their present ends say.
func (q *queue) choose(from int64) (gain int64) {
	var behind int64 // the weight that may yet be chosen
	for i := range q.operations {
		if o := &q.operations[i]; o.from >= from {
			behind += o.weight
		}
	}
	q.chosen = q.chosen[:0]
	q.Work += int64(3 * len(q.operations))
	end := from
	for i := range q.operations {
		o := &q.operations[i]
		if o.from < from {
			continue
		}
		behind -= o.weight
		if more := o.weight*(end+o.length-o.due) - q.costs[o.job]; more+o.length*behind > 0 {
			q.chosen, gain, end = append(q.chosen, o), gain+more, end+o.length
		}
	}
	return gain
}

func (q *queue) fail(from, excess int64) bool {
	var weight int64
	for _, o := range q.chosen {
		weight, q.costs[o.job] = weight+o.weight, 0
	}
	q.because, excess = q.appendEnds(q.because[:0], excess)
	for _, o := range q.chosen {
		q.because = append(q.because, q.AtLeast(o.head.side, max(from-excess/weight, 0)-o.head.offset), o.present)
	}
	return q.Conclude(q.Not(lcg.True), q.because, 0)
}
