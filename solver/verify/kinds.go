package verify

import (
	"fmt"
	"slices"

	"shoplab/instances"
)

// findRoutes finds, for each operation of an open shop that takes time, the one of
// its job that starts before it and ends last.
func (c *checker) findRoutes() {
	if c.in.Kind != instances.Open {
		return
	}
	for j, row := range c.starts {
		var route []booking
		for step := range row {
			if op := (instances.Op{Job: j, Step: step}); c.in.Operation(op).Duration > 0 {
				route = append(route, booking{op, c.start(op), c.end(op)})
			}
		}
		slices.SortFunc(route, byStart)
		before := slices.Repeat([]int{-1}, len(row))
		for i, last := 1, 0; i < len(route); i++ {
			before[route[i].op.Step] = route[last].op.Step
			if route[i].end > route[last].end {
				last = i
			}
		}
		c.before = append(c.before, before)
	}
}

// previous returns the operation of its own job that op must wait for, if there is one.
func (c *checker) previous(op instances.Op) (previous instances.Op, follows bool) {
	previous = instances.Op{Job: op.Job, Step: op.Step - 1}
	if c.before != nil {
		previous.Step = c.before[op.Job][op.Step]
	}
	return previous, previous.Step >= 0
}

func (c *checker) checkKind() {
	switch c.in.Kind {
	case instances.Permutation:
		c.checkOneOrder()
	case instances.NoWait:
		c.checkNoWait()
	default:
	}
}

func (c *checker) checkNoWait() {
	for j, row := range c.starts {
		for step := 1; step < len(row); step++ {
			op, previous := instances.Op{Job: j, Step: step}, instances.Op{Job: j, Step: step - 1}
			if c.start(op) > c.end(previous) {
				c.add(Waiting, func() string {
					return fmt.Sprintf("%s waits from %s to %s between %s and %s, and no job may wait",
						c.in.JobName(j), c.in.FormatTime(c.end(previous)), c.in.FormatTime(c.start(op)),
						c.machineName(previous), c.machineName(op))
				}, previous, op)
			}
		}
	}
}

func (c *checker) machineName(op instances.Op) string {
	return c.in.MachineName(c.in.Operation(op).Machine)
}

// checkOneOrder takes jobs off the fronts of the queues while one is first in all
// that it stands in. If none is, the jobs at the fronts overtake each other.
func (c *checker) checkOneOrder() {
	queues, behind := slices.Clone(c.queues), make([]int, len(c.in.Jobs))
	for _, queue := range queues {
		for _, booked := range queue[min(1, len(queue)):] {
			behind[booked.op.Job]++
		}
	}
	isFree := func(queue []booking) bool { return len(queue) > 0 && behind[queue[0].op.Job] == 0 }
	for at := slices.IndexFunc(queues, isFree); at >= 0; at = slices.IndexFunc(queues, isFree) {
		job := queues[at][0].op.Job
		for m, queue := range queues {
			if len(queue) > 0 && queue[0].op.Job == job {
				queues[m] = queue[1:]
				if len(queue) > 1 {
					behind[queue[1].op.Job]--
				}
			}
		}
	}
	c.nameOvertaking(queues)
}

// nameOvertaking takes the job in front on the first machine, and the one that is ahead of it elsewhere.
func (c *checker) nameOvertaking(queues [][]booking) {
	passed, found := instances.Op{}, false
	for _, stage := range c.in.Jobs[0].Operations {
		if queue := queues[stage.Machine]; len(queue) > 0 && !found {
			passed, found = queue[0].op, true
		}
	}
	for step, stage := range c.in.Jobs[passed.Job].Operations {
		if queue := queues[stage.Machine]; found && stage.Duration > 0 && queue[0].op.Job != passed.Job {
			ahead := queue[0].op
			c.add(Overtaking, func() string {
				return fmt.Sprintf("%s overtakes %s, which is first on %s and behind it on %s; all machines must have one order",
					c.in.JobName(ahead.Job), c.in.JobName(passed.Job), c.machineName(passed), c.machineName(ahead))
			}, ahead, instances.Op{Job: passed.Job, Step: step})
			return
		}
	}
}
