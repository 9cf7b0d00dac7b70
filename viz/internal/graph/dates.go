package graph

import (
	"math"

	"shoplab/instances"
	"shoplab/viz/internal/hit"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/shops"
)

func (g *Chart) releasePen() kit.Pen { return kit.Stroke(g.Accent, 1.4) }

func (g *Chart) startPen(critical bool, release int64) kit.Pen {
	if release > 0 && !critical && g.labelled() {
		return g.releasePen()
	}
	return g.terminalPen(critical)
}

// drawMachineReleases joins the start node to the operations that a machine's
// release could hold up. tag writes the times, once nothing can run over them.
func (g *Chart) drawMachineReleases() (tag func()) {
	start, _ := g.terminals()
	var tags []func()
	for _, op := range g.links.leaders {
		to, machine := g.node(op), g.In.Operation(op).Machine
		release := g.In.Detail(machine).Release
		if !g.firstOnMachine[op] && (!g.labelled() || !g.inView(op)) {
			continue
		}
		// It runs between the rows, so as not to pass for a job's arc.
		lane := to.Y + math.Copysign(min(g.rows.Height*0.62, 2.4*g.radius), start.Y-to.Y)
		curve := kit.Curve{
			From: start,
			Out:  kit.Pt(start.Mix(to, 0.15).X, lane),
			In:   kit.Pt(max(start.Mix(to, 0.5).X, to.X-3*g.radius), lane),
			To:   to,
		}
		curve = curve.Trim(g.terminalRadius()+1.5, g.radius+1.5)
		pen := g.startPen(g.firstOnMachine[op], release)
		g.Arrow(curve, pen, g.head(pen))
		g.Hits.Curve(curve, 0, g.area, hit.Always(hit.Target{
			Kind: hit.OnValue,
			Text: g.Shop.MachineName(machine) + " is released at " + g.In.FormatTime(release),
		}))
		tags = append(tags, func() {
			g.tagFigure(g.In.FormatTime(release), g.Accent, curve.At(0.6), curve.At(0.45), curve.At(0.75))
		})
	}
	return func() {
		for _, tag := range tags {
			tag()
		}
	}
}

// tagDates writes a job's release time on its first arc, and how late it is on its last.
func (g *Chart) tagDates(visible []instances.Op) {
	for _, op := range visible {
		job, at := g.In.Jobs[op.Job], g.node(op)
		beside := func(text string) float64 { return g.radius + g.figureFont().Width(text)/2 + 6 }
		if op.Step == 0 && job.Release > 0 {
			text := g.In.FormatTime(job.Release)
			g.tagFigure(text, g.Accent, at.Add(-beside(text)-0.7*g.Em, 0))
		}
		if op == shops.LastOf(g.In, op.Job) && g.endsLate(op.Job) {
			text := "+" + g.In.FormatTime(g.analysis.JobEnd(op.Job)-*job.Due)
			g.tagFigure(text, g.Bad, at.Add(beside(text), 0.6*g.figureFont().Size))
		}
	}
}

func (g *Chart) tagFigure(text string, ground kit.Colour, places ...kit.Point) {
	if g.labelled() && g.area.Contains(places[0]) {
		g.Tag(text, g.figureFont().In(kit.InkOn(ground)).Strong().Aligned(kit.Centre), ground, g.area, places...)
	}
}

func (g *Chart) endsLate(job int) bool {
	due := g.In.Jobs[job].Due
	return due != nil && g.analysis != nil && g.analysis.JobEnd(job) > *due
}
