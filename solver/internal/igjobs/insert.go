package igjobs

import "slices"

// mostLabels is how many ways to place a job's first operations are followed up.
const mostLabels = 4

// A label is a way to place a job's operations up to one of them.
type label struct {
	pred, succ op    // that operation's neighbours on its machine
	end        int64 // and its end
	cost       int64 // of the delays to other jobs
	parent     int32 // the label of the operation before
	delays     int32 // where its delays begin in inserter.delays
}

// An inserter finds the cheapest way for a job through the orders of the others.
//
// Its costs can be too low, as it overlooks that the job may have to wait for an operation that it has
// itself delayed. It closes no cycle, as it only passes operations that end after the job has arrived.
type inserter struct {
	*schedule
	latest *latestStarts
	labels []label
	delays []int64 // a row of columns for each label that delays more than its parent
	// front has the labels of one operation that no other beats on both counts, by rising end and falling cost.
	front []label
}

// insert puts a job back and times the schedule, unless the value is sure to pass the limit.
func (in *inserter) insert(job int, limit int64) bool {
	in.latest.fill(in.schedule)
	in.labels = append(in.labels[:0], label{})
	in.delays = append(in.delays[:0], make([]int64, in.latest.columns)...)
	parents, workLeft := 0, in.shop.Instance.JobTime(job)
	for o := in.shop.First[job]; o <= in.shop.Last(job); o++ {
		workLeft -= in.nodes[o].duration
		total := func(l label) int64 { return l.cost + in.shop.Cost(job, l.end+workLeft) }
		in.extend(o, parents, total, limit-in.value)
		if len(in.front) == 0 {
			return false
		}
		in.narrow(total)
		parents = len(in.labels)
		in.keepFront()
	}
	in.follow(job, in.cheapest(job))
	in.time()
	return true
}

// extend makes the front of an operation from the labels of the one before, which begin at parents.
func (in *inserter) extend(o op, parents int, total func(label) int64, limit int64) {
	in.front = in.front[:0]
	n, done, next := &in.nodes[o], none, in.firstRival(o)
	for i := parents; i < len(in.labels); i++ {
		parent := in.labels[i]
		arrival := max(parent.end, n.release)
		for next != none && in.end[next] <= arrival {
			done, next = next, in.nodes[next].machineSucc
		}
		for pred, succ := done, next; ; pred, succ = succ, in.nodes[succ].machineSucc {
			l := label{pred, succ, max(arrival, in.end[pred]) + n.duration, parent.cost, int32(i), parent.delays}
			if total(l) > limit {
				break
			}
			if l.end > in.latest.least[succ] {
				l.cost = in.latest.price(in.delays[l.delays:], succ, l.end)
			}
			if total(l) <= limit {
				in.offer(l)
			}
			if l.cost == parent.cost {
				break // a later place cannot be cheaper
			}
		}
	}
}

// offer adds a label to the front unless one there beats it, and drops those that it beats.
func (in *inserter) offer(l label) {
	from := 0
	for ; from < len(in.front) && in.front[from].end <= l.end; from++ {
		if in.front[from].cost <= l.cost {
			return
		}
	}
	if from > 0 && in.front[from-1].end == l.end {
		from--
	}
	to := from
	for to < len(in.front) && in.front[to].cost >= l.cost {
		to++
	}
	if from == len(in.front) {
		in.front = append(in.front, l)
	} else {
		in.front = slices.Replace(in.front, from, to, l)
	}
}

// narrow drops the dearest labels of a front that is too wide, but not the one that delays others least.
func (in *inserter) narrow(total func(label) int64) {
	for len(in.front) > mostLabels {
		dearest := 0
		for i, l := range in.front[:len(in.front)-1] {
			if total(l) > total(in.front[dearest]) {
				dearest = i
			}
		}
		in.front = slices.Delete(in.front, dearest, dearest+1)
	}
}

// keepFront adds the front to the labels, and works out their delays.
func (in *inserter) keepFront() {
	for _, l := range in.front {
		if l.cost > in.labels[l.parent].cost {
			inherited := in.delays[l.delays:][:in.latest.columns]
			l.delays, in.delays = int32(len(in.delays)), append(in.delays, inherited...)
			in.latest.delay(in.delays[l.delays:], l.succ, l.end)
		}
		in.labels = append(in.labels, l)
	}
}

// cheapest returns the best label of a job's last operation.
func (in *inserter) cheapest(job int) label {
	best := in.front[0]
	for _, l := range in.front[1:] {
		if l.cost+in.shop.Cost(job, l.end) < best.cost+in.shop.Cost(job, best.end) {
			best = l
		}
	}
	return best
}

// follow links a job's operations where a label and its parents say. A job that only counts as late goes last.
func (in *inserter) follow(job int, l label) {
	givenUp := countsLateJobs(in.shop) && l.end > in.shop.Due[job]
	for o := in.shop.Last(job); o >= in.shop.First[job]; o-- {
		for givenUp && l.succ != none && int(in.shop.Job[l.succ]) != job {
			l.pred, l.succ = l.succ, in.nodes[l.succ].machineSucc
		}
		in.link(o, l.pred)
		l = in.labels[l.parent]
	}
	in.out[job] = false
}
