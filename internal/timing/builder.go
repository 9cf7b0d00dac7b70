package timing

import (
	"slices"

	"shoplab/instances"
)

// A Builder makes a schedule from the front, one operation at a time, with each as
// early as it can be. An operation may be asked about, or placed, once all its
// predecessors are placed. In a no-wait shop, whole jobs are placed one after another.
// No method allocates.
type Builder struct {
	// Ends goes by Op, and holds for the operations that are placed.
	Ends []int64
	// Free and Family go by machine: when its last work ends, and what it is set up for.
	Free   []int64
	Family []int32
	// JobFree goes by job: when its last work ends. It is nil unless the shop is open.
	JobFree []int64

	shop *Shop
}

// NewBuilder returns the shop before any work.
func (s *Shop) NewBuilder() *Builder {
	b := &Builder{
		Ends:   make([]int64, len(s.nodes)),
		Free:   slices.Clone(s.Opens),
		Family: slices.Clone(s.FirstFamily),
		shop:   s,
	}
	if s.kind == instances.Open {
		b.JobFree = make([]int64, len(s.first))
	}
	return b
}

// Reset takes all work off the machines.
func (b *Builder) Reset() {
	copy(b.Free, b.shop.Opens)
	copy(b.Family, b.shop.FirstFamily)
	clear(b.JobFree)
}

// Arrival returns when an operation is released and all its predecessors have ended.
func (b *Builder) Arrival(op Op) int64 {
	arrival := b.shop.Arrival(op, b.Ends)
	if b.shop.kind != instances.Plain {
		return b.arrivalByKind(op, arrival)
	}
	return arrival
}

// Setup returns the set-up that an operation would need if it came next.
func (b *Builder) Setup(op Op, choice Choice) int64 {
	return b.shop.setupFor(op, choice, b.Family)
}

// Start returns when an operation's work would start if it came next.
func (b *Builder) Start(op Op, choice Choice) int64 {
	return BeginOn(choice, b.Arrival(op), b.Free) + b.Setup(op, choice)
}

// StartFrom is Start for an operation that is held back: it does not begin, nor does
// its set-up, before the given time.
func (b *Builder) StartFrom(op Op, choice Choice, held int64) int64 {
	return BeginOn(choice, max(b.Arrival(op), held), b.Free) + b.Setup(op, choice)
}

// Place schedules an operation next on a machine, and returns its start.
func (b *Builder) Place(op Op, choice Choice) int64 {
	start := b.Start(op, choice)
	b.PlaceAt(op, choice, start)
	return start
}

// PlaceAt schedules an operation next on a machine, with a start that the caller gives.
func (b *Builder) PlaceAt(op Op, choice Choice, start int64) {
	end := start + choice.Duration
	b.Ends[op] = end
	if b.JobFree != nil {
		b.JobFree[b.shop.nodes[op].job] = end
	}
	if choice.NeedsMachine() {
		b.Free[choice.Machine] = end
		b.Family[choice.Machine] = b.shop.Family[op]
	}
}
