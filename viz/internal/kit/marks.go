package kit

import "math"

// Diamond paints a square on its corner.
func (s *Sheet) Diamond(centre Point, radius float64, colour Colour) {
	s.Polygon(colour, centre.Add(radius, 0), centre.Add(0, radius), centre.Add(-radius, 0), centre.Add(0, -radius))
}

// RimmedDiamond paints one in ink, with a rim of paper that sets it off from what lies below.
func (s *Sheet) RimmedDiamond(centre Point, radius, rim float64) {
	s.Diamond(centre, radius+rim, s.Paper)
	s.Diamond(centre, radius, s.Ink)
}

// Cross draws an ×.
func (s *Sheet) Cross(centre Point, radius float64, pen Pen) {
	s.Line(pen, centre.Add(-radius, -radius), centre.Add(radius, radius))
	s.Line(pen, centre.Add(-radius, radius), centre.Add(radius, -radius))
}

// Triangle paints one that points to a tip, from a base that lies a way before it.
func (s *Sheet) Triangle(tip, way Point, colour Colour) {
	base := tip.Add(-way.X, -way.Y)
	s.Polygon(colour, tip, base.Add(0.6*way.Y, -0.6*way.X), base.Add(-0.6*way.Y, 0.6*way.X))
}

// Hatch paints a box with slanting lines on a pale ground, or plainly if it is too small for them.
func (s *Sheet) Hatch(b Box, colour Colour) {
	b = b.Within(s.Bounds)
	if b.W() < 3 || b.H() < 5 {
		s.Fill(b, s.Tint(colour, 0.5))
		return
	}
	s.Fill(b, s.Tint(colour, 0.14))
	pitch := 0.45 * s.Em
	// On each line, x + y is one sum.
	for sum := math.Ceil((b.Left+b.Top)/pitch) * pitch; sum < b.Right+b.Bottom; sum += pitch {
		left, right := max(b.Left, sum-b.Bottom), min(b.Right, sum-b.Top)
		s.Line(Stroke(colour, 1.1), Point{left, sum - left}, Point{right, sum - right})
	}
}

// Frame draws a box's edge with any pen.
func (s *Sheet) Frame(b Box, pen Pen) {
	s.Line(pen, Point{b.Left, b.Top}, Point{b.Right, b.Top},
		Point{b.Right, b.Bottom}, Point{b.Left, b.Bottom}, Point{b.Left, b.Top})
}
