package commonality

import (
	"context"
	"math"

	"shoplab/internal/pause"
	"shoplab/solver/internal/graph"
)

// A Weight is a penalty in millionths of its unit. Whole numbers make a swap
// that trades one commonality for another an exact tie.
type Weight int64

const weightsPerUnit = 1e6

// maxTableCells bounds the lookup tables; larger shops ask the elite about each APC.
const maxTableCells = 1 << 20

// A Rule says which elements of a kind are commonalities and what breaking one
// costs.
type Rule struct{ Threshold, Penalty float64 }

// Rules is everything that turns an elite into penalties.
type Rules struct {
	Of [Kinds]Rule
	// ByFrequency multiplies each penalty by the commonality's share.
	ByFrequency bool
	// Unit is the number of ticks that a penalty of 1 stands for.
	Unit float64
}

// Penalties prices the commonalities that a schedule breaks. It never changes,
// so all workers share one. A nil *Penalties prices nothing.
type Penalties struct {
	elite       *Elite
	quorum      [Kinds]int
	byCount     [Kinds][]Weight // nil for a kind without a penalty
	unit        float64
	byFrequency bool

	// The commonalities that have a penalty: APCs, CPCs and the rest.
	pairs            []pairRow
	critical, others []Mined

	// The SECs and DPCs, by operation: what it costs if that is not first, and what is to follow it.
	first     []Weight
	followers [][]follower

	// A pair of one machine is cell row[a]+column[b]. Column 0 is None, and
	// first stands in for None's row.
	row, column []int32
	cells       []cell
}

// A follower is None where the operation is to be last.
type follower struct {
	op     graph.Op
	weight Weight
}

type cell struct{ before, direct Weight }

// NewPenalties prices the elite's commonalities. It returns nil if ctx ends.
func NewPenalties(ctx context.Context, elite *Elite, rules Rules) *Penalties {
	p := &Penalties{elite: elite, unit: rules.Unit / weightsPerUnit, byFrequency: rules.ByFrequency}
	for kind, rule := range rules.Of {
		if rule.Penalty == 0 || Kind(kind) == MAC && elite.choices == nil {
			continue
		}
		p.quorum[kind] = elite.Quorum(rule.Threshold)
		p.byCount[kind] = make([]Weight, elite.size+1)
		for count := p.quorum[kind]; count <= elite.size; count++ {
			weight := rule.Penalty * weightsPerUnit
			if rules.ByFrequency {
				weight *= float64(count) / float64(elite.size)
			}
			p.byCount[kind][count] = Weight(math.Round(weight))
		}
	}
	p.list(ctx)
	p.indexNeighbours()
	p.tabulate(ctx)
	if ctx.Err() != nil {
		return nil
	}
	return p
}

func (p *Penalties) indexNeighbours() {
	size := len(p.elite.shop.Duration)
	p.first, p.followers = make([]Weight, size), make([][]follower, size)
	for _, mined := range p.others {
		switch weight := p.byCount[mined.Kind][mined.Count]; {
		case mined.A == graph.None:
			p.first[mined.B] = weight
		case mined.Kind == SEC, mined.Kind == DPC:
			p.followers[mined.A] = append(p.followers[mined.A], follower{mined.B, weight})
		}
	}
}

func (p *Penalties) tabulate(ctx context.Context) {
	shop := p.elite.shop
	var size int64
	for _, ops := range shop.OnMachine {
		size += int64(len(ops)) * int64(len(ops)+1)
	}
	if size > maxTableCells {
		return
	}
	p.row, p.column = make([]int32, len(shop.Duration)), make([]int32, len(shop.Duration))
	p.cells = make([]cell, 0, size)
	for _, ops := range shop.OnMachine {
		for i, a := range ops {
			if pause.Err(ctx) != nil {
				return
			}
			p.row[a], p.column[a] = int32(len(p.cells)), int32(i+1)
			p.cells = append(p.cells, cell{direct: p.direct(a, graph.None)})
			for _, b := range ops {
				p.cells = append(p.cells, cell{p.Of(Element{Kind: APC, A: a, B: b}), p.direct(a, b)})
			}
		}
	}
}

// Of returns the penalty for breaking an element: 0 unless it is a commonality.
func (p *Penalties) Of(element Element) Weight {
	if p.byCount[element.Kind] == nil || element.Kind == APC && p.elite.linked(element.A, element.B) {
		return 0
	}
	return p.byCount[element.Kind][p.elite.Count(element)]
}

// direct prices b directly after a; either may be None.
func (p *Penalties) direct(a, b graph.Op) Weight {
	if a == graph.None {
		return p.first[b]
	}
	for _, f := range p.followers[a] {
		if f.op == b {
			return f.weight
		}
	}
	return 0
}

// Ticks converts a weight to time, before any decay.
func (p *Penalties) Ticks(w Weight) float64 {
	if p == nil {
		return 0
	}
	return float64(float64(w) * p.unit)
}
