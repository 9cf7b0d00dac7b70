package gantt

import (
	"shoplab/instances"
	"shoplab/viz/internal/kit"
)

// LayOut draws the axes in a box, with a time axis that reaches at least to a time.
func (g *Chart) LayOut(box kit.Box, reach int64, titled bool) {
	count, name, title := g.rowNames()
	time := g.TimeAxis("")
	time.Include(0, g.Units(g.bars.begin),
		g.Units(max(g.bars.end, reach, g.View.Horizon, 1))*1.015)
	if g.bars.instants { // those at time 0 reach to the left of it
		time.Min -= (time.Max - time.Min) * 0.01
		g.bars.stackInstants(g.rowOf)
	}
	if titled {
		time.Title = "Time"
	}
	box.CutBottom(g.AxisHeight(time))
	if titled {
		strip := box.CutLeft(1.1 * g.Em)
		if count > 1 { // a lone row is too low for a title, and its name says enough
			g.SideTitle(title, strip)
		}
		box.CutLeft(0.3 * g.Em)
	}
	centres := box.CutLeft(g.workcentresWidth(box.W() / 8))
	namesWidth := g.NamesWidth(count, name, box.W()/5)
	if g.waitRows > 0 {
		namesWidth = max(namesWidth, g.NamesWidth(1, func(int) string { return waitsName }, box.W()/5))
	}
	box.CutLeft(namesWidth)
	box.CutRight(0.4 * g.Em)
	if g.showsIdle() {
		box.CutRight(3.2 * g.Em)
	}
	zoom := g.View.Zoom.Clamped()
	g.panel = g.NewPanel(box, time.Part(zoom.Left, zoom.Left+zoom.Width), kit.Axis{})
	g.rows = g.Rows(g.panel.Area, count, zoom)
	share := 0.76
	if g.marksBetweenRows() {
		share = 0.6
		// Arrows need a margin above the first row, and below the last.
		margin := min(0.7*g.Em, box.H()/20)
		g.rows = g.Rows(kit.Rect(box.Left, box.Top+margin, box.Right, box.Bottom-margin/2), count, zoom)
		g.rows.Area = g.panel.Area
	}
	g.barHeight = min(g.rows.Height*share, 4.4*g.Em)
	g.shadeRows(centres)
	g.drawWaitsBand(namesWidth)
	g.panel.DrawXAxis()
	g.rows.WriteNames(namesWidth, name)
}

// rowNames returns the number of rows, the name of each, and what they are.
func (g *Chart) rowNames() (count int, name func(row int) string, title string) {
	switch {
	case g.project:
		return len(g.In.Jobs), g.In.JobName, "Activity"
	case g.View.ByJob:
		return len(g.In.Jobs), g.In.JobName, "Job"
	}
	return len(g.In.Machines) + g.waitRows, func(row int) string {
		if row >= len(g.In.Machines) {
			return ""
		}
		return g.In.MachineName(g.order.machines[row])
	}, "Machine"
}

func (g *Chart) rowOf(op instances.Op) int {
	if g.View.ByJob {
		return op.Job
	}
	if g.isWait(op) {
		return len(g.In.Machines) + g.bars.of(op).waitRow
	}
	return g.order.rows[g.In.Operation(op).Machine]
}

// marksBetweenRows reports whether arrows or slack need room beside the bars.
func (g *Chart) marksBetweenRows() bool {
	asked := g.View.Swaps || g.View.Slack || g.View.Commonalities
	return g.Scene.Frame != nil || g.Scene.Preemptive() || asked && g.analysis != nil
}

func (g *Chart) x(ticks int64) float64 { return g.panel.X(g.Units(ticks)) }

// span returns the box from one time to another in a row, as high as a bar.
func (g *Chart) span(row int, from, to int64) kit.Box {
	y := g.rows.Middle(row)
	return kit.Rect(g.x(from), y-g.barHeight/2, g.x(to), y+g.barHeight/2)
}

// Place returns an operation's bar, whether or not it is in view.
func (g *Chart) Place(op instances.Op) kit.Box {
	b := g.bars.of(op)
	box := g.span(g.rowOf(op), b.start, b.end)
	if b.end == b.start {
		box = kit.Around(box.Centre(), 0.22*g.Em, box.H()/2+min(3, g.rows.Height/10))
	}
	if b.lanes > 1 {
		height := min(g.rows.Height*0.9, g.barHeight*float64(b.lanes)) / float64(b.lanes)
		box.Top = box.Centre().Y + (float64(b.lane)-float64(b.lanes)/2)*height
		box.Bottom = box.Top + height
	} else if g.isWait(op) && b.end > b.start {
		box = box.Inset(0, max(box.H()-1.5*g.Em, 0)/7)
	}
	return box
}
