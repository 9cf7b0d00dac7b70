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

// A queue holds the operations whose jobs have reached one machine. Horizons
// never fall, so an operation that has competed once does so until it is placed.
type queue struct {
	free, horizon int64
	coming        minheap.Heap // by arrival
	competing     minheap.Heap // by the rule
	// Active schedules need the earliest end. Entries that have moved on to a
	// later stage are dropped when they reach the top.
	comingByEnd, competingByDuration minheap.Heap
}

// A builder dispatches by priorities that never change, with heaps. It is a fast kernel
// with its own copy of the timing rule, for the classic shop with durations of 0.
type builder struct {
	shop           *graph.Shop
	rule           Rule
	active         bool
	rng            *rand.Rand
	priority       []int64 // by job, for byPriority
	arrival, tails []int64
	stage          []stage
	queues         []queue
	machines       minheap.Heap // by horizon; outdated entries are skipped
}

func newBuilder(shop *graph.Shop, rule Rule, active bool, rng *rand.Rand) *builder {
	_, tails := bounds.JobHeadsAndTails(shop)
	return &builder{
		shop: shop, rule: rule, active: active, rng: rng, tails: tails,
		arrival: make([]int64, len(tails)),
		stage:   make([]stage, len(tails)),
		queues:  make([]queue, len(shop.OnMachine)),
	}
}

func (b *builder) run(yield func(Choice) bool) {
	for _, first := range b.shop.First[:b.shop.Jobs()] {
		if !b.arrive(first, 0, yield) {
			return
		}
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
		b.stage[op], q.free = placed, start+b.shop.Duration[op]
		b.updateHorizon(next.Item)
		if !b.arrive(b.shop.JobSucc[op], q.free, yield) {
			return
		}
	}
}

// arrive brings a job to op at the given time. It reports whether to go on.
func (b *builder) arrive(op graph.Op, time int64, yield func(Choice) bool) bool {
	for ; op != graph.None; op = b.shop.JobSucc[op] {
		b.arrival[op] = time
		if duration := b.shop.Duration[op]; duration > 0 {
			q := &b.queues[b.shop.Machine[op]]
			q.coming.Push(time, op)
			if b.active {
				q.comingByEnd.Push(time+duration, op)
			}
			b.updateHorizon(b.shop.Machine[op])
			break
		}
		machine := b.shop.Machine[op]
		if !yield(Choice{Op: op, Machine: machine, CompetedFor: machine, Start: time, Horizon: time, lister: b}) {
			return false
		}
	}
	return true
}

func (b *builder) choose(q *queue) graph.Op {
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
func (b *builder) admit(q *queue, time int64) {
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
