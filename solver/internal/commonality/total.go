package commonality

import (
	"context"
	"math/bits"
	"slices"

	"shoplab/internal/pause"
	"shoplab/solver/internal/general"
	"shoplab/solver/internal/graph"
)

// Every run starts with a total. So the commonalities are listed once for all runs, and
// a total does not ask the elite, which grows with their number.

// A pairRow lists the APCs between an operation and its partners, with a bit for each partner.
type pairRow struct {
	op            graph.Op
	partners      []graph.Op
	ahead, behind side
}

// A side marks the partners that an operation is to be ahead of, or those that it is to be behind.
type side struct {
	marks  []uint64
	counts []uint16 // of runs, by partner; nil unless penalties go by frequency
}

func (p *Penalties) newSide(partners int) side {
	s := side{marks: make([]uint64, (partners+63)/64)}
	if p.byFrequency {
		s.counts = make([]uint16, partners)
	}
	return s
}

func (s side) mark(partner, count int) {
	s.marks[partner/64] |= 1 << (partner % 64)
	if s.counts != nil {
		s.counts[partner] = uint16(count)
	}
}

// lost prices the marks in one word that are not among the kept.
func (s side) lost(word int, kept uint64, byCount []Weight) (total Weight) {
	lost := s.marks[word] &^ kept
	if s.counts == nil {
		return Weight(bits.OnesCount64(lost)) * byCount[len(byCount)-1]
	}
	for ; lost != 0; lost &= lost - 1 {
		total += byCount[s.counts[64*word+bits.TrailingZeros64(lost)]]
	}
	return total
}

// list finds the commonalities that have a penalty.
func (p *Penalties) list(ctx context.Context) {
	for kind := range Kinds {
		switch {
		case p.byCount[kind] == nil:
		case kind == APC:
			p.listPairs(ctx)
		case kind == CPC:
			p.critical = slices.Collect(p.elite.Elements(ctx, kind, p.quorum[kind]))
		default:
			p.others = slices.AppendSeq(p.others, p.elite.Elements(ctx, kind, p.quorum[kind]))
		}
	}
}

func (p *Penalties) listPairs(ctx context.Context) {
	quorum := p.quorum[APC]
	for op, partners := range p.elite.partners(ctx) {
		row := pairRow{op, partners, p.newSide(len(partners)), p.newSide(len(partners))}
		for i, partner := range partners {
			ahead, behind := p.elite.orders(op, partner, quorum)
			if ahead >= quorum {
				row.ahead.mark(i, ahead)
			}
			if behind >= quorum {
				row.behind.mark(i, behind)
			}
		}
		p.pairs = append(p.pairs, row)
	}
}

// Total returns the penalty of everything that g breaks.
func (p *Penalties) Total(g *graph.Graph) Weight {
	if p == nil {
		return 0
	}
	return p.brokenPairs(p.elite.ranksIn(g.Sequence())) + p.brokenOthers(func(e Element) bool { return e.In(g) })
}

// TotalOf is Total for the general evaluator.
func (p *Penalties) TotalOf(g *general.Graph) Weight {
	if p == nil {
		return 0
	}
	sequence := g.Solution().Sequence
	ranks := p.elite.ranksIn(sequence)
	for _, op := range sequence {
		if !p.elite.atHome(g, op) {
			ranks[op] = away
		}
	}
	return p.brokenPairs(ranks) + p.brokenOthers(func(e Element) bool { return p.elite.Has(g, e) })
}

// ranksIn returns where each operation, and its seat in an open shop's job, is in a sequence.
func (e *Elite) ranksIn(sequence graph.Sequence) []int32 {
	ranks := make([]int32, len(e.shop.Duration))
	for rank, op := range sequence {
		ranks[op] = int32(rank)
		if seat := e.whole.JobSeat(op); int(seat) < len(ranks) {
			ranks[seat] = int32(rank)
		}
	}
	return ranks
}

func (p *Penalties) brokenOthers(has func(Element) bool) (total Weight) {
	for _, listed := range [][]Mined{p.critical, p.others} {
		for _, mined := range listed {
			if !has(mined.Element) {
				total += p.byCount[mined.Kind][mined.Count]
			}
		}
	}
	return total
}

// brokenPairs looks at no more than maxPairs, which takes a few hundredths of a second.
func (p *Penalties) brokenPairs(ranks []int32) (total Weight) {
	for _, row := range p.pairs {
		pause.IfDue()
		for word := range row.ahead.marks {
			partners := row.partners[64*word : min(64*word+64, len(row.partners))]
			ahead, behind := sidesOf(row.op, partners, ranks)
			total += row.ahead.lost(word, ahead, p.byCount[APC]) + row.behind.lost(word, behind, p.byCount[APC])
		}
	}
	return total * Weight(p.elite.Stride(APC))
}

// sidesOf marks those of at most 64 partners that op is ahead of, and behind, with both at home.
func sidesOf(op graph.Op, partners []graph.Op, ranks []int32) (ahead, behind uint64) {
	own := ranks[op]
	for _, partner := range slices.Backward(partners) {
		other := ranks[partner]
		ahead = ahead<<1 | uint64(uint32((own-other)&^own)>>31)
		behind = behind<<1 | uint64(uint32((other-own)&^other)>>31)
	}
	return ahead, behind
}
