package gantt

import (
	"cmp"
	"slices"

	"shoplab/instances"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/overlay"
	"shoplab/viz/internal/shops"
)

const waitsName = "No machine"

// waitRowsFor returns how many rows the waits get below the machines. It depends on
// the shop alone, so that the rows stand still from one schedule to the next.
func waitRowsFor(in *instances.Instance) int {
	isWait := func(op instances.Operation) bool { return op.Machine == instances.NoMachine }
	waiting := 0
	for _, job := range in.Jobs {
		if slices.ContainsFunc(job.Operations, isWait) {
			waiting++
		}
	}
	return min(waiting, max(len(in.Machines)/2, 3))
}

// isWait is false for a project's activities, which are its work.
func (g *Chart) isWait(op instances.Op) bool {
	return g.parts.Waits && !g.project && shops.IsWait(g.In, op)
}

// ownRows returns the number of rows that belong to a machine or a job.
func (g *Chart) ownRows() int { return g.rows.Count - g.waitRows }

// placeWaits puts each wait into the first of their rows that is free, or else
// into the one that will be free soonest.
func (g *Chart) placeWaits() {
	if g.waitRows == 0 {
		return
	}
	var waits []*bar
	for op, b := range g.bars.all() {
		if g.isWait(op) {
			waits = append(waits, b)
		}
	}
	slices.SortStableFunc(waits, func(a, b *bar) int { return cmp.Compare(a.start, b.start) })
	ends := slices.Repeat([]int64{g.bars.begin}, g.waitRows)
	for _, b := range waits {
		b.waitRow = slices.Index(ends, slices.Min(ends))
		if free := slices.IndexFunc(ends, func(end int64) bool { return end <= b.start }); free >= 0 {
			b.waitRow = free
		}
		ends[b.waitRow] = max(ends[b.waitRow], b.end)
	}
}

// drawWaitsBand makes one plain band of their rows, with one name.
func (g *Chart) drawWaitsBand(nameWidth float64) {
	if g.waitRows == 0 {
		return
	}
	band := g.rows.Box(g.ownRows())
	band.Bottom = g.rows.Box(g.rows.Count - 1).Bottom
	band = band.Within(g.panel.Area)
	if band.H() <= 0 {
		return
	}
	g.Fill(band, g.Paper)
	g.Rule(kit.Pt(band.Left-nameWidth, band.Top), kit.Pt(band.Right, band.Top), g.Faint)
	f := g.Small().Aligned(kit.Right)
	g.Try(f.Choose(nameWidth-0.6*g.Em, waitsName, "Waits"), kit.Pt(band.Left-0.5*g.Em, band.Centre().Y), f)
}

// frameWait dashes the edge of a wait's pale bar.
func (g *Chart) frameWait(op instances.Op, box kit.Box) {
	if box.W() >= 4 && box.H() >= 5 {
		edge := box.Within(g.panel.Area.Inset(-g.Em, -g.Em)).Inset(0.75, 0.75)
		g.Frame(edge, overlay.WaitPen(kit.Mix(kit.JobColour(op.Job), g.Ink, 0.25)))
	}
}
