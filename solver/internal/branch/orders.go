package branch

// Under a sum, one machine is a hard problem of its own. It is given up beyond
// this many tasks, or tries.
const (
	mostOrdered = 8
	mostTries   = 500
)

// orders tries out the active orders of one machine.
type orders struct {
	relaxation    *relaxation
	tasks         []task
	least, enough int64
	tries         int
}

// leastExtra returns the extra cost of the best order, or 0 if it gives up or
// finds one that costs no more than enough.
func (o *orders) leastExtra(r *relaxation, tasks []task, enough int64) int64 {
	if len(tasks) > mostOrdered {
		return 0
	}
	*o = orders{relaxation: r, tasks: tasks, least: Unreachable, enough: enough}
	if !o.extend(0, 0, 0) {
		return 0
	}
	return o.least
}

// extend reports whether to go on. done has a bit for each task that is in the order.
func (o *orders) extend(done uint, now, cost int64) bool {
	bound, horizon := cost, int64(Unreachable)
	for i, t := range o.tasks {
		if end := max(now, t.Head) + t.Duration; done>>i&1 == 0 {
			bound, horizon = bound+o.relaxation.extra(t, end), min(horizon, end)
		}
	}
	o.tries++
	if horizon == Unreachable {
		o.least = min(o.least, cost)
	}
	for i, t := range o.tasks {
		mayBeNext := done>>i&1 == 0 && t.Head < horizon
		if !mayBeNext || bound >= o.least {
			continue
		}
		end := max(now, t.Head) + t.Duration
		if !o.extend(done|1<<i, end, cost+o.relaxation.extra(t, end)) {
			return false
		}
	}
	return o.least > o.enough && o.tries < mostTries
}
