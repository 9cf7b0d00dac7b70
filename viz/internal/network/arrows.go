package network

import (
	"maps"
	"slices"

	"shoplab/viz/internal/kit"
)

// An emphasis says how much an arrow stands out. The stronger is drawn later.
type emphasis int

const (
	plain emphasis = iota
	critical
	inUse // by the step on screen
)

func (p *picture) pen(e emphasis) kit.Pen {
	return [...]kit.Pen{kit.Stroke(p.Muted, 1.2), kit.Stroke(p.Bad, 2.6), kit.Stroke(p.Accent, 2.8)}[e]
}

func (p *picture) emphasisOf(from, to int) emphasis {
	activities := p.network.Activities
	switch {
	case to == p.current && !p.goesBackward(), from == p.current && p.goesBackward():
		return inUse
	case p.showsCritical(from) && p.showsCritical(to) && activities[from].EarliestFinish == activities[to].EarliestStart:
		return critical
	}
	return plain
}

func (p *picture) drawArrows() {
	// Arrows share stretches, each of which is drawn once, as the strongest that uses it.
	type stretch struct{ from, to *node }
	var stretches []stretch
	strongest := map[stretch]emphasis{}
	for _, to := range slices.Sorted(maps.Keys(p.tracks)) {
		for _, from := range p.network.Activities[to].Predecessors {
			if p.lacks(from) {
				continue
			}
			route := p.route(from, to)
			for i := range route[1:] {
				s := stretch{route[i], route[i+1]}
				if _, seen := strongest[s]; !seen {
					stretches = append(stretches, s)
				}
				strongest[s] = max(strongest[s], p.emphasisOf(from, to))
			}
		}
	}
	slices.SortStableFunc(stretches, func(a, b stretch) int { return int(strongest[a] - strongest[b]) })
	for _, s := range stretches {
		p.drawStretch(s.from, s.to, p.pen(strongest[s]))
	}
}

// drawStretch bends only in the gap between two layers, so it meets no box.
func (p *picture) drawStretch(from, to *node, pen kit.Pen) {
	source, target := p.boxOf(from), p.boxOf(to)
	start, end := kit.Pt(source.Right, source.Centre().Y), kit.Pt(target.Left, p.entry(from, to))
	gap := end.X - start.X
	pen.Width *= min(max(gap/p.Em, 0.45), 1)
	if to.dummy {
		p.Curve(bend(start, end), pen)
		p.Line(pen, end, kit.Pt(target.Right, end.Y))
		return
	}
	head := min(0.45*p.Em+pen.Width*p.Weight, 0.4*gap)
	neck := end.Add(-0.9*head, 0)
	p.Curve(bend(start, neck), pen)
	p.Head(end, neck, pen.Colour, head)
}

// bend leaves and arrives level.
func bend(from, to kit.Point) kit.Curve {
	half := (to.X - from.X) / 2
	return kit.Curve{From: from, Out: from.Add(half, 0), In: to.Add(-half, 0), To: to}
}

// entry spreads the arrows into a box over its side, in the order in which they come.
func (p *picture) entry(from, to *node) float64 {
	above := 0
	for _, other := range to.before {
		if other.rank < from.rank {
			above++
		}
	}
	box, count := p.boxOf(to), float64(len(to.before))
	pitch := min(box.H()/count, 1.2*p.Em)
	return box.Centre().Y + (float64(above)-(count-1)/2)*pitch
}
