package commonality

import (
	"shoplab/solver/internal/general"
	"shoplab/solver/internal/graph"
)

// Apply is g.Apply, and also returns what the move adds to TotalOf. A swap takes
// constant time, and any other move a walk along its machines.
func (p *Penalties) Apply(g *general.Graph, m general.Move) (change Weight, ok bool) {
	if p == nil {
		return 0, g.Apply(m)
	}
	if m.Machine == general.InJob {
		return p.applyInJob(g, m)
	}
	if m.Machine == general.InBoth { // no APC of the machine is about the two
		change = p.routeChange(g, m, false) + p.keptNear(g, m.Op)
		ok = g.Apply(m)
		return change - p.keptNear(g, m.Op), ok
	}
	isSwap := m.After != graph.None && m == g.Swap(m.Op)
	change = p.keptNear(g, m.Op)
	if !isSwap {
		change += p.keptAlong(g, m.Op)
	}
	if !g.Apply(m) {
		return 0, false
	}
	if isSwap {
		change += p.before(g, m.Op, m.After) - p.before(g, m.After, m.Op)
	} else {
		change -= p.keptAlong(g, m.Op)
	}
	return change - p.keptNear(g, m.Op), true
}

func (p *Penalties) applyInJob(g *general.Graph, m general.Move) (change Weight, ok bool) {
	change = p.routeChange(g, m, false) + p.keptCritical(g)
	if !g.Apply(m) {
		return 0, false
	}
	return change - p.keptCritical(g), true
}

// keptCritical prices the CPCs that g keeps.
func (p *Penalties) keptCritical(g *general.Graph) (kept Weight) {
	for _, mined := range p.critical {
		if p.elite.Has(g, mined.Element) {
			kept += p.byCount[CPC][mined.Count]
		}
	}
	return kept
}

// keptAlong prices the APCs and the MAC of op that g keeps.
func (p *Penalties) keptAlong(g *general.Graph, op graph.Op) (kept Weight) {
	if !p.elite.atHome(g, op) {
		return 0
	}
	for other := g.MachinePred(op); other != graph.None; other = g.MachinePred(other) {
		kept += p.before(g, other, op)
	}
	for other := g.MachineSucc(op); other != graph.None; other = g.MachineSucc(other) {
		kept += p.before(g, op, other)
	}
	return kept + p.Of(Element{Kind: MAC, A: op})
}

// keptNear prices what g keeps among op's neighbours, less what it would keep
// there without op. Any move can change any CPC, so all of those count.
func (p *Penalties) keptNear(g *general.Graph, op graph.Op) (kept Weight) {
	kept = p.keptCritical(g)
	if !g.NeedsMachine(op) {
		return kept
	}
	pred, succ := g.MachinePred(op), g.MachineSucc(op)
	kept += p.adjacent(g, pred, op) + p.adjacent(g, op, succ) - p.adjacent(g, pred, succ)
	if p.byCount[Chain] == nil {
		return kept
	}
	first, last := g.MachinePred(pred), g.MachineSucc(succ)
	withOp := p.chain(g, first, pred, op) + p.chain(g, pred, op, succ) + p.chain(g, op, succ, last)
	withoutOp := p.chain(g, first, pred, succ) + p.chain(g, pred, succ, last)
	return kept + withOp - withoutOp
}

func (p *Penalties) before(g *general.Graph, a, b graph.Op) Weight {
	switch e := p.elite; {
	case !e.atHome(g, a) || !e.atHome(g, b) || e.shop.Job[a] == e.shop.Job[b]:
		return 0
	case p.cells == nil:
		return p.Of(Element{Kind: APC, A: a, B: b})
	}
	return p.cells[p.row[a]+p.column[b]].before
}

func (p *Penalties) adjacent(g *general.Graph, a, b graph.Op) Weight {
	switch {
	case a == b || !p.elite.atHome(g, a) || !p.elite.atHome(g, b):
		return 0
	case p.cells == nil:
		return p.direct(a, b)
	case a == graph.None:
		return p.first[b]
	}
	return p.cells[p.row[a]+p.column[b]].direct
}

func (p *Penalties) chain(g *general.Graph, a, b, c graph.Op) Weight {
	if anyIsNone(a, b, c) || !p.elite.atHome(g, a) {
		return 0
	}
	return p.Of(Element{Chain, a, b, c})
}

func anyIsNone(a, b, c graph.Op) bool { return a == graph.None || b == graph.None || c == graph.None }
