package gantt

import (
	"shoplab/instances"
	"shoplab/viz/internal/hit"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/overlay"
)

// Draw paints all that is within the axes.
func (g *Chart) Draw() {
	area := g.panel.Area
	visible := make([]instances.Op, 0, g.In.OperationCount())
	for _, instant := range []bool{false, true} { // operations of length 0 lie on top
		for op, b := range g.bars.all() {
			if (b.end == b.start) == instant && g.Place(op).Overlaps(area) {
				visible = append(visible, op)
			}
		}
	}
	g.Clip(area, func() {
		g.shadeClosed()
		g.drawIdle()
		g.drawCriticalPath()
		g.drawBlocks()
		g.drawSetups()
		g.drawBars(visible)
		g.drawSlack()
		g.outlineCriticalBars()
		g.drawLateness(visible)
		g.drawDatesInRows()
		g.drawFaults()
		g.drawCommonalities()
		before := len(g.Labels)
		g.drawFrame()
		g.drawSwaps()
		g.tagLateJobs(visible)
		crowded := len(g.Labels) > before || g.analysis == nil
		g.labelBars(visible, crowded)
	})
	g.drawUtilisation()
}

func (g *Chart) barColour(op instances.Op) kit.Colour {
	if g.bars.of(op).candidate || overlay.Unsequenced(g.Drawing, op) {
		return g.Tint(kit.JobColour(op.Job), 0.4)
	}
	hasCriticalPath := g.analysis != nil && len(g.criticalOps) > 0
	if g.barHeight < 10 && hasCriticalPath && !g.analysis.Critical(op) {
		return g.Tint(kit.JobColour(op.Job), 0.6) // an outline alone is lost on such thin bars
	}
	return kit.JobColour(op.Job)
}

func (g *Chart) drawBars(visible []instances.Op) {
	if g.describe != nil {
		g.Hits.ExpectOperations(len(visible))
	}
	for _, op := range visible {
		box := g.Place(op)
		g.drawBar(op, box)
		if g.describe != nil {
			placed := hit.Operation{Op: op, Machine: g.In.Operation(op).Machine, Box: box}
			g.Hits.Operation(placed, g.panel.Area, g.describe)
		}
	}
}

func (g *Chart) drawBar(op instances.Op, box kit.Box) {
	g.Fill(box, g.barColour(op))
	b := g.bars.of(op)
	if b.end == b.start {
		g.Outline(box, g.Muted, 0.5)
	} else if box.W() >= 4 && box.H() >= 4 {
		g.Fill(box.CutRight(1), kit.Mix(g.barColour(op), g.Paper, 0.75))
	}
}

func (g *Chart) outline(op instances.Op, colour kit.Colour, width float64) {
	box := g.Place(op)
	if box.H() < 10 || box.W() < 5 { // a full outline would leave nothing of the bar
		box = box.Inset(0, -1)
		g.Fill(box.CutTop(min(width, box.H()/4)), colour)
		g.Fill(box.CutBottom(min(width, box.H()/3)), colour)
		return
	}
	width = min(width, box.H()/7/g.Weight)
	if g.View.Dark && box.W() > 8 { // a light outline needs a gap to stand out from a light bar
		g.Outline(box.Inset(-0.5, -1), g.Paper, width+1)
	}
	g.Outline(box.Inset(-0.5, -1), colour, width)
}

func (g *Chart) drawFaults() {
	for _, fault := range g.Scene.Faults {
		for _, op := range fault.Ops {
			if g.Scene.Has(op) {
				g.outline(op, g.Bad, 2.5)
			}
		}
		if g.inTwoRows(fault.Ops) {
			from, to := g.Place(fault.Ops[0]), g.Place(fault.Ops[1])
			g.Arrow(kit.Bow(kit.Pt(from.Right, from.Centre().Y), kit.Pt(to.Left, to.Centre().Y), 0),
				kit.Stroke(g.Bad, 1.5), 0.6*g.Em)
		}
	}
}

// inTwoRows reports whether the operations are a pair that an arrow can join.
func (g *Chart) inTwoRows(ops []instances.Op) bool {
	if len(ops) != 2 || !g.Scene.Has(ops[0]) || !g.Scene.Has(ops[1]) {
		return false
	}
	return g.rowOf(ops[0]) != g.rowOf(ops[1])
}
