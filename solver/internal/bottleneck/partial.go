package bottleneck

import (
	"slices"

	"shoplab/instances"
	"shoplab/internal/timing"
	"shoplab/solver/internal/bounds"
	"shoplab/solver/internal/general"
	"shoplab/solver/internal/graph"
	"shoplab/solver/internal/minheap"
)

// partial is the disjunctive graph with only some machines oriented.
type partial struct {
	shop               *general.Shop
	successors         [][]graph.Op // by Op, apart from those on machines
	orders             [][]graph.Op // by machine; nil while it is open
	machPred, machSucc []graph.Op
	// A job's delivery follows its end. With deliveries of offset less the due date,
	// the longest path is the maximum lateness plus offset.
	deliveries []int64 // by Op
	offset     int64

	// These follow the arcs, as of the last call of measure.
	topological        graph.Sequence
	heads, ends, tails []int64
	makespan           int64

	waiting []int32 // predecessors that the sort has yet to reach
	rank    []int64 // in the order that fix is given
	work    int64   // operations visited so far
}

func newPartial(shop *general.Shop) *partial {
	size := len(shop.Duration)
	p := &partial{
		shop:       shop,
		successors: shop.Timing.Successors(),
		orders:     make([][]graph.Op, len(shop.OnMachine)),
		machPred:   make([]graph.Op, size),
		machSucc:   make([]graph.Op, size),
		deliveries: make([]int64, size),
		heads:      make([]int64, size),
		ends:       make([]int64, size),
		tails:      make([]int64, size),
		waiting:    make([]int32, size),
		rank:       make([]int64, size),
	}
	if shop.Objective == instances.Lateness {
		p.readDueDates()
	}
	p.sort(nil)
	p.measure()
	return p
}

func (p *partial) readDueDates() {
	shop := p.shop
	// Leaving room for a whole schedule keeps jobs without a due date off the longest path.
	p.offset = slices.Max(shop.Due) + shop.Instance.Horizon()
	for job, due := range shop.Due {
		p.deliveries[shop.Last(job)] = shop.Weight[job] * (p.offset - due)
	}
}

// open removes a machine's arcs. The topological order stays valid.
func (p *partial) open(machine int) {
	for _, op := range p.orders[machine] {
		p.machPred[op], p.machSucc[op] = graph.None, graph.None
	}
	p.orders[machine] = nil
	p.measure()
}

// fix orients an open machine in the wanted order. The one-machine problem knows
// nothing of paths between its operations, so that order may close a cycle: then
// an operation is put off until all those that lead to it have had their turn.
func (p *partial) fix(machine int, wanted []graph.Op) {
	order := p.sort(wanted)
	p.link(order)
	p.orders[machine] = order
	p.measure()
}

func (p *partial) link(order []graph.Op) {
	for i := 1; i < len(order); i++ {
		p.machSucc[order[i-1]], p.machPred[order[i]] = order[i], order[i-1]
	}
}

// sort finds a topological order in which the wanted operations come as late, and
// as nearly in their order, as the arcs allow. It returns their actual order.
func (p *partial) sort(wanted []graph.Op) (order []graph.Op) {
	clear(p.rank)
	for i, op := range wanted {
		p.rank[op] = int64(i + 1)
	}
	var held minheap.Heap
	p.topological = p.topological[:0]
	release := func(op graph.Op) {
		p.waiting[op]--
		if op == graph.None || p.waiting[op] > 0 {
			return
		}
		if p.rank[op] > 0 {
			held.Push(p.rank[op], op)
		} else {
			p.topological = append(p.topological, op)
		}
	}
	for op := range p.waiting {
		p.waiting[op] = 1 + int32(len(p.shop.Timing.Predecessors(graph.Op(op)))) + min(p.machPred[op], 1)
		release(graph.Op(op))
	}
	for i := range p.shop.Ops() {
		if i == len(p.topological) {
			op := held.Pop().Item
			p.topological, order = append(p.topological, op), append(order, op)
		}
		op := p.topological[i]
		for _, successor := range p.successors[op] {
			release(successor)
		}
		release(p.machSucc[op])
	}
	return order
}

// measure works out the heads by the timing rule, and the tails along the same arcs.
func (p *partial) measure() {
	rule, machines, durations := p.shop.Timing, p.shop.Machine, p.shop.Duration
	heads, ends, tails, machPred := p.heads, p.ends, p.tails, p.machPred
	var makespan int64
	for _, op := range p.topological {
		choice := timing.Choice{Machine: machines[op], Duration: durations[op]}
		head := timing.BeginOn(choice, max(rule.Arrival(op, ends), ends[machPred[op]]), rule.Opens)
		heads[op], ends[op] = head, head+choice.Duration
		makespan = max(makespan, head+choice.Duration+p.deliveries[op])
	}
	for _, op := range slices.Backward(p.topological) {
		next := p.machSucc[op]
		tail := max(tails[next]+durations[next], p.deliveries[op])
		for _, successor := range p.successors[op] {
			tail = max(tail, tails[successor]+durations[successor])
		}
		tails[op] = tail
	}
	p.makespan = makespan
	p.work += int64(len(p.topological))
}

// tasks returns an open machine's one-machine problem.
func (p *partial) tasks(machine int) []bounds.Task {
	tasks := make([]bounds.Task, len(p.shop.OnMachine[machine]))
	for i, op := range p.shop.OnMachine[machine] {
		tasks[i] = bounds.Task{Head: p.heads[op], Duration: p.shop.Duration[op], Tail: p.tails[op]}
	}
	return tasks
}
