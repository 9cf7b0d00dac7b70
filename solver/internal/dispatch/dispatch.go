package dispatch

import (
	"iter"
	"math/rand/v2"
	"slices"

	"shoplab/solver/internal/graph"
	"shoplab/solver/internal/minheap"
)

// A Rule chooses among candidates. Ties go to the lowest job.
type Rule int

// The rules. Remaining work and operations are those of the candidate's own job,
// and include the candidate itself.
const (
	SPT    Rule = iota // shortest duration
	LPT                // longest duration
	FIFO               // earliest arrival at the machine
	MWKR               // most work remaining in the job
	MOR                // most operations remaining in the job
	Random             // any candidate, with equal chances
	byPriority
	EDD     // earliest due date
	WSPT    // highest weight per duration
	MS      // least slack
	CR      // lowest critical ratio
	ATC     // highest apparent tardiness cost
	Formula // lowest value of the user's formula
)

// Build returns the schedule of a rule up to Random on a classic shop, which may have
// precedence and waits, in O(n log n) time for n operations.
//
// In a non-delay schedule the candidates are the operations that can start
// first, so no machine idles while work waits for it. In an active one (Giffler
// and Thompson) they are those that can start before the earliest possible end
// of any operation, on that operation's machine. Only Random uses rng.
func Build(shop *graph.Shop, rule Rule, active bool, rng *rand.Rand) graph.Sequence {
	return newBuilder(shop, rule, active, rng).sequence()
}

// ByPriority returns the non-delay schedule that prefers jobs of high priority.
func ByPriority(shop *graph.Shop, priority []int64) graph.Sequence {
	b := newBuilder(shop, byPriority, false, nil)
	b.priority = priority
	return b.sequence()
}

func (b *builder) sequence() graph.Sequence {
	sequence := make(graph.Sequence, 0, b.shop.Ops())
	for choice := range b.run {
		sequence = append(sequence, choice.Op)
	}
	return sequence
}

// A Choice places one operation. One that needs no machine has no rivals: it is placed
// as soon as its predecessors are.
type Choice struct {
	Op      graph.Op
	Machine int32
	Start   int64
	// CompetedFor is the machine that the candidates competed for. The winner may have
	// gone to a quicker one.
	CompetedFor int32
	// Horizon is the time that settled who competes: the earliest possible start
	// in a non-delay schedule, and the earliest possible end in an active one.
	Horizon int64

	lister interface{ list(Choice) []Candidate } // nil if Op had no rivals
	rivals minheap.Heap
}

// A Candidate is an operation that competed in a choice.
type Candidate struct {
	Op    graph.Op
	Start int64 // if it had been chosen
	Priority
}

// choices yields the steps of Build in order.
func choices(shop *graph.Shop, rule Rule, active bool, rng *rand.Rand) iter.Seq[Choice] {
	return func(yield func(Choice) bool) { newBuilder(shop, rule, active, rng).run(yield) }
}

// Candidates lists the chosen operation and then its rivals, in the rule's
// order. Call it before the next choice is made.
func (c Choice) Candidates() []Candidate {
	if c.lister == nil {
		return []Candidate{{Op: c.Op, Start: c.Start}}
	}
	return c.lister.list(c)
}

func (b *builder) list(c Choice) []Candidate {
	candidates := []Candidate{{c.Op, c.Start, Priority{Value: b.value(c.Op), Per: 1}}}
	for rivals := slices.Clone(c.rivals); len(rivals) > 0; {
		op := rivals.Pop().Item
		candidates = append(candidates, Candidate{op, b.earliestStart(op), Priority{Value: b.value(op), Per: 1}})
	}
	return candidates
}
