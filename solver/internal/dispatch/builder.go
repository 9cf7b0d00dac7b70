package dispatch

import (
	"math"
	"math/rand/v2"

	"shoplab/solver/internal/bounds"
	"shoplab/solver/internal/graph"
	"shoplab/solver/internal/minheap"
)

const never = math.MaxInt64

type stage uint8

const (
	coming stage = iota
	competing
	placed
)

// A line holds the operations whose jobs have reached one machine. Horizons
// never fall, so an operation that has competed once does so until it is placed.
type line struct {
	free, horizon int64
	coming        minheap.Heap // by arrival
	competing     minheap.Heap // by the rule
	// Active schedules need the earliest end. Entries that have moved on to a
	// later stage are dropped when they reach the top.
	comingByEnd, competingByDuration minheap.Heap
}

// A builder dispatches by priorities that never change, with heaps. It is a fast kernel
// with its own copy of the timing rule, for the classic shop with precedence and waits.
type builder struct {
	shop                 *graph.Shop
	gate                 gate
	rule                 Rule
	active               bool
	rng                  *rand.Rand
	priority             []int64 // by job, for byPriority
	arrival, ends, tails []int64
	stage                []stage
	queues               []line
	machines             minheap.Heap // by horizon; outdated entries are skipped
}

func newBuilder(shop *graph.Shop, rule Rule, active bool, rng *rand.Rand) *builder {
	_, tails := bounds.JobHeadsAndTails(shop)
	return &builder{
		shop: shop, gate: newGate(shop), rule: rule, active: active, rng: rng, tails: tails,
		arrival: make([]int64, len(tails)),
		ends:    make([]int64, len(tails)),
		stage:   make([]stage, len(tails)),
		queues:  make([]line, len(shop.OnMachine)),
	}
}

func (b *builder) run(yield func(Choice) bool) {
	if !b.arrive(yield) {
		return
	}
	for len(b.machines) > 0 {
		next := b.machines.Pop()
		q := &b.queues[next.Item]
		if next.Key != q.horizon {
			continue
		}
		op := b.choose(q)
		start := b.earliestStart(op)
		choice := Choice{
			Op: op, Machine: next.Item, CompetedFor: next.Item, Start: start, Horizon: q.horizon,
			lister: b, rivals: q.competing,
		}
		if !yield(choice) {
			return
		}
		b.stage[op], q.free = placed, b.place(op, start)
		b.updateHorizon(next.Item)
		if !b.arrive(yield) {
			return
		}
	}
}

func (b *builder) place(op graph.Op, start int64) (end int64) {
	b.ends[op] = start + b.shop.Duration[op]
	b.gate.placed(op)
	return b.ends[op]
}

// arrive queues the operations that are ready, and places those that need no machine.
// It reports whether to go on.
func (b *builder) arrive(yield func(Choice) bool) bool {
	for op := b.gate.next(); op != graph.None; op = b.gate.next() {
		time, machine := b.ends[b.shop.JobPred[op]], b.shop.Machine[op]
		for _, pred := range b.shop.OtherPreds(op) {
			time = max(time, b.ends[pred])
		}
		b.arrival[op] = time
		if b.shop.NeedsMachine(op) {
			b.enqueue(op, machine)
			continue
		}
		if !yield(Choice{Op: op, Machine: machine, CompetedFor: machine, Start: time, Horizon: time, lister: b}) {
			return false
		}
		b.place(op, time)
	}
	return true
}

func (b *builder) enqueue(op graph.Op, machine int32) {
	q := &b.queues[machine]
	q.coming.Push(b.arrival[op], op)
	if b.active {
		q.comingByEnd.Push(b.arrival[op]+b.shop.Duration[op], op)
	}
	b.updateHorizon(machine)
}

func (b *builder) choose(q *line) graph.Op {
	if b.active {
		b.admit(q, q.horizon-1)
	} else {
		b.admit(q, q.horizon)
	}
	if b.rule == Random {
		return q.competing.Remove(b.rng.IntN(len(q.competing))).Item
	}
	return q.competing.Pop().Item
}

// admit lets the operations that arrive by the given time compete.
func (b *builder) admit(q *line, time int64) {
	for len(q.coming) > 0 && q.coming[0].Key <= time {
		op := q.coming.Pop().Item
		b.stage[op] = competing
		key := b.value(op)
		if b.rule != SPT && b.rule != FIFO {
			key = -key
		}
		q.competing.Push(key, op)
		if b.active {
			q.competingByDuration.Push(b.shop.Duration[op], op)
		}
	}
}

func (b *builder) updateHorizon(machine int32) {
	q := &b.queues[machine]
	b.admit(q, q.free)
	switch {
	case b.active:
		q.horizon = b.least(&q.comingByEnd, coming)
		if len(q.competing) > 0 {
			q.horizon = min(q.horizon, q.free+b.least(&q.competingByDuration, competing))
		}
	case len(q.competing) > 0:
		q.horizon = q.free
	default:
		q.horizon = b.least(&q.coming, coming)
	}
	if q.horizon != never {
		b.machines.Push(q.horizon, machine)
	}
}

// least returns the lowest key among the operations that are still at a stage.
func (b *builder) least(heap *minheap.Heap, at stage) int64 {
	for len(*heap) > 0 {
		if top := (*heap)[0]; b.stage[top.Item] == at {
			return top.Key
		}
		heap.Pop()
	}
	return never
}

func (b *builder) earliestStart(op graph.Op) int64 {
	return max(b.arrival[op], b.queues[b.shop.Machine[op]].free)
}

func (b *builder) value(op graph.Op) int64 {
	switch b.rule {
	case SPT, LPT:
		return b.shop.Duration[op]
	case FIFO:
		return b.arrival[op]
	case MWKR:
		return b.shop.Duration[op] + b.tails[op]
	case MOR:
		return int64(b.shop.First[b.shop.Job[op]+1] - op)
	case byPriority:
		return b.priority[b.shop.Job[op]]
	default:
		return 0
	}
}
