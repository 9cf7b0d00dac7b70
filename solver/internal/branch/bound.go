package branch

import (
	"context"
	"slices"

	"shoplab/internal/pause"
	"shoplab/internal/timing"
	"shoplab/solver/internal/general"
	"shoplab/solver/internal/graph"
)

// A Bound is a way to tell how good a partial schedule could still become. Each
// is at least as strong as the one before it, and takes longer.
type Bound int

// The bounds.
const (
	// SoFar counts only the work that is placed.
	SoFar Bound = iota
	// Jobs lets each job finish as if no other wanted its machines.
	Jobs
	// Preemptive gives one machine at a time its best order, with interruptions.
	Preemptive
	// OneMachine does so without interruptions.
	OneMachine
)

// NoMachine stands for the jobs alone, as the source of a bound.
const NoMachine = -1

// quickTasks on a station are worth bounding although the context has ended.
const quickTasks = 100

// A bounder holds the working memory for bounds.
//
// Its heads are a fast kernel, which relaxes the timing rule: each job runs on alone,
// with its shortest set-ups. That handles releases of jobs and machines, choices,
// set-ups, precedence and operations that need no machine.
type bounder struct {
	shop  *general.Shop
	kind  Bound
	order graph.Sequence // topological
	// lengths go by Op and choice: the duration, and the least set-up there can be.
	lengths [][]int64
	// length is the least of those, and tail what must follow before the job's cost is due.
	length, tail []int64
	stations     []station
	stationOf    []int32 // by Op; -1 for one that need take no machine's time, or does not count

	heads, ends []int64 // by Op: nothing can be earlier
	wakes       []int64 // by machine: when a barred operation could have its turn
	relaxation
}

func newBounder(shop *general.Shop, kind Bound) *bounder {
	size := len(shop.Duration)
	b := &bounder{
		shop: shop, kind: kind, order: shop.InOrder(), lengths: leastLengths(shop),
		length: make([]int64, size),
		heads:  make([]int64, size), ends: make([]int64, size), wakes: make([]int64, shop.Machines()),
	}
	for op := 1; op < size; op++ {
		b.length[op] = slices.Min(b.lengths[op])
	}
	b.stations, b.stationOf = stationsOf(shop)
	b.findTails()
	b.relaxation.shop = shop
	return b
}

// findTails charges a delay, under a sum, to the operation's own job alone, so that
// none is counted twice. Under a maximum it follows the links to any job that counts.
func (b *bounder) findTails() {
	shop := b.shop
	// An exit is the longest path to the end of such a job, less its due date.
	exit := slices.Repeat([]int64{general.NoCost}, len(b.length))
	b.tail = make([]int64, len(b.length))
	for _, op := range slices.Backward(b.order) {
		job, succ := shop.Job[op], shop.JobSucc[op]
		exit[op] = b.length[succ] + exit[succ]
		if succ == general.None && shop.Weight[job] > 0 {
			exit[op] = -shop.Due[job]
		}
		if !shop.Objective.Sum() {
			for _, other := range shop.OtherSuccs(op) {
				exit[op] = max(exit[op], b.length[other]+exit[other])
			}
		}
		b.tail[op] = exit[op] + shop.Due[job]
		if exit[op] < general.NoCost/2 {
			b.stationOf[op] = -1
		}
	}
}

// of returns a value that no completion of p can beat, and a machine that shows it.
// It may be a weaker one if ctx ends.
func (b *bounder) of(ctx context.Context, p *Partial) (bound int64, machine int32) {
	if b.kind == SoFar {
		return b.soFar(p), NoMachine
	}
	if !b.runJobsOn(p) {
		return Unreachable, NoMachine
	}
	alone := b.shop.Value(b.ends)
	bound, machine = alone, NoMachine
	if b.kind == Jobs {
		return bound, machine
	}
	b.fillStations(p)
	for i := range b.stations {
		s := &b.stations[i]
		if len(s.tasks) > quickTasks && pause.Err(ctx) != nil {
			break
		}
		if len(s.tasks) > 1 {
			if value := b.relax(ctx, s, p.floor.Free, alone, bound, b.kind == OneMachine); value > bound {
				bound, machine = value, s.machines[0]
			}
		}
	}
	return bound, machine
}

// runJobsOn finds the heads and ends, and reports whether every job can finish.
func (b *bounder) runJobsOn(p *Partial) bool {
	clear(b.wakes)
	b.findHeads(p)
	if len(p.barred) == 0 {
		return true
	}
	b.findWakes(p)
	return b.findHeads(p)
}

func (b *bounder) soFar(p *Partial) int64 {
	for job, next := range p.next {
		last := b.shop.Last(job)
		b.ends[last] = p.floor.Ends[last]
		if next != general.None {
			b.ends[last] = max(b.shop.Release[job], p.floor.Ends[b.shop.JobPred[next]])
		}
	}
	return b.shop.Value(b.ends)
}

// findHeads runs each job on from where it stands, and reports whether all can.
func (b *bounder) findHeads(p *Partial) bool {
	copy(b.ends, p.floor.Ends)
	for _, op := range b.order {
		if p.isPlaced(op) {
			continue
		}
		arrival := b.shop.Timing.Arrival(op, b.ends)
		head, end := int64(Unreachable), int64(Unreachable)
		for i, choice := range b.shop.Choices[op] {
			if begin := b.begin(p, candidate{op, choice}, arrival); begin != Unreachable {
				head, end = min(head, begin), min(end, begin+b.lengths[op][i])
			}
		}
		if end == Unreachable {
			return false
		}
		b.heads[op], b.ends[op] = head, end
	}
	return true
}

// begin is the timing rule's, but a barred candidate must let another go first.
func (b *bounder) begin(p *Partial, c candidate, arrival int64) int64 {
	if c.Machine == general.NoMachine {
		return arrival
	}
	free := p.floor.Free[c.Machine]
	if len(p.barred) > 0 && p.isBarred(c) {
		if !c.NeedsMachine() {
			return Unreachable
		}
		free = max(free, b.wakes[c.Machine])
	}
	return timing.Begin(c.Choice, arrival, free)
}

// findWakes finds the earliest end on each machine of an operation that is not barred.
func (b *bounder) findWakes(p *Partial) {
	for machine := range b.wakes {
		b.wakes[machine] = Unreachable
	}
	for _, op := range p.next {
		for ; op != general.None; op = b.shop.JobSucc[op] {
			for i, choice := range b.shop.Choices[op] {
				if choice.NeedsMachine() && !p.isBarred(candidate{op, choice}) {
					begin := timing.Begin(choice, b.heads[op], p.floor.Free[choice.Machine])
					b.wakes[choice.Machine] = min(b.wakes[choice.Machine], begin+b.lengths[op][i])
				}
			}
		}
	}
}

func (b *bounder) fillStations(p *Partial) {
	for i := range b.stations {
		b.stations[i].tasks = b.stations[i].tasks[:0]
	}
	for job, op := range p.next {
		for ; op != general.None; op = b.shop.JobSucc[op] {
			if at := b.stationOf[op]; at >= 0 {
				b.stations[at].add(op, job, b.heads[op], b.length[op], b.tail[op], b.ends[b.shop.Last(job)])
			}
		}
	}
}
