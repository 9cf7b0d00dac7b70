package gantt

import (
	"slices"

	"shoplab/internal/verdict"
	"shoplab/solver"
	"shoplab/solver/verify"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/shops"
)

func (g *Chart) faultPen() kit.Pen { return kit.Stroke(g.Bad, 1.5) }

func (g *Chart) drawFaults() {
	for _, fault := range g.Scene.Faults {
		for _, op := range fault.Ops {
			if g.Scene.Has(op) {
				g.outline(op, g.Bad, 2.5)
			}
		}
		if arc, ok := g.pairOf(fault); ok {
			g.drawBroken(arc)
		}
	}
	for _, link := range g.linksInCycle() {
		g.outline(link.From, g.Bad, 2.5)
		g.outline(link.To, g.Bad, 2.5)
		g.drawBroken(link)
	}
}

// pairOf returns a fault's operations if they are two that need an arrow to be seen as a pair.
func (g *Chart) pairOf(fault verify.Fault) (solver.Arc, bool) {
	ops := fault.Ops
	if fault.Kind == verdict.WrongDecision {
		return solver.Arc{}, false
	}
	if len(ops) != 2 || !g.Scene.Has(ops[0]) || !g.Scene.Has(ops[1]) {
		return solver.Arc{}, false
	}
	return solver.Arc{From: ops[0], To: ops[1]}, fault.Kind == verify.Precedence || g.rowOf(ops[0]) != g.rowOf(ops[1])
}

// drawBroken leads from the end of the bar that must be first to the start of the other.
func (g *Chart) drawBroken(arc solver.Arc) {
	from, to := g.Place(arc.From), g.Place(arc.To)
	curve := kit.Bow(kit.Pt(from.Right, from.Centre().Y), kit.Pt(to.Left, to.Centre().Y), 0)
	if g.rowOf(arc.From) == g.rowOf(arc.To) {
		curve = g.link(arc, -1, 1.5*g.Em)
	}
	g.Arrow(curve, g.faultPen(), 0.6*g.Em)
}

// linksInCycle returns the precedences that a refused move would have broken.
func (g *Chart) linksInCycle() []solver.Arc {
	if g.analysis == nil {
		return nil
	}
	return slices.DeleteFunc(shops.Cycle(g.Scene.Cycle), func(arc solver.Arc) bool { return !shops.IsLink(g.In, arc) })
}
