package surface

import (
	"image"
	"math"
	"sync"
)

// ink gathers the coverage of one stroke, so that a translucent line does not
// darken where it crosses itself. Between strokes, coverage is all zero.
type ink struct {
	coverage []uint8
	touched  []int32
}

var inkPool = sync.Pool{New: func() any { return new(ink) }}

func borrowInk(size image.Rectangle) *ink {
	k := inkPool.Get().(*ink)
	pixels := size.Dx() * size.Dy()
	if len(k.coverage) < pixels {
		k.coverage = make([]uint8, pixels)
	}
	return k
}

func (k *ink) giveBack() { inkPool.Put(k) }

// stroke covers the pixels by their distance from the line. That costs only the
// line's own area, however it zigzags.
func (r *raster) stroke(shape []segment, with pen) {
	if with.width < 1 {
		with.colour.A, with.width = uint8(float64(with.colour.A)*with.width), 1
	}
	var last point
	dash := dasher{pattern: with.dashes}
	line := func(from, to point) { r.cover(from, to, with.width/2) }
	near := r.visible.Inset(-int(with.width) - 1)
	flatten(shape, func(to point, first bool) {
		box := bounds{last, last}.with(to).covering()
		switch {
		case first:
			dash.index, dash.used = 0, 0
		case !box.Inset(-1).Overlaps(near):
		case len(with.dashes) > 0:
			dash.split(last, to, line)
		default:
			line(last, to)
		}
		last = to
	})
	for _, pixel := range r.ink.touched {
		blend(r.image.Pix[4*int(pixel):], with.colour, r.ink.coverage[pixel])
		r.ink.coverage[pixel] = 0
	}
	r.ink.touched = r.ink.touched[:0]
}

func (r *raster) cover(from, to point, radius float64) {
	reach := radius + 0.5
	dx, dy := to.x-from.x, to.y-from.y
	squared := dx*dx + dy*dy + 1e-12
	perSquared := 1 / squared
	slope, spread := 0.0, math.Inf(1) // how the line runs through a row, and how wide it is there
	if math.Abs(dy) > 1e-3 {
		slope, spread = dx/dy, reach*math.Sqrt(squared)/math.Abs(dy)
	}
	left := max(min(from.x, to.x)-reach, float64(r.visible.Min.X))
	right := min(max(from.x, to.x)+reach, float64(r.visible.Max.X))
	top := max(int(min(from.y, to.y)-reach+0.5), r.visible.Min.Y)
	bottom := min(int(max(from.y, to.y)+reach+0.5), r.visible.Max.Y)
	coverage, width := r.ink.coverage, r.image.Rect.Dx()
	for y := top; y < bottom; y++ {
		py := float64(y) + 0.5 - from.y
		middle := from.x + py*slope
		start := int(clamp(middle-spread, left, right) + 0.5)
		end := int(clamp(middle+spread, left, right) + 0.5)
		for x := start; x < end; x++ {
			px := float64(x) + 0.5 - from.x
			along := clamp((px*dx+py*dy)*perSquared, 0, 1)
			ex, ey := px-along*dx, py-along*dy
			share := uint8(255 * clamp(reach-math.Sqrt(ex*ex+ey*ey), 0, 1))
			pixel := y*width + x
			if share > coverage[pixel] {
				if coverage[pixel] == 0 {
					r.ink.touched = append(r.ink.touched, int32(pixel))
				}
				coverage[pixel] = share
			}
		}
	}
}

// clamp is quicker than min and max, which mind NaNs and signed zeros.
func clamp(value, low, high float64) float64 {
	if value > high {
		return high
	}
	if value < low {
		return low
	}
	return value
}

// A dasher carries a dash pattern on from one piece of a line to the next.
type dasher struct {
	pattern []float64
	index   int
	used    float64
}

func (d *dasher) split(from, to point, line func(from, to point)) {
	length := from.distance(to)
	for done := 0.0; done < length; {
		left := d.pattern[d.index%len(d.pattern)] - d.used
		end := min(done+left, length)
		if d.index%2 == 0 {
			line(from.towards(to, done/length), from.towards(to, end/length))
		}
		if end < length {
			d.index, d.used = d.index+1, 0
		} else {
			d.used += end - done
		}
		done = end
	}
}
