package graph

import (
	"cmp"
	"iter"
	"math"
	"slices"

	"shoplab/instances"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/shops"
)

// A figure is a node's duration at one of the places where it could stand.
type figure struct {
	op   instances.Op
	text string
	at   kit.Point
	font kit.Font
}

func (f figure) box() kit.Box { return f.font.Box(f.text, f.at) }

// digitHeight is a share of the size of type.
const digitHeight = 5.0 / 7

// ink is the part of its box that the digits fill.
func (f figure) ink() kit.Box { return f.box().Inset(0, f.font.Size*(1-digitHeight)/2) }

// An arrowhead is kept as the disc that it roughly fills.
type arrowhead struct {
	centre kit.Point
	radius float64
}

func (g *Chart) noteHead(tip, from kit.Point, length float64) {
	g.heads = append(g.heads, arrowhead{tip.Towards(from, 0.65*length), 0.55 * length})
}

// placeFigures gives the nodes their best places that are left, and counts the critical ones that get none.
// Those choose first, and of them the ones with the fewest places.
func (g *Chart) placeFigures(ops []instances.Op, room kit.Box) (placed []figure, missing int) {
	var critical [][]figure
	for _, op := range ops {
		if g.onPath[op] {
			critical = append(critical, slices.Collect(g.freePlaces(op, room)))
		}
	}
	slices.SortStableFunc(critical, func(a, b []figure) int { return cmp.Compare(len(a), len(b)) })
	for _, places := range critical {
		if f, ok := g.bestPlace(slices.Values(places), placed); ok {
			placed = append(placed, f)
		} else {
			missing++
		}
	}
	for _, op := range ops {
		if g.onPath[op] {
			continue
		}
		if f, ok := g.bestPlace(g.freePlaces(op, room), placed); ok {
			placed = append(placed, f)
		}
	}
	return placed, missing
}

// bestPlace is the first that is clear of the other figures, and if possible of all arrowheads.
func (g *Chart) bestPlace(places iter.Seq[figure], placed []figure) (best figure, found bool) {
	for f := range places {
		padded := f.box().Inset(-3, -0.25)
		if slices.ContainsFunc(placed, func(other figure) bool { return other.box().Overlaps(padded) }) {
			continue
		}
		if !g.touchesHead(f.ink()) {
			return f, true
		}
		if !found {
			best, found = f, true
		}
	}
	return best, found
}

func (g *Chart) touchesHead(box kit.Box) bool {
	return slices.ContainsFunc(g.heads, func(head arrowhead) bool { return box.Distance(head.centre) < head.radius+1.5 })
}

// freePlaces yields where a node's duration hides no node, text or critical arc, the best first.
// A critical one may have smaller type, and so may any in an exercise.
func (g *Chart) freePlaces(op instances.Op, room kit.Box) iter.Seq[figure] {
	return func(yield func(figure) bool) {
		font := g.figureFont().In(g.Ink)
		if !g.labelled() || g.rows.Height <= 1.6*font.Size {
			return
		}
		sizes := []float64{font.Size}
		if smaller := g.LeastSize(math.Round(0.85 * font.Size)); (g.onPath[op] || shops.IsExercise(g.In)) && smaller < font.Size {
			sizes = append(sizes, smaller)
		}
		text := g.length(op)
		for _, font.Size = range sizes {
			for _, at := range g.figurePlaces(op, font.Width(text), font.Size) {
				f := figure{op, text, at, font}
				if g.hidesNothing(f, room) && !yield(f) {
					return
				}
			}
		}
	}
}

func (g *Chart) hidesNothing(f figure, room kit.Box) bool {
	return room.Holds(f.box()) && !g.coversNode(f) && g.Free(f.box()) && !g.coversPath(f.box())
}

// bearings go round a node, in degrees from the right: above and below it first, and its left side last.
var bearings = []float64{-90, 90, -75, 75, -60, 60, -45, 45, -30, 30, -105, 105, -120, 120, -135, 135, -150, 150, 0, 180}

// figurePlaces returns where a node's duration may begin, the best first.
func (g *Chart) figurePlaces(op instances.Op, width, height float64) []kit.Point {
	at, radius := g.node(op), g.radiusOf(op)
	var places []kit.Point
	if width <= g.reach(op)-2*radius-10 { // on its arc
		places = append(places, at.Add(radius+4, -height*0.7-1))
	}
	if width <= g.reach(op)-1.3*radius {
		places = append(places, at.Add(radius*0.75+1, -radius*0.75-height/2))
	}
	for _, degrees := range bearings {
		down, right := math.Sincos(degrees * math.Pi / 180)
		// The figure touches the rim with a side, or on a slant with a corner.
		rim := at.Add(right*(radius+2.5), down*(radius+2.5))
		centre := rim.Add(min(max(2*right, -1), 1)*width/2, min(max(2*down, -1), 1)*digitHeight*height/2)
		places = append(places, centre.Add(-width/2, 0))
	}
	return places
}

// coversNode reports whether a figure would touch a node, or could pass for that of another.
func (g *Chart) coversNode(f figure) bool {
	box := f.ink()
	apart := box.Distance(g.node(f.op)) - g.radiusOf(f.op)
	unmistakable := max(apart, 0.45*g.Em)
	for job := g.rows.At(box.Top - unmistakable); job <= g.rows.At(box.Bottom+unmistakable); job++ {
		for _, op := range g.rowFrom(job, box.Left-2*g.radius) {
			if g.node(op).X >= box.Right+2*g.radius {
				break
			}
			least := unmistakable
			if op == f.op || g.dimmed && !g.onPath[op] { // no mistake is possible
				least = min(apart, 1)
			}
			if box.Distance(g.node(op))-g.radiusOf(op) < max(least, 0) {
				return true
			}
		}
	}
	return false
}
