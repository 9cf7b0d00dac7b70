package kit

import "math"

// A Curve is a cubic from From to To, which leaves towards Out and arrives from In.
type Curve struct{ From, Out, In, To Point }

// Via returns the parabola that leans towards a point.
func Via(from, via, to Point) Curve { return Curve{from, from.Mix(via, 2.0/3), to.Mix(via, 2.0/3), to} }

// Bow returns a curve whose middle lies to the left of the straight way, by bulge.
func Bow(from, to Point, bulge float64) Curve {
	share := 2 * bulge / max(from.Distance(to), 1e-9)
	return Via(from, from.Mix(to, 0.5).Add((to.Y-from.Y)*share, (from.X-to.X)*share), to)
}

// At returns the point at t, from 0 to 1.
func (c Curve) At(t float64) Point {
	u := 1 - t
	from, out, in, to := u*u*u, 3*u*u*t, 3*u*t*t, t*t*t
	return Point{
		from*c.From.X + out*c.Out.X + in*c.In.X + to*c.To.X,
		from*c.From.Y + out*c.Out.Y + in*c.In.Y + to*c.To.Y,
	}
}

// Trim shortens the curve at its ends, which keep their directions.
func (c Curve) Trim(start, end float64) Curve {
	handle := c.From.Distance(c.To) / 20
	return Curve{
		c.From.Towards(c.Out, start), c.From.Towards(c.Out, max(c.From.Distance(c.Out), start+handle)),
		c.To.Towards(c.In, max(c.To.Distance(c.In), end+handle)), c.To.Towards(c.In, end),
	}
}

// Reversed returns the same curve from its other end.
func (c Curve) Reversed() Curve { return Curve{c.To, c.In, c.Out, c.From} }

// Mirrored returns the curve on the other side of the straight way.
func (c Curve) Mirrored() Curve {
	mirror := func(p Point) Point { return p.Mix(c.From.Mix(c.To, p.along(c.From, c.To)), 2) }
	return Curve{c.From, mirror(c.Out), mirror(c.In), c.To}
}

// Bounds returns a box that holds the curve.
func (c Curve) Bounds() Box {
	return Box{
		min(c.From.X, c.Out.X, c.In.X, c.To.X), min(c.From.Y, c.Out.Y, c.In.Y, c.To.Y),
		max(c.From.X, c.Out.X, c.In.X, c.To.X), max(c.From.Y, c.Out.Y, c.In.Y, c.To.Y),
	}
}

// Distance returns how far p is from the curve.
func (c Curve) Distance(p Point) float64 {
	pieces := min(8+int(math.Sqrt(c.From.Distance(c.To))), 200)
	nearest, from := math.Inf(1), c.From
	for i := range pieces {
		to := c.At(float64(i+1) / float64(pieces))
		nearest = min(nearest, p.DistanceToSegment(from, to))
		from = to
	}
	return nearest
}
