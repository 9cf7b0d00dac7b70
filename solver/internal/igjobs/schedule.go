package igjobs

import (
	"shoplab/solver/internal/general"
	"shoplab/solver/internal/graph"
)

type op = general.Op

const none = general.None

// A node holds what the inner loops read about one operation.
type node struct {
	jobPred, jobSucc         op
	machinePred, machineSucc op
	duration                 int64
	release                  int64 // the later of the job's and the machine's
}

// orders are the machines' orders, as linked lists.
type orders struct {
	nodes []node
	first []op   // by machine
	out   []bool // by job: it is in none of the lists
}

func (o *orders) set(other orders) {
	o.nodes = append(o.nodes[:0], other.nodes...)
	o.first = append(o.first[:0], other.first...)
	o.out = append(o.out[:0], other.out...)
}

// A schedule is a disjunctive graph from which whole jobs can be missing. It has its own
// copy of the timing rule, for releases of jobs and machines and operations that take no time.
type schedule struct {
	shop *general.Shop
	orders

	// time works these out, for the jobs that are in.
	sequence graph.Sequence
	end      []int64
	value    int64

	waiting []int32 // by op, in time: how many of its predecessors have no end yet
}

func newSchedule(shop *general.Shop) *schedule {
	size := shop.Ops() + 1
	s := &schedule{
		shop:     shop,
		orders:   orders{make([]node, size), make([]op, shop.Machines()), make([]bool, shop.Jobs())},
		sequence: make(graph.Sequence, size), end: make([]int64, size), waiting: make([]int32, size),
	}
	for o := op(1); int(o) < size; o++ {
		release := shop.Release[shop.Job[o]]
		if shop.NeedsMachine(o) {
			release = max(release, shop.Opens[shop.Machine[o]])
		}
		s.nodes[o] = node{jobPred: shop.JobPred[o], jobSucc: shop.JobSucc[o], duration: shop.Duration[o], release: release}
	}
	return s
}

// load takes the orders from a sequence of all operations.
func (s *schedule) load(sequence graph.Sequence) {
	clear(s.first)
	clear(s.out)
	for i := len(sequence) - 1; i >= 0; i-- {
		s.link(sequence[i], none)
	}
	s.time()
}

// firstRival returns the first operation in the order that o belongs in, or none.
func (s *schedule) firstRival(o op) op {
	if !s.shop.NeedsMachine(o) {
		return none
	}
	return s.first[s.shop.Machine[o]]
}

// successor returns the link that leads on from pred on o's machine, or from the front for none.
func (s *schedule) successor(o, pred op) *op {
	if pred == none {
		return &s.first[s.shop.Machine[o]]
	}
	return &s.nodes[pred].machineSucc
}

// link puts an operation behind pred on its machine, or in front for none.
func (s *schedule) link(o, pred op) {
	if s.shop.NeedsMachine(o) {
		next := s.successor(o, pred)
		s.nodes[o].machinePred, s.nodes[o].machineSucc = pred, *next
		s.nodes[*next].machinePred, *next = o, o
	}
}

// remove takes a job out, which leaves the times out of date.
func (s *schedule) remove(job int) {
	s.out[job] = true
	for o := s.shop.First[job]; o <= s.shop.Last(job); o++ {
		if s.shop.NeedsMachine(o) {
			pred, succ := s.nodes[o].machinePred, s.nodes[o].machineSucc
			*s.successor(o, pred), s.nodes[succ].machinePred = succ, pred
		}
	}
}

// time is Kahn's topological sort, which gives each operation its earliest end on the way.
// An operation is written to the queue in any case, and only counted if it is ready: that saves a branch.
func (s *schedule) time() {
	nodes, end, waiting := s.nodes, s.end[:len(s.nodes)], s.waiting[:len(s.nodes)]
	queue, length := s.sequence[:len(nodes)], int32(0)
	for o := range nodes {
		waiting[o] = count(nodes[o].jobPred != none) + count(nodes[o].machinePred != none)
	}
	waiting[none] = -1
	for job, out := range s.out {
		queue[length] = s.shop.First[job]
		length += count(!out && waiting[queue[length]] == 0)
	}
	for i := int32(0); i < length; i++ {
		o := queue[i]
		n := &nodes[o]
		end[o] = max(end[n.jobPred], end[n.machinePred], n.release) + n.duration
		waiting[n.jobSucc]--
		queue[length] = n.jobSucc
		length += count(waiting[n.jobSucc] == 0)
		waiting[n.machineSucc]--
		queue[length] = n.machineSucc
		length += count(waiting[n.machineSucc] == 0)
	}
	s.sequence, s.value = queue[:length], 0
	for job, out := range s.out {
		if !out {
			s.value += s.shop.Cost(job, end[s.shop.Last(job)])
		}
	}
}

func count(holds bool) int32 {
	if holds {
		return 1
	}
	return 0
}
