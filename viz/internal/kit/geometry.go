package kit

import "math"

// A Point is a place on a sheet, with y downwards.
type Point struct{ X, Y float64 }

// Pt makes a Point.
func Pt(x, y float64) Point { return Point{x, y} }

// Add returns p moved by dx and dy.
func (p Point) Add(dx, dy float64) Point { return Point{p.X + dx, p.Y + dy} }

// Distance returns how far q is.
func (p Point) Distance(q Point) float64 { return math.Sqrt((p.X-q.X)*(p.X-q.X) + (p.Y-q.Y)*(p.Y-q.Y)) }

// Mix returns the point at a share of the way to q.
func (p Point) Mix(q Point, share float64) Point { return p.Add((q.X-p.X)*share, (q.Y-p.Y)*share) }

// Towards returns the point at a distance in the direction of q.
func (p Point) Towards(q Point, distance float64) Point {
	return p.Mix(q, distance/max(p.Distance(q), 1e-9))
}

// along returns the share of the way from one point to another at which p is nearest.
func (p Point) along(from, to Point) float64 {
	dx, dy := to.X-from.X, to.Y-from.Y
	return ((p.X-from.X)*dx + (p.Y-from.Y)*dy) / (dx*dx + dy*dy + 1e-12)
}

// DistanceToSegment returns how far p is from the straight line between two points.
func (p Point) DistanceToSegment(from, to Point) float64 {
	return p.Distance(from.Mix(to, min(max(p.along(from, to), 0), 1)))
}

// A Box is an upright rectangle.
type Box struct{ Left, Top, Right, Bottom float64 }

// Rect makes a Box.
func Rect(left, top, right, bottom float64) Box { return Box{left, top, right, bottom} }

// Around returns the box that reaches dx and dy from its centre.
func Around(centre Point, dx, dy float64) Box {
	return Box{centre.X - dx, centre.Y - dy, centre.X + dx, centre.Y + dy}
}

// Between returns the box that has two points at opposite corners.
func Between(p, q Point) Box { return Box{min(p.X, q.X), min(p.Y, q.Y), max(p.X, q.X), max(p.Y, q.Y)} }

// W returns the width.
func (b Box) W() float64 { return b.Right - b.Left }

// H returns the height.
func (b Box) H() float64 { return b.Bottom - b.Top }

// Centre returns the middle.
func (b Box) Centre() Point { return Point{(b.Left + b.Right) / 2, (b.Top + b.Bottom) / 2} }

// Inset returns the box less a margin, which may be negative.
func (b Box) Inset(dx, dy float64) Box {
	dx, dy = min(dx, b.W()/2), min(dy, b.H()/2)
	return Box{b.Left + dx, b.Top + dy, b.Right - dx, b.Bottom - dy}
}

// Contains reports whether p is inside or on the edge.
func (b Box) Contains(p Point) bool {
	across := p.X >= b.Left && p.X <= b.Right
	return across && p.Y >= b.Top && p.Y <= b.Bottom
}

// Holds reports whether all of other is inside.
func (b Box) Holds(other Box) bool {
	b = b.Inset(-1e-6, -1e-6)
	return b.Contains(Point{other.Left, other.Top}) && b.Contains(Point{other.Right, other.Bottom})
}

// Overlaps reports whether the boxes share more than an edge.
func (b Box) Overlaps(other Box) bool {
	across := b.Left < other.Right && other.Left < b.Right
	return across && b.Top < other.Bottom && other.Top < b.Bottom
}

// Within returns the part that lies in other. Without one, a side is negative.
func (b Box) Within(other Box) Box {
	return Box{max(b.Left, other.Left), max(b.Top, other.Top), min(b.Right, other.Right), min(b.Bottom, other.Bottom)}
}

// Distance returns how far outside p is.
func (b Box) Distance(p Point) float64 {
	return math.Hypot(max(b.Left-p.X, p.X-b.Right, 0), max(b.Top-p.Y, p.Y-b.Bottom, 0))
}

// CutTop takes a strip off the box and returns it.
func (b *Box) CutTop(height float64) Box {
	strip := *b
	strip.Bottom = min(b.Top+height, b.Bottom)
	b.Top = strip.Bottom
	return strip
}

// CutBottom takes a strip off the box and returns it.
func (b *Box) CutBottom(height float64) Box {
	strip := *b
	strip.Top = max(b.Bottom-height, b.Top)
	b.Bottom = strip.Top
	return strip
}

// CutLeft takes a strip off the box and returns it.
func (b *Box) CutLeft(width float64) Box {
	strip := *b
	strip.Right = min(b.Left+width, b.Right)
	b.Left = strip.Right
	return strip
}

// CutRight takes a strip off the box and returns it.
func (b *Box) CutRight(width float64) Box {
	strip := *b
	strip.Left = max(b.Right-width, b.Left)
	b.Right = strip.Left
	return strip
}

// Tiles divides the box into a grid, row by row.
func (b Box) Tiles(columns, rows int, gapX, gapY float64) []Box {
	w := max((b.W()-gapX*float64(columns-1))/float64(columns), 0)
	h := max((b.H()-gapY*float64(rows-1))/float64(rows), 0)
	tiles := make([]Box, columns*rows)
	for i := range tiles {
		left, top := b.Left+float64(i%columns)*(w+gapX), b.Top+float64(i/columns)*(h+gapY)
		tiles[i] = Box{left, top, left + w, top + h}
	}
	return tiles
}

// SquareTiles divides the box into the grid that has the largest squares, each under a caption of some height.
func (b Box) SquareTiles(count int, gapX, gapY, caption float64) []Box {
	side := func(tiles []Box) float64 { return min(tiles[0].W(), tiles[0].H()-caption) }
	var best []Box
	for columns := 1; columns <= count; columns++ {
		tiles := b.Tiles(columns, (count+columns-1)/columns, gapX, gapY)
		if best == nil || side(tiles) > side(best) {
			best = tiles
		}
	}
	return best[:count]
}
