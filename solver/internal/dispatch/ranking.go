package dispatch

import (
	"container/heap"
	"context"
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
	candidates []*Candidate // a heap of package container/heap
	rule       Rule
	// blurred says that a formula gave values so close that the winner may depend on who meets whom.
	blurred bool
}

// best returns the candidate that a steady rule prefers, or None if ctx has ended or the ranking is blurred.
func (q *queue) best(ctx context.Context) graph.Op {
	r := &q.ranking
	for latest := q.latestArrival(); len(r.coming) > 0 && r.coming[0].Key <= latest; {
		if r.blurred || stopped(ctx, len(r.coming)) {
			return graph.None
		}
		place := r.coming.Pop().Item
		if !q.hasLeft(place) {
			candidate := new(Candidate)
			q.d.value(candidate, q.joined[place], &candidateSet{}) // neither the time nor the rivals matter
			heap.Push(r, candidate)
		}
	}
	for !r.blurred && q.d.placed[r.candidates[0].Op] {
		heap.Pop(r)
	}
	if r.blurred {
		return graph.None
	}
	return r.candidates[0].Op
}

func (r *ranking) Less(i, j int) bool {
	a, b := r.candidates[i], r.candidates[j]
	if r.rule == Formula && a.result.BarelyDiffers(b.result) {
		r.blurred = true
	}
	return r.rule.compare(a, b) < 0
}

func (r *ranking) Len() int      { return len(r.candidates) }
func (r *ranking) Swap(i, j int) { r.candidates[i], r.candidates[j] = r.candidates[j], r.candidates[i] }
func (r *ranking) Push(item any) { r.candidates = append(r.candidates, item.(*Candidate)) }

func (r *ranking) Pop() any {
	last := r.candidates[len(r.candidates)-1]
	r.candidates = r.candidates[:len(r.candidates)-1]
	return last
}
