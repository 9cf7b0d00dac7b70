package dispatch

import (
	"slices"

	"shoplab/internal/timing"
	"shoplab/solver/internal/graph"
	"shoplab/solver/internal/minheap"
	"shoplab/solver/internal/portable"
)

// A queue holds the operations that wait for one machine, in heaps, so that no question but
// "who waits?" needs a look at them all. Nothing is searched for in a heap: an entry whose
// operation has been placed, or delayed, is put right when it reaches the top.
type queue struct {
	d       *dispatcher
	machine int32

	joined  []queuedOperation // all that ever did; the heaps' items are places in this list
	waiting []queuedOperation // see all

	byArrival minheap.Heap
	families  map[int32]*family // for an active schedule
	ranking   ranking           // for a steady rule
}

// A queuedOperation waits for one machine, on which it would take this duration.
type queuedOperation struct {
	op       graph.Op
	duration int64
	logRatio float64 // of weight to duration, under ATC, where it is too dear to work out for each choice
}

func (q queuedOperation) on(machine int32) timing.Choice {
	return timing.Choice{Machine: machine, Duration: q.duration}
}

// A family holds the operations of a queue that would need the same set-up. Of those that are
// there when the machine falls free, the shortest ends first. The others end a duration after they arrive.
type family struct {
	hereByDuration, awayByEnd minheap.Heap
}

// noSetup is the family of what takes no time on the machine.
const noSetup = -1

func (q *queue) add(op graph.Op, duration int64) {
	queued := queuedOperation{op: op, duration: duration}
	if weight := q.d.weights[q.d.shop.Job[op]]; q.d.Rule == ATC && weight > 0 {
		queued.logRatio = portable.Log(float64(weight) / float64(duration))
	}
	place, arrival := int32(len(q.joined)), q.d.arrivals[op]
	q.joined, q.waiting = append(q.joined, queued), append(q.waiting, queued)
	q.byArrival.Push(arrival, place)
	if q.d.steady {
		q.ranking.coming.Push(arrival, place)
	}
	if q.d.Active {
		q.familyOf(place).awayByEnd.Push(arrival+q.use(place).Duration, place)
	}
}

// all lists the operations that wait, in the order in which they joined.
func (q *queue) all() []queuedOperation {
	placed := q.d.placed
	q.waiting = slices.DeleteFunc(q.waiting, func(queued queuedOperation) bool { return placed[queued.op] })
	return q.waiting
}

func (q *queue) hasLeft(place int32) bool  { return q.d.placed[q.joined[place].op] }
func (q *queue) arrival(place int32) int64 { return q.d.arrivals[q.joined[place].op] }

// use is what an entry needs of the machine. Where it stands for a whole job, that is only the first operation.
func (q *queue) use(place int32) timing.Choice {
	if q.d.shop.Kind.OneOrder() {
		return q.d.shop.Choices[q.joined[place].op][0]
	}
	return q.joined[place].on(q.machine)
}

func (q *queue) familyOf(place int32) *family {
	number := int32(noSetup)
	if q.use(place).NeedsMachine() {
		number = q.d.shop.Family[q.joined[place].op]
	}
	if q.families == nil {
		q.families = map[int32]*family{}
	}
	if q.families[number] == nil {
		q.families[number] = &family{}
	}
	return q.families[number]
}

// horizon is the first time at which an operation could begin, or for an active schedule end.
func (q *queue) horizon() int64 {
	if !q.d.Active {
		return q.firstBegin()
	}
	horizon := int64(never)
	for number, f := range q.families {
		end := q.firstEnd(f)
		if end == never {
			delete(q.families, number)
		}
		horizon = min(horizon, end)
	}
	return horizon
}

// latestArrival is the time by which an operation must have come, if it is to compete.
func (q *queue) latestArrival() int64 { return max(q.firstBegin(), q.d.horizons[q.machine]-1) }

func (q *queue) firstBegin() int64 {
	for len(q.byArrival) > 0 {
		top := q.byArrival[0]
		switch arrival := q.arrival(top.Item); {
		case q.hasLeft(top.Item):
			q.byArrival.Pop()
		case arrival > top.Key:
			q.byArrival.Pop()
			q.byArrival.Push(arrival, top.Item)
		default:
			return max(arrival, q.d.floor.Free[q.machine])
		}
	}
	return never
}

func (q *queue) firstEnd(f *family) int64 {
	free := q.d.floor.Free[q.machine]
	for {
		// An entry's key never makes it seem to end later than it does, so a top that is right is the first.
		heap, end := f.first(free)
		if heap == nil {
			return never
		}
		place := (*heap)[0].Item
		arrival, use := q.arrival(place), q.use(place)
		switch {
		case q.hasLeft(place):
			heap.Pop()
		case end == max(arrival, free)+use.Duration:
			return end + q.d.floor.Setup(q.joined[place].op, use)
		case arrival <= free:
			heap.Pop()
			f.hereByDuration.Push(use.Duration, place)
		default:
			heap.Pop()
			f.awayByEnd.Push(arrival+use.Duration, place)
		}
	}
}

// first returns the heap whose top seems to end first, or nil, and that end without a set-up.
func (f *family) first(free int64) (heap *minheap.Heap, end int64) {
	end = never
	if len(f.hereByDuration) > 0 {
		heap, end = &f.hereByDuration, free+f.hereByDuration[0].Key
	}
	if len(f.awayByEnd) > 0 && f.awayByEnd[0].Key < end {
		heap, end = &f.awayByEnd, f.awayByEnd[0].Key
	}
	return heap, end
}
