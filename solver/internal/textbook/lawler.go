package textbook

import (
	"fmt"
	"iter"
	"math"
	"slices"

	"shoplab/solver/internal/general"
	"shoplab/solver/internal/graph"
	"shoplab/solver/internal/minheap"
	"shoplab/solver/internal/phrase"
)

// lawler holds one machine, on which each job has one operation.
type lawler struct {
	shop *general.Shop
	// successors counts, by Op, those that have no place yet. Without any, a job is
	// in mayGoLast, where the latest due date is on top.
	successors []int
	mayGoLast  minheap.Heap
	placed     []Bar // from the back
	end        int64 // of the jobs that have no place yet
}

// Lawler is Lawler's algorithm for the maximum lateness on one machine with
// precedence. It builds the schedule from the back.
func Lawler(shop *general.Shop) iter.Seq[Step] {
	return func(yield func(Step) bool) {
		l := newLawler(shop)
		if !yield(Step{Job: -1, Text: l.describeStart, Sequence: l.sequence}) {
			return
		}
		for len(l.mayGoLast) > 0 {
			op := -l.mayGoLast.Pop().Item
			l.place(op)
			if !yield(Step{Job: int(shop.Job[op]), Text: l.describeChoice, Sequence: l.sequence, Board: l.board}) {
				return
			}
			l.free(op)
		}
	}
}

func newLawler(shop *general.Shop) *lawler {
	l := &lawler{shop: shop, successors: make([]int, len(shop.Duration)), end: shop.Instance.TotalTime()}
	for _, op := range shop.First[:shop.Jobs()] {
		l.successors[op] = len(shop.OtherSuccs(op))
		l.offer(op)
	}
	return l
}

func (l *lawler) place(op graph.Op) {
	l.end -= l.shop.Duration[op]
	l.placed = append(l.placed, Bar{op, l.shop.Machine[op], l.end})
}

// free offers the jobs that a placed one comes after.
func (l *lawler) free(op graph.Op) {
	for _, before := range l.shop.OtherPreds(op) {
		l.successors[before]--
		l.offer(before)
	}
}

// offer lets a job compete once all its successors have a place. All who compete
// would end at the same time, so the one that is due last is the least late.
func (l *lawler) offer(op graph.Op) {
	if l.successors[op] > 0 {
		return
	}
	key := int64(math.MinInt64)
	if due := l.due(op); due != nil {
		key = -*due
	}
	l.mayGoLast.Push(key, -op) // of equals, the later one goes behind
}

func (l *lawler) due(op graph.Op) *int64 { return l.shop.Instance.Jobs[l.shop.Job[op]].Due }

func (l *lawler) sequence() (sequence graph.Sequence) {
	for _, bar := range slices.Backward(l.placed) {
		sequence = append(sequence, bar.Op)
	}
	return sequence
}

// board has the rivals of the latest choice where they would have ended with it.
func (l *lawler) board() Board {
	chosen := l.placed[len(l.placed)-1]
	board, end := Board{Placed: l.placed}, chosen.Start+l.shop.Duration[chosen.Op]
	for _, entry := range inTurn(l.mayGoLast) {
		op := -entry.Item
		board.Rivals = append(board.Rivals, Bar{op, chosen.Machine, end - l.shop.Duration[op]})
	}
	return board
}

func (l *lawler) describeStart() string {
	return fmt.Sprintf("The work adds up to %s, so the last job ends then. "+
		"Fill in from the back: a job may go once all that wait for it are placed.", l.shop.Instance.FormatTime(l.end))
}

func (l *lawler) describeChoice() string {
	in, op, rivals := l.shop.Instance, l.placed[len(l.placed)-1].Op, l.board().Rivals
	end := l.end + l.shop.Duration[op]
	withLateness := func(op graph.Op) string {
		if l.due(op) == nil {
			return jobName(l.shop, op) + " (no due date)"
		}
		return jobName(l.shop, op) + " (lateness " + phrase.WithMinus(in.FormatTime(end-*l.due(op))) + ")"
	}
	if len(rivals) == 0 {
		return fmt.Sprintf("Only %s may end at %s.", withLateness(op), in.FormatTime(end))
	}
	return fmt.Sprintf("%s ends at %s: it is the least late there, against %s.", withLateness(op), in.FormatTime(end),
		firstOf(len(rivals), namedRivals, func(i int) string { return withLateness(rivals[i].Op) }))
}
