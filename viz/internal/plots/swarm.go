package plots

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/stat"

	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/hit"
	"shoplab/viz/internal/kit"
)

// Swarm draws a dot at each x, and moves those that would collide up and down within a row.
func Swarm(
	d *drawing.Drawing, xs []float64, row kit.Box, colour kit.Colour, target func(int) hit.Target,
) (dots []kit.Point, radius float64) {
	radius = min(max(row.H()/16, 0.26*d.Em), 0.45*d.Em)
	radius = min(radius, max(row.H()/8, 0.14*d.Em)) // in a low row, large dots would merge
	if len(xs) > 200 {
		radius *= 0.7
	}
	order := kit.SortedIndices(len(xs), func(a, b int) int { return int(math.Round(8 * (xs[a] - xs[b]))) })
	dots = make([]kit.Point, len(xs))
	for len(order) > 0 {
		size := 1
		for size < len(order) && xs[order[size]]-xs[order[0]] < 1.7*radius {
			size++
		}
		pitch := min(2.1*radius, max(row.H()-2*radius-2, 0)/float64(max(size-1, 1)))
		for place, i := range order[:size] {
			dots[i] = kit.Pt(xs[i], row.Centre().Y+(float64(place)-float64(size-1)/2)*pitch)
			d.Disc(dots[i], radius, kit.Fade(colour, 0.8))
			d.Hits.Disc(dots[i], radius, d.Bounds, func(kit.Point) hit.Target { return target(i) })
		}
		// Where most runs tie, their dots merge and a number must speak for them.
		first, last := xs[order[0]], xs[order[size-1]]
		merged := first == last && size > 1 && pitch < radius
		if merged && 3*size > len(xs) {
			writeTies(d, xs, kit.Pt(last, row.Centre().Y), size, radius)
		}
		order = order[size:]
	}
	return dots, radius
}

// writeTies puts the count of a column of dots beside it, where no other dot and no mean is.
func writeTies(d *drawing.Drawing, xs []float64, column kit.Point, count int, radius float64) {
	text, mean := "×"+kit.Count(count), stat.Mean(xs, nil)
	width, gap := d.Small().Width(text), radius+3
	for _, left := range []float64{column.X + gap + 3, column.X - gap - 3 - width, mean + gap + 1} {
		inTheWay := func(x float64) bool { return x > left-gap && x < left+width+gap }
		free := !inTheWay(mean) && !slices.ContainsFunc(xs, inTheWay)
		beside := math.Abs(left-column.X) < 3*width
		if free && beside && d.Try(text, kit.Pt(left, column.Y), d.Small()) {
			return
		}
	}
}
