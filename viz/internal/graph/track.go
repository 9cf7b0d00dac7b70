package graph

import (
	"slices"

	"shoplab/instances"
	"shoplab/viz/internal/kit"
)

// A track is a line of several curves that join smoothly.
type track []kit.Curve

// ends are the nodes that a track joins, and so may touch.
type ends [2]instances.Op

// clearance is kept between a node and the middle of a critical arc. The lane
// between two rows always has that much.
func (g *Chart) clearance() float64 {
	return min(g.criticalPen().Width*g.Weight/2+2, 0.98*(g.rows.Height/2-g.pathRadius))
}

// clear reports whether a straight line keeps its distance from all other nodes.
func (g *Chart) clear(from, to kit.Point, own ends, distance float64) bool {
	reach := g.pathRadius + distance
	box := kit.Between(from, to).Inset(-reach, -reach)
	for job := g.rows.At(box.Top); job <= g.rows.At(box.Bottom); job++ {
		for _, op := range g.rowFrom(job, box.Left) {
			at := g.node(op)
			if !box.Contains(at) {
				break
			}
			if op != own[0] && op != own[1] && at.DistanceToSegment(from, to) < g.radiusOf(op)+distance {
				return false
			}
		}
	}
	return true
}

func (g *Chart) curveClear(curve kit.Curve, own ends, distance float64) bool {
	const pieces = 16
	for i := range pieces {
		if !g.clear(curve.At(float64(i)/pieces), curve.At(float64(i+1)/pieces), own, distance) {
			return false
		}
	}
	return true
}

// simplified leaves out the corners that a line can do without.
func (g *Chart) simplified(corners []kit.Point, own ends) []kit.Point {
	const furthest = 40
	kept := []kit.Point{corners[0]}
	for at := 0; at < len(corners)-1; {
		next := min(at+furthest, len(corners)-1)
		for next > at+1 && !g.clear(corners[at], corners[next], own, g.clearance()) {
			next--
		}
		kept, at = append(kept, corners[next]), next
	}
	return kept
}

// rounded makes a track of a clear line, with each corner as round as the nodes allow.
func (g *Chart) rounded(corners []kit.Point, own ends) track {
	corners = slices.Compact(corners)
	var t track
	at, last := corners[0], len(corners)-1
	straightTo := func(to kit.Point) {
		if at.Distance(to) > 1e-6 {
			t = append(t, kit.Bow(at, to, 0))
		}
	}
	for i := 1; i < last; i++ {
		corner, onward := corners[i], corners[i+1]
		if i+1 < last { // the next corner gets the other half
			onward = corner.Mix(onward, 0.5)
		}
		bend := kit.Via(at, corner, onward)
		for size := max(corner.Distance(at), corner.Distance(onward)); size > 1; {
			if g.curveClear(bend, own, 0.8*g.clearance()) {
				break
			}
			size *= 0.7
			bend = kit.Via(corner.Towards(at, min(size, corner.Distance(at))), corner,
				corner.Towards(onward, min(size, corner.Distance(onward))))
		}
		straightTo(bend.From)
		t, at = append(t, bend), bend.To
	}
	straightTo(corners[last])
	return t
}

func (t track) reversed() track {
	back := make(track, len(t))
	for i, curve := range t {
		back[len(t)-1-i] = curve.Reversed()
	}
	return back
}

// trimmed cuts off what lies within a distance of each end, and leaves the rest where it is.
func (t track) trimmed(start, end float64) track {
	return t.withoutStart(start).reversed().withoutStart(end).reversed()
}

func (t track) withoutStart(distance float64) track {
	for i, curve := range t {
		if curve.To.Distance(t[0].From) <= distance {
			continue
		}
		inside, outside := 0.0, 1.0
		for range 16 {
			middle := (inside + outside) / 2
			if curve.At(middle).Distance(t[0].From) < distance {
				inside = middle
			} else {
				outside = middle
			}
		}
		return append(track{tail(curve, inside)}, t[i+1:]...)
	}
	return nil
}

// tail returns a curve from a share of its way on, by de Casteljau's construction.
func tail(c kit.Curve, share float64) kit.Curve {
	in := c.In.Mix(c.To, share)
	return kit.Curve{From: c.At(share), Out: c.Out.Mix(c.In, share).Mix(in, share), In: in, To: c.To}
}

func (g *Chart) drawTrack(t track, pen kit.Pen) {
	const pieces = 12
	var points []kit.Point
	for _, curve := range t {
		for i := range pieces {
			points = append(points, curve.At(float64(i)/pieces))
		}
	}
	if len(t) > 0 {
		g.Line(pen, append(points, t[len(t)-1].To)...)
	}
}

// drawArrowAlong draws a track that ends in a head.
func (g *Chart) drawArrowAlong(t track, pen kit.Pen) {
	if len(t) == 0 {
		return
	}
	base, tip := t[0].From, t[len(t)-1].To
	head := min(g.head(pen), base.Distance(tip))
	shaft := t.trimmed(0, 0.8*head)
	if len(shaft) > 0 {
		base = shaft[len(shaft)-1].To
	}
	g.drawTrack(shaft, pen)
	g.Head(tip, base, pen.Colour, head)
	g.noteHead(tip, base, head)
}
