package graph

import (
	"math"

	"shoplab/instances"
	"shoplab/viz/internal/hit"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/phrase"
)

func (g *Chart) releasePen() kit.Pen { return kit.Stroke(g.Accent, 1.4) }

func (g *Chart) startPen(release int64) kit.Pen {
	if release > 0 && g.labelled() {
		return g.releasePen()
	}
	return g.terminalPen()
}

// drawMachineReleases joins the start node to the operations that a machine's
// release could hold up. tag writes the times, once nothing can run over them.
func (g *Chart) drawMachineReleases() (tag func()) {
	var tags []func()
	for _, op := range g.links.leaders {
		machine := g.In.Operation(op).Machine
		release := g.In.Detail(machine).Release
		if !g.firstOnMachine[op] && (!g.labelled() || !g.inView(op)) {
			continue
		}
		way := g.startTrack(op) // a critical one is drawn with its path
		if !g.firstOnMachine[op] {
			way = track{g.drawReleaseArc(op, g.startPen(release))}
		}
		for _, curve := range way {
			g.Hits.Curve(curve, 0, g.area, hit.Always(hit.Text(phrase.MachineRelease(g.Shop, machine))))
		}
		if len(way) == 0 {
			continue
		}
		curve := way[len(way)/2]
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

// drawReleaseArc runs between the rows, so as not to pass for a job's arc.
func (g *Chart) drawReleaseArc(op instances.Op, pen kit.Pen) kit.Curve {
	start, _ := g.terminals()
	to := g.node(op)
	lane := to.Y + math.Copysign(min(g.rows.Height*0.62, 2.4*g.radius), start.Y-to.Y)
	curve := kit.Curve{
		From: start,
		Out:  kit.Pt(start.Mix(to, 0.15).X, lane),
		In:   kit.Pt(max(start.Mix(to, 0.5).X, to.X-3*g.radius), lane),
		To:   to,
	}.Trim(g.terminalRadius()+1.5, g.radiusOf(op)+1.5)
	g.Arrow(curve, pen, g.head(pen))
	return curve
}

// tagDates writes a job's release time on its first arc, and how late it is on its last.
func (g *Chart) tagDates(visible []instances.Op) {
	for _, op := range visible {
		job, at := g.In.Jobs[op.Job], g.node(op)
		beside := func(text string) float64 { return g.radius + g.figureFont().Width(text)/2 + 6 }
		if g.routes.Place(op) == 0 && job.Release > 0 {
			text := g.In.FormatTime(job.Release)
			g.tagFigure(text, g.Accent, at.Add(-beside(text)-0.7*g.Em, 0))
		}
		if op == g.routes.Last(op.Job) && g.endsLate(op.Job) {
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
