package searchmap

import (
	"fmt"
	"math"

	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/hit"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/phrase"
)

// The radii of a run's dot and of the elite's halo, in ems.
const leastRadius, mostRadius, haloRadius = 0.22, 0.52, 1.0

// A panel is the map of one phase, which may have no run yet.
type panel struct {
	*drawing.Drawing
	embedding   *embedding
	phase       int
	viewport    viewport
	best, worst int64 // the values of the largest dot and the smallest
}

func (p panel) runs() []placedRun {
	if p.phase >= len(p.embedding.phases) {
		return nil
	}
	return p.embedding.phases[p.phase]
}

func (p panel) ghost() []placedRun {
	if p.phase != p.Scene.Result.Settings.PhaseCount()-1 {
		return nil
	}
	return p.embedding.ghost
}

func percent(share float64) string { return fmt.Sprintf("%.1f %%", 100*share) }

// writeCaption gives the true distance, which no plane distorts.
func (p panel) writeCaption(in kit.Box) {
	name, f := phrase.PhaseName(p.Scene.Result, p.phase), p.Font(1, p.Ink).Strong()
	if len(p.runs()) == 0 {
		p.Write(name, in, f)
		return
	}
	now := percent(meanFromElite(p.runs()))
	change := now
	if p.ghost() != nil {
		change = percent(meanFromElite(p.ghost())) + " → " + now
	}
	name += ": "
	p.Write(f.Choose(in.W(),
		name+change+" of pairs ordered unlike the elite",
		name+change+" from the elite", name+now+" from the elite", name+now,
	), in, f)
	text := "On average, a run of these and a member of the elite\ndiffer in " + now + " of the " + phrase.Edge(p.In) + "s.\n" +
		"That is measured on the schedules, not in the plane."
	p.Hits.Box(in, hit.Always(hit.Text(text)))
}

func (p panel) draw() {
	path := p.path()
	p.Fill(p.viewport.box, p.Panel)
	p.Clip(p.viewport.box, func() {
		for _, r := range p.embedding.phases[0] {
			if r.elite {
				p.Disc(p.viewport.pixel(r.at), haloRadius*p.dotUnit(), eliteColour(p.Drawing))
			}
		}
		for _, r := range p.ghost() {
			p.drawDot(r, ghostColour(p.Drawing), func() hit.Target { return p.GhostTarget(r.value) })
		}
		p.drawPath(path)
		for run, r := range p.runs() {
			p.drawDot(r, kit.Fade(p.Series(p.phase), 0.8), func() hit.Target {
				return hit.Target{Kind: hit.OnRun, Phase: p.phase, Run: run, Text: phrase.Run(p.Scene.Result, p.phase, run)}
			})
		}
	})
	if p.phase == 0 {
		p.drawScale()
	}
	if p.phase == p.Scene.Phase {
		p.drawSelection()
	}
	p.tagBestAndWorst()
	p.tagDuplicates()
	if path != nil && p.viewport.box.Contains(path[0]) {
		p.tag("Start", path[0], leastRadius*p.Em, p.Small())
	}
}

// radius grows with the square of a run's merit, so that the best few stand out.
func (p panel) radius(r placedRun) float64 {
	merit := 0.5
	if p.worst > p.best {
		merit = float64(p.worst-r.value) / float64(p.worst-p.best)
	}
	return (leastRadius + (mostRadius-leastRadius)*merit*merit) * p.dotUnit()
}

// dotUnit is an em, or less where there are so many runs that they would hide each other.
func (p panel) dotUnit() float64 {
	const roomFor = 100
	return p.Em * min(math.Cbrt(roomFor/float64(len(p.embedding.phases[0]))), 1)
}

func (p panel) centreOf(at kit.Point) (kit.Point, bool) {
	return p.viewport.inside(at, mostRadius*p.Em)
}

// drawDot has an arrowhead at the edge for a run that lies beyond it.
func (p panel) drawDot(r placedRun, colour kit.Colour, target func() hit.Target) {
	at, beyond := p.centreOf(r.at)
	if beyond {
		tip := at.Towards(p.viewport.pixel(r.at), 0.4*p.Em)
		p.Head(tip, at, colour, 0.8*p.Em)
	} else {
		p.Disc(at, p.radius(r), colour)
	}
	p.Hits.Disc(at, p.radius(r), p.viewport.box, func(kit.Point) hit.Target {
		t := target()
		t.Text = phrase.Lines(t.Text, percent(r.fromElite)+" from the elite",
			phrase.If(r.elite, "It is one of the elite."), phrase.If(beyond, "It lies beyond the edge."))
		return t
	})
}

// path is that of the selected run, in pixels, or nil unless this panel has it.
func (p panel) path() []kit.Point {
	if p.phase != p.Scene.Phase || len(p.Scene.Path) == 0 {
		return nil
	}
	points := p.embedding.path(p.Scene.Path, p.runs()[p.Scene.Run].at)
	for i := range points {
		points[i] = p.viewport.pixel(points[i])
	}
	return points
}

// drawPath rounds the corners: the steps between two frames are not known.
func (p panel) drawPath(points []kit.Point) {
	if points == nil {
		return
	}
	pen, from, last := pathPen(p.Drawing), points[0], len(points)-1
	p.Fill(kit.Around(from, leastRadius*p.Em, leastRadius*p.Em), pen.Colour)
	for i := 1; i < last; i++ {
		to := points[last]
		if i < last-1 {
			to = points[i].Mix(points[i+1], 0.5)
		}
		p.Curve(kit.Via(from, points[i], to), pen)
		if points[i].Distance(to) > 1.5*p.Em {
			p.Head(to, points[i], pen.Colour, 0.6*p.Em)
		}
		from = to
	}
}
