package surface

import (
	"math"

	"gonum.org/v1/plot/vg"
)

type point struct{ x, y float64 }

func (p point) towards(q point, share float64) point {
	return point{p.x + (q.x-p.x)*share, p.y + (q.y-p.y)*share}
}

func (p point) distance(q point) float64 {
	return math.Sqrt((p.x-q.x)*(p.x-q.x) + (p.y-q.y)*(p.y-q.y))
}

// A matrix is an affine map, named as in SVG and PDF.
type matrix struct{ a, b, c, d, x, y float64 }

func (m matrix) apply(p vg.Point) point {
	x, y := float64(p.X), float64(p.Y)
	return point{m.a*x + m.c*y + m.x, m.b*x + m.d*y + m.y}
}

// times returns the map that applies n and then m.
func (m matrix) times(n matrix) matrix {
	return matrix{
		m.a*n.a + m.c*n.b, m.b*n.a + m.d*n.b, m.a*n.c + m.c*n.d, m.b*n.c + m.d*n.d,
		m.a*n.x + m.c*n.y + m.x, m.b*n.x + m.d*n.y + m.y,
	}
}

func (m matrix) scale() float64 { return math.Hypot(m.a, m.b) }

// degrees returns how far the map turns the x axis clockwise.
func (m matrix) degrees() float64 { return math.Atan2(m.b, m.a) * 180 / math.Pi }

// A segment's verb is its letter in SVG.
type verb byte

const (
	moveTo    verb = 'M'
	lineTo    verb = 'L'
	curveTo   verb = 'C'
	closePath verb = 'Z'
)

type segment struct {
	verb    verb
	to      point
	control [2]point // of a curve
}

// appendPath maps a path to the device, with cubic curves for its arcs and curves.
func appendPath(shape []segment, path vg.Path, place matrix) []segment {
	var start, last point
	for _, part := range path {
		next := segment{verb: lineTo, to: place.apply(part.Pos)}
		switch part.Type {
		case vg.MoveComp:
			next.verb, start = moveTo, next.to
		case vg.CloseComp:
			next = segment{verb: closePath, to: start}
		case vg.ArcComp:
			shape = appendArc(shape, part, place)
			last = shape[len(shape)-1].to
			continue
		case vg.CurveComp:
			next.verb = curveTo
			first := place.apply(part.Control[0])
			if len(part.Control) == 1 {
				next.control = [2]point{last.towards(first, 2.0/3), next.to.towards(first, 2.0/3)}
			} else {
				next.control = [2]point{first, place.apply(part.Control[1])}
			}
		}
		shape, last = append(shape, next), next.to
	}
	return shape
}

func appendArc(shape []segment, arc vg.PathComp, place matrix) []segment {
	pieces := max(1, math.Ceil(math.Abs(arc.Angle)/(math.Pi/2)))
	step := arc.Angle / pieces
	handle := 4.0 / 3 * math.Tan(step/4)
	at := func(angle, along float64) point {
		sin, cos := math.Sincos(angle)
		onUnitCircle := vg.Point{X: vg.Length(cos - along*sin), Y: vg.Length(sin + along*cos)}
		return place.apply(arc.Pos.Add(onUnitCircle.Scale(arc.Radius)))
	}
	begin := at(arc.Start, 0)
	if len(shape) == 0 {
		shape = append(shape, segment{verb: moveTo, to: begin})
	} else if shape[len(shape)-1].to.distance(begin) > 1e-6 {
		shape = append(shape, segment{verb: lineTo, to: begin})
	}
	for i := range int(pieces) {
		from := arc.Start + float64(i)*step
		shape = append(shape, segment{curveTo, at(from+step, 0), [2]point{at(from, handle), at(from+step, -handle)}})
	}
	return shape
}

// flatten visits a shape as straight lines; first marks the start of a subpath.
func flatten(shape []segment, visit func(to point, first bool)) {
	var last point
	for _, s := range shape {
		if s.verb == curveTo {
			bend := max(s.control[0].distance(last.towards(s.control[1], 0.5)),
				s.control[1].distance(s.to.towards(s.control[0], 0.5)))
			pieces := min(int(math.Sqrt(bend*12))+1, 200)
			for i := 1; i < pieces; i++ {
				t := float64(i) / float64(pieces)
				// De Casteljau's construction.
				first := last.towards(s.control[0], t)
				middle := s.control[0].towards(s.control[1], t)
				third := s.control[1].towards(s.to, t)
				from, to := first.towards(middle, t), middle.towards(third, t)
				visit(from.towards(to, t), false)
			}
		}
		visit(s.to, s.verb == moveTo)
		last = s.to
	}
}

type bounds struct{ min, max point }

func (b bounds) with(p point) bounds {
	return bounds{point{min(b.min.x, p.x), min(b.min.y, p.y)}, point{max(b.max.x, p.x), max(b.max.y, p.y)}}
}

func (b bounds) finite() bool {
	const far = 1e9
	across := b.min.x > -far && b.max.x < far
	return across && b.min.y > -far && b.max.y < far
}

func boundsOf(shape []segment) bounds {
	box := bounds{shape[0].to, shape[0].to}
	for _, s := range shape {
		box = box.with(s.to)
		if s.verb == curveTo {
			box = box.with(s.control[0]).with(s.control[1])
		}
	}
	return box
}

// isRectangle reports whether the shape is one upright rectangle.
func isRectangle(shape []segment) bool {
	if len(shape) != 5 || shape[4].verb != closePath {
		return false
	}
	for i, s := range shape[1:] {
		from := shape[i].to
		slanted := s.to.x != from.x && s.to.y != from.y
		if s.verb == curveTo || s.verb == moveTo || slanted {
			return false
		}
	}
	return true
}
