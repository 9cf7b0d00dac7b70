package graph

import (
	"math"

	"shoplab/instances"
	"shoplab/solver"
	"shoplab/viz/internal/hit"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/overlay"
	"shoplab/viz/internal/shops"
)

func (g *Chart) nodeColour(op instances.Op) kit.Colour {
	pending := g.Scene.Frame != nil && g.Scene.Frame.Schedule.Start(op) == solver.NotStarted
	notPicked := g.View.Machine != 0 && (g.unassigned(op) || g.In.Operation(op).Machine != g.View.Machine-1)
	if pending || notPicked || overlay.Unsequenced(g.Drawing, op) {
		return g.Tint(kit.JobColour(op.Job), 0.28)
	}
	if shops.IsWait(g.In, op) && !g.tiny() {
		return g.Tint(kit.JobColour(op.Job), 0.12)
	}
	if g.pale(op) {
		return g.Tint(kit.JobColour(op.Job), 0.25)
	}
	return kit.JobColour(op.Job)
}

func (g *Chart) drawNodes(visible []instances.Op) {
	g.Hits.ExpectOperations(len(visible))
	for _, op := range visible {
		at, radius := g.node(op), g.radiusOf(op)
		box := kit.Around(at, radius, radius)
		switch {
		case g.tiny(): // the column may have width to spare
			box = kit.Around(at, min(g.column*0.2, 4), max(g.radius, 0.5))
			if g.times != nil {
				box = kit.Around(at, box.H()/2, box.H()/2)
			}
			if g.onPath[op] {
				g.Fill(box.Inset(-1, -1), g.Ink)
			}
			g.Fill(box, g.nodeColour(op))
		case g.onPath[op]:
			g.Disc(at, radius+0.8, g.Ink)
			g.Disc(at, radius+0.8-min(g.criticalPen().Width*0.8*g.Weight, radius/5), g.nodeColour(op))
		case shops.IsWait(g.In, op):
			g.Disc(at, radius, g.nodeColour(op))
			g.Ring(at, radius-0.5, overlay.WaitPen(kit.Mix(kit.JobColour(op.Job), g.Ink, 0.25)))
		case g.pale(op):
			g.drawOutlined(at, radius, kit.JobColour(op.Job))
			g.Disc(at, radius-1.7, g.nodeColour(op))
		case g.nodeColour(op) == kit.JobColour(op.Job):
			g.drawOutlined(at, radius, g.nodeColour(op))
		default:
			g.Disc(at, radius, g.nodeColour(op))
		}
		placed := hit.Operation{Op: op, Machine: g.In.Operation(op).Machine, Box: box, Round: !g.tiny()}
		g.Hits.Operation(placed, g.area, g.describe)
	}
}

// drawOutlined paints a disc, with a darker edge if its colour is too close to the paper's.
func (g *Chart) drawOutlined(at kit.Point, radius float64, colour kit.Colour) {
	if edge := g.ForLines(colour); edge != colour {
		g.Disc(at, radius+0.7, edge)
		radius -= 0.2
	}
	g.Disc(at, radius, colour)
}

func (g *Chart) ring(op instances.Op, colour kit.Colour) {
	g.Ring(g.node(op), g.radiusOf(op)+1.5, kit.Stroke(colour, min(3, 1+g.radius/5)))
}

func (g *Chart) drawRings() {
	overlay.FrameMarks(g.Drawing, g.ring)
	for _, op := range g.Scene.Cycle {
		g.ring(op, g.Bad)
	}
	for _, m := range g.commonalities.Marks {
		if len(m.Ops) == 1 {
			radius := g.radiusOf(m.Ops[0])
			side := 0.8 * radius * m.Side()
			m.DrawOnOperation(g.Drawing, g.node(m.Ops[0]).Add(side, radius-math.Abs(side)/4),
				min(0.45*g.Em, g.radius/2+1.5), g.area)
		}
	}
}

// drawHeads shows the longest-path calculation as far as it has come.
func (g *Chart) drawHeads() {
	o, visited := g.Scene.Orientation, g.Scene.Visited
	if o == nil || visited <= 0 {
		return
	}
	f := g.Font(0.95, kit.InkOn(g.Accent)).Strong().Aligned(kit.Centre)
	tag := func(at kit.Point, radius float64, ticks int64) {
		text := g.In.FormatTime(ticks)
		if g.area.Contains(at) {
			corner := at.Add(-radius*0.75-f.Width(text)/2-2, -radius*0.8)
			g.Tag(text, f, g.Accent, g.area, corner, corner.Add(0, radius*1.6))
		}
	}
	for i, op := range o.Order[:min(visited, len(o.Order))] {
		if i == visited-1 {
			g.ring(op, g.Accent)
		}
		tag(g.node(op), g.radius, o.Heads.Start(op))
	}
	_, end := g.terminals()
	if visited > len(o.Order) {
		tag(end, g.terminalRadius()*1.4, o.Length)
	}
}
