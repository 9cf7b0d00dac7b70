package dispatch

import (
	"cmp"
	"container/heap"
	"slices"

	"shoplab/instances"
	"shoplab/solver/internal/formula"
	"shoplab/solver/internal/general"
	"shoplab/solver/internal/graph"
	"shoplab/solver/internal/minheap"
)

// isSteady reports whether two operations keep their order under the rule for as long as they wait.
func (p Policy) isSteady(shop *general.Shop) bool {
	if shop.Kind == instances.Open {
		return false // a job that waits for one machine may go to another meanwhile
	}
	switch p.Rule {
	case SPT, LPT, FIFO, MWKR, MOR, EDD, WSPT, MS: // time takes the same from every slack
		return true
	case ATC:
		return !shop.Parts.DueDates && !shop.Parts.Setups
	case Formula:
		return !slices.ContainsFunc(p.Formula.Names, formula.Name.Changes)
	}
	return false
}

// A ranking keeps a queue's candidates in the order of a steady rule, so that each is valued only once.
// The horizon at which machines choose never falls, so a candidate stays one until it is placed.
type ranking struct {
	coming     minheap.Heap // not yet candidates, by arrival
	candidates []*ranked    // a heap of package container/heap
	rule       Rule
	// blurred says that a formula gave values so close that the winner may depend on who meets whom.
	blurred bool
}

type ranked struct {
	Candidate
	result formula.Number // of a formula
}

// best returns the candidate that a steady rule prefers, or None if they must all be compared.
func (q *queue) best() graph.Op {
	r := &q.ranking
	if !q.d.steady || r.blurred {
		return graph.None
	}
	for latest := q.latestArrival(); len(r.coming) > 0 && r.coming[0].Key <= latest; {
		place := r.coming.Pop().Item
		if !q.hasLeft(place) {
			heap.Push(r, q.d.rank(q.joined[place]))
		}
	}
	for q.d.placed[r.candidates[0].Op] {
		heap.Pop(r)
	}
	if r.blurred {
		return graph.None
	}
	return r.candidates[0].Op
}

// rank values an operation without regard to the time or its rivals, which a steady rule allows.
func (d *dispatcher) rank(queued queuedOperation) *ranked {
	r := &ranked{Candidate: Candidate{Op: queued.op}}
	if d.Rule == Formula {
		d.describe(&d.inputs, queued)
		r.result = d.Formula.Value(&d.inputs, d.Free)
	} else {
		r.Priority = d.priority(queued.op, queued.duration, candidateSet{})
	}
	return r
}

func (r *ranking) Less(i, j int) bool {
	a, b := r.candidates[i], r.candidates[j]
	if r.rule != Formula {
		return r.rule.compare(a.Candidate, b.Candidate) < 0
	}
	r.blurred = r.blurred || a.result.BarelyDiffers(b.result)
	return cmp.Or(a.result.Compare(b.result), cmp.Compare(a.Op, b.Op)) < 0
}

func (r *ranking) Len() int      { return len(r.candidates) }
func (r *ranking) Swap(i, j int) { r.candidates[i], r.candidates[j] = r.candidates[j], r.candidates[i] }
func (r *ranking) Push(item any) { r.candidates = append(r.candidates, item.(*ranked)) }

func (r *ranking) Pop() any {
	last := r.candidates[len(r.candidates)-1]
	r.candidates = r.candidates[:len(r.candidates)-1]
	return last
}
