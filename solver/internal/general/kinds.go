package general

import "slices"

// InJob stands for the machine in a [Move] of an open shop that changes the order of
// a job. After is then an operation of that job, or None.
const InJob = NoMachine - 1

// InBoth is InJob for a swap of two operations that are neighbours on their machine too,
// and so must change places there as well. After is the second of them.
const InBoth = InJob - 1

// ChangesRoute reports whether the move changes the order of a job.
func (m Move) ChangesRoute() bool { return m.Machine <= InJob }

func (g *Graph) open() bool { return g.firstIn != nil }

// JobPred returns the operation before op in its job's present order, or None.
func (g *Graph) JobPred(op Op) Op { return g.nodes[op].jobPred }

// JobSucc returns the operation after op in its job's present order, or None.
func (g *Graph) JobSucc(op Op) Op { return g.nodes[op].jobSucc }

// First returns the operation with which a job begins.
func (g *Graph) First(job int) Op {
	if g.open() {
		return g.firstIn[job]
	}
	return g.Shop.First[job]
}

// swapInJob returns the move that takes an operation behind its job successor.
func (g *Graph) swapInJob(first Op) Move { return Move{first, InJob, g.nodes[first].jobSucc} }

// loadRoutes lets the jobs of an open shop follow the sequence.
func (g *Graph) loadRoutes() {
	if g.firstIn == nil {
		g.firstIn = make([]Op, len(g.last))
	}
	clear(g.last)
	for _, op := range g.order {
		job := g.Shop.Job[op]
		g.joinInJob(job, g.last[job], op)
		g.joinInJob(job, op, None)
	}
}

func (g *Graph) putInJob(op, after Op) {
	job := g.Shop.Job[op]
	g.joinInJob(job, g.nodes[op].jobPred, g.nodes[op].jobSucc)
	succ := g.firstIn[job]
	if after != None {
		succ = g.nodes[after].jobSucc
	}
	g.joinInJob(job, after, op)
	g.joinInJob(job, op, succ)
}

// joinInJob makes b the successor of a in a job. Either may be None.
func (g *Graph) joinInJob(job int32, a, b Op) {
	if a == None {
		g.firstIn[job] = b
	} else {
		g.nodes[a].jobSucc = b
	}
	if b == None {
		g.last[job] = a
	} else {
		g.nodes[b].jobPred = a
	}
}

// holdBack releases each job of a no-wait shop when it starts, which gives all its times.
func (g *Graph) holdBack(solution Solution) {
	starts := g.Shop.Time(solution).Starts
	g.release = make([]int64, len(g.last))
	for job := range g.release {
		g.release[job] = starts[g.Shop.First[job]]
	}
}

// routesValue is the value in an open shop, whose jobs' last operations the graph knows.
func (g *Graph) routesValue() (value int64) {
	s := g.Shop
	if !s.sum {
		value = NoCost
	}
	for job, last := range g.last {
		if cost := s.Cost(job, g.end[last]); s.sum {
			value += cost
		} else {
			value = max(value, cost)
		}
	}
	return value
}

// openValue is Value where any operation may be its job's last.
func (s *Shop) openValue(ends []int64) (value int64) {
	if !s.sum {
		value = NoCost
	}
	for job, next := range s.First[1:] {
		if cost := s.Cost(job, slices.Max(ends[s.First[job]:next])); s.sum {
			value += cost
		} else {
			value = max(value, cost)
		}
	}
	return value
}
