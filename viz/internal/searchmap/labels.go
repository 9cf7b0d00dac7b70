package searchmap

import (
	"slices"

	"shoplab/viz/internal/kit"
)

// drawSelection also marks where a slow motion of the run stands.
func (p panel) drawSelection() {
	r := p.runs()[p.Scene.Run]
	at, _ := p.centreOf(r.at)
	p.Ring(at, p.radius(r)+2, kit.Stroke(p.Ink, 1.8))
	p.tag(p.Value(r.value), at, p.radius(r)+3, p.Small().In(p.Ink).Strong())
	frame := p.Scene.Frame
	if frame != nil && p.Scene.Result.Settings.Method.Anneals() {
		at, _ = p.centreOf(p.embedding.plane.place(p.embedding.distancesOf(frame)))
		p.Diamond(at, mostRadius*p.Em, p.Ink)
		p.tag("Step "+kit.Count(frame.Step), at, mostRadius*p.Em, p.Small().In(p.Ink))
	}
}

// tagBestAndWorst is the key to the dots' sizes.
func (p panel) tagBestAndWorst() {
	if len(p.runs()) == 0 {
		return
	}
	order := ranked(p.Scene.Result.Phases[p.phase].Runs)
	for _, run := range []int{order[0], order[len(order)-1]} {
		r := p.runs()[run]
		if p.phase != p.Scene.Phase || r.value != p.runs()[p.Scene.Run].value {
			at, _ := p.centreOf(r.at)
			p.tag(p.Value(r.value), at, p.radius(r), p.Small().In(p.Series(p.phase)).Strong())
		}
	}
}

// tagDuplicates counts the runs that have ended with one schedule, where they are many: their dots look like one.
func (p panel) tagDuplicates() {
	counts := map[kit.Point]int{}
	for _, r := range p.runs() {
		counts[r.at]++
	}
	for _, r := range p.runs() {
		if counts[r.at] > max(len(p.runs())/10, 1) {
			at, _ := p.centreOf(r.at)
			p.tag("×"+kit.Count(counts[r.at]), at, p.radius(r)+3, p.Small())
		}
		delete(counts, r.at)
	}
}

// tag writes beside a mark, on the side that hides the fewest dots.
func (p panel) tag(text string, at kit.Point, radius float64, f kit.Font) {
	across, down := f.Width(text)/2+radius+0.3*p.Em, radius+0.7*p.Em
	f = f.Aligned(kit.Centre)
	places := []kit.Point{at.Add(across, 0), at.Add(-across, 0), at.Add(0, -down), at.Add(0, down)}
	hidden := func(place kit.Point) (count int) {
		covered := f.Box(text, place).Inset(-mostRadius*p.Em, -mostRadius*p.Em)
		if !p.viewport.box.Holds(f.Box(text, place)) {
			return len(p.runs())
		}
		for _, r := range p.runs() {
			if covered.Contains(p.viewport.pixel(r.at)) {
				count++
			}
		}
		return count
	}
	slices.SortStableFunc(places, func(a, b kit.Point) int { return hidden(a) - hidden(b) })
	p.Tag(text, f, kit.Fade(p.Panel, 0.75), p.viewport.box, places...)
}

// drawScale draws a bar of a round distance in a corner.
func (p panel) drawScale() {
	corner := p.viewport.box.Inset(0.5*p.Em, 0.6*p.Em)
	if corner.W() < 12*p.Em || corner.H() < 4*p.Em {
		return
	}
	length := kit.RoundStep(3 * p.Em / p.viewport.scale)
	from := kit.Pt(corner.Left, corner.Bottom)
	to := from.Add(length*p.viewport.scale, 0)
	if p.Try(kit.Number(100*length)+" % of the pairs", from.Add(0, -0.8*p.Em), p.Small()) {
		p.Line(kit.Stroke(p.Muted, 2), from, to)
	}
}
