package layered

import (
	"slices"

	"shoplab/viz/internal/kit"
)

// A stretch is the part of some arrows from one layer to the next.
type stretch struct{ from, to *Node }

// DrawArrows draws each arrow with the pen of its choice, the later pens on top. Where arrows share
// a stretch, the latest pen has it. All boxes of a layer must have the same sides, the dummies' too.
func (l *Layout) DrawArrows(s *kit.Sheet, boxOf func(*Node) kit.Box, pens []kit.Pen, choose func(from, to int) int) {
	var stretches []stretch
	penOf := map[stretch]int{}
	for _, a := range l.arrows {
		route, pen := l.route(a), choose(a.from, a.to)
		for i := range route[1:] {
			part := stretch{route[i], route[i+1]}
			if _, seen := penOf[part]; !seen {
				stretches = append(stretches, part)
			}
			penOf[part] = max(penOf[part], pen)
		}
	}
	slices.SortStableFunc(stretches, func(a, b stretch) int { return penOf[a] - penOf[b] })
	for _, part := range stretches {
		part.draw(s, boxOf(part.from), boxOf(part.to), pens[penOf[part]])
	}
}

// draw bends only in the gap between two layers, so it meets no box.
func (part stretch) draw(s *kit.Sheet, source, target kit.Box, pen kit.Pen) {
	start, end := kit.Pt(source.Right, source.Centre().Y), kit.Pt(target.Left, part.entry(target, 1.2*s.Em))
	gap := end.X - start.X
	pen.Width *= min(max(gap/s.Em, 0.45), 1)
	if part.to.Dummy {
		s.Curve(bend(start, end), pen)
		s.Line(pen, end, kit.Pt(target.Right, end.Y))
		return
	}
	head := min(0.45*s.Em+pen.Width*s.Weight, 0.4*gap)
	neck := end.Add(-0.9*head, 0)
	s.Curve(bend(start, neck), pen)
	s.Head(end, neck, pen.Colour, head)
}

// bend leaves and arrives level.
func bend(from, to kit.Point) kit.Curve {
	half := (to.X - from.X) / 2
	return kit.Curve{From: from, Out: from.Add(half, 0), In: to.Add(-half, 0), To: to}
}

// entry spreads the arrows into a box over its side, in the order in which they come.
func (part stretch) entry(box kit.Box, widestPitch float64) float64 {
	above := 0
	for _, other := range part.to.before {
		if other.rank < part.from.rank {
			above++
		}
	}
	count := float64(len(part.to.before))
	return box.Centre().Y + (float64(above)-(count-1)/2)*min(box.H()/count, widestPitch)
}
