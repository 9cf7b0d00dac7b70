package gantt

import (
	"fmt"

	"shoplab/instances"
	"shoplab/viz/internal/hit"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/overlay"
	"shoplab/viz/internal/phrase"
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
		g.drawActivitySlack()
		g.drawCriticalPath()
		g.drawBlocks()
		g.drawSetups()
		g.drawBars(visible)
		g.drawInterruptions()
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
	if g.project && !g.bars.of(op).candidate {
		return g.activityColour(g.analysis != nil && g.analysis.Critical(op))
	}
	if g.isWait(op) {
		return g.Tint(kit.JobColour(op.Job), 0.25)
	}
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
	switch b := g.bars.of(op); {
	case b.end == b.start:
		g.Outline(box, g.Muted, 0.5)
	case g.isWait(op):
		g.frameWait(op, box)
	case box.W() >= 4 && box.H() >= 4:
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

func (g *Chart) drawSetups() {
	if !g.parts.Setups {
		return
	}
	for op, b := range g.bars.all() {
		box := g.Place(op)
		box.Left, box.Right = g.x(b.start-b.setup), box.Left
		box = box.Inset(0, box.H()/8).Within(g.panel.Area)
		if b.setup > 0 && box.W() > 0 && box.H() > 0 {
			g.Hatch(box, kit.Mix(g.barColour(op), g.Ink, 0.25))
			g.Hits.Box(box, func(kit.Point) hit.Target {
				in := g.Scene.Instance
				return hit.Text(fmt.Sprintf("%s\n%s\nFrom %s to %s",
					in.OpName(op), phrase.Setup(g.Scene.Instance, op, b.setup),
					phrase.Time(in, b.start-b.setup), phrase.Time(in, b.start)))
			})
		}
	}
}
