package anneal

import (
	"math/rand/v2"
	"slices"

	"shoplab/solver/internal/graph"
)

// plain is the plain evaluator: it sorts the graph afresh for each proposed
// swap, and again to undo it. It is the oracle of the tests and the yardstick of
// the benchmark, so it is simple but not wasteful: flat slices, no allocation.
type plain struct {
	*graph.Shop
	pred, succ []graph.Op
	head, tail []int64
	makespan   int64
	waiting    []int
	sorted     []graph.Op
	path       []graph.Op
	swaps      []graph.Swap
}

func newPlain(shop *graph.Shop, sequence graph.Sequence) *plain {
	size := len(shop.Duration)
	p := &plain{
		Shop: shop, pred: make([]graph.Op, size), succ: make([]graph.Op, size),
		head: make([]int64, size), tail: make([]int64, size), waiting: make([]int, size),
	}
	last := make([]graph.Op, len(shop.OnMachine))
	for _, op := range sequence {
		if shop.Duration[op] > 0 {
			p.link(last[shop.Machine[op]], op)
			last[shop.Machine[op]] = op
		}
	}
	p.evaluate()
	return p
}

func (p *plain) link(a, b graph.Op) {
	if a != graph.None {
		p.succ[a] = b
	}
	if b != graph.None {
		p.pred[b] = a
	}
}

func (p *plain) swap(s graph.Swap) {
	before, after := p.pred[s.First], p.succ[s.Second]
	p.link(before, s.Second)
	p.link(s.Second, s.First)
	p.link(s.First, after)
	p.evaluate()
}

func (p *plain) end(op graph.Op) int64 { return p.head[op] + p.Duration[op] }

func (p *plain) evaluate() {
	p.sorted, p.makespan = p.sorted[:0], 0
	for op := graph.Op(1); int(op) <= p.Ops(); op++ {
		p.waiting[op] = int(min(p.JobPred[op], 1) + min(p.pred[op], 1))
		if p.waiting[op] == 0 {
			p.sorted = append(p.sorted, op)
		}
	}
	for queue := 0; queue != len(p.sorted); queue++ { // release makes it longer
		op := p.sorted[queue]
		p.head[op] = max(p.end(p.JobPred[op]), p.end(p.pred[op]))
		p.makespan = max(p.makespan, p.end(op))
		p.release(p.JobSucc[op])
		p.release(p.succ[op])
	}
	if len(p.sorted) != p.Ops() {
		panic("the graph has a cycle")
	}
	for _, op := range slices.Backward(p.sorted) {
		byJob, byMachine := p.JobSucc[op], p.succ[op]
		p.tail[op] = max(p.tail[byJob]+p.Duration[byJob], p.tail[byMachine]+p.Duration[byMachine])
	}
}

func (p *plain) release(op graph.Op) {
	if op == graph.None {
		return
	}
	p.waiting[op]--
	if p.waiting[op] == 0 {
		p.sorted = append(p.sorted, op)
	}
}

func (p *plain) tracePath() {
	op := p.sorted[slices.IndexFunc(p.sorted, func(op graph.Op) bool { return p.end(op) == p.makespan })]
	for p.path = append(p.path[:0], op); p.head[op] > 0; p.path = append(p.path, op) {
		if p.end(p.pred[op]) == p.head[op] {
			op = p.pred[op]
		} else {
			op = p.JobPred[op]
		}
	}
	slices.Reverse(p.path)
}

// n5 lists the swaps of a path, first operation first, block by block.
func (p *plain) n5(path []graph.Op) []graph.Swap {
	p.swaps = p.swaps[:0]
	offer := func(a, b graph.Op) {
		if p.Job[a] != p.Job[b] {
			p.swaps = append(p.swaps, graph.Swap{First: a, Second: b})
		}
	}
	for from, to := 0, 1; from < len(path); from, to = to, to+1 {
		for to < len(path) && p.succ[path[to-1]] == path[to] {
			to++
		}
		if to-from == 2 || to-from > 2 && from > 0 {
			offer(path[from], path[from+1])
		}
		if to-from > 2 && to < len(path) {
			offer(path[to-2], path[to-1])
		}
	}
	return p.swaps
}

// anneal does a phase-1 run and returns its number of iterations.
func (p *plain) anneal(cooling Cooling, rng *rand.Rand) (iterations int) {
	p.tracePath()
	swaps := p.n5(p.path)
	for _, step := range cooling.Steps {
		for range cooling.StepLength {
			if len(swaps) == 0 {
				return iterations
			}
			iterations++
			swap, before := swaps[rng.IntN(len(swaps))], p.makespan
			p.swap(swap)
			if p.makespan > before && rng.Float64() >= step.T {
				p.swap(swap.Reverse())
				continue
			}
			p.tracePath()
			swaps = p.n5(p.path)
		}
	}
	return iterations
}
