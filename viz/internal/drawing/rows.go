package drawing

import (
	"math"

	"shoplab/viz/internal/kit"
)

// Rows divides an area into equal rows, of which a zoom may show a part.
type Rows struct {
	d           *Drawing
	Area        kit.Box
	Count       int
	Top, Height float64 // of the first row, which may be above the area
}

// Rows divides an area into so many rows.
func (d *Drawing) Rows(area kit.Box, count int, zoom Zoom) Rows {
	zoom = zoom.Clamped()
	whole := max(area.H(), 1) / zoom.Height
	return Rows{d, area, count, area.Top - zoom.Top*whole, whole / float64(count)}
}

// Box returns the room of a row.
func (r Rows) Box(row int) kit.Box {
	top := r.Top + float64(row)*r.Height
	return kit.Rect(r.Area.Left, top, r.Area.Right, top+r.Height)
}

// Middle returns the y of the middle of a row.
func (r Rows) Middle(row int) float64 { return r.Top + (float64(row)+0.5)*r.Height }

// At returns the row that is nearest to y.
func (r Rows) At(y float64) int { return min(max(int((y-r.Top)/r.Height), 0), r.Count-1) }

// EachLabelled visits the visible rows, or every second, fifth, tenth … if they are too close for type.
func (r Rows) EachLabelled(f kit.Font, visit func(row int, y float64)) {
	stride := 1
	if r.Height < f.Size*1.05 {
		stride = int(math.Ceil(kit.RoundStep(f.Size * 1.3 / r.Height)))
	}
	for row := r.At(r.Area.Top); row <= r.At(r.Area.Bottom); row++ {
		y := r.Middle(row)
		if (row+1)%stride == 0 && y >= r.Area.Top && y <= r.Area.Bottom {
			visit(row, y)
		}
	}
}

// NamesWidth returns the room that names need beside their rows, up to a limit.
func (d *Drawing) NamesWidth(count int, name func(int) string, limit float64) float64 {
	const measured = 200
	width := d.Small().Width(name(count - 1))
	for i := 0; i < count; i += count/measured + 1 {
		width = max(width, d.Small().Width(name(i)))
	}
	return min(width+0.7*d.Em, limit)
}

// WriteNames writes each row's name in so much room to the left of it.
func (r Rows) WriteNames(width float64, name func(int) string) {
	d := r.d
	f := d.Small().In(d.Ink).Aligned(kit.Right)
	r.EachLabelled(f, func(row int, y float64) {
		d.Try(f.Fit(name(row), width-0.6*d.Em), kit.Pt(r.Area.Left-0.5*d.Em, y), f)
	})
}

// Stripe shades every other row, if they are tall enough to be told apart.
func (r Rows) Stripe() {
	for row := r.At(r.Area.Top); row <= r.At(r.Area.Bottom) && r.Height >= 6; row++ {
		if row%2 == 0 {
			r.d.Fill(r.Box(row).Within(r.Area), r.d.Panel)
		}
	}
}

// ScrollMarks shows, along the area's edges, which part of the whole is in view.
func (d *Drawing) ScrollMarks(area kit.Box, z Zoom) {
	if !d.View.Bare { // a figure cannot be scrolled
		return
	}
	colour := kit.Fade(d.Muted, 0.7)
	left := area.Left + z.Left*area.W()
	if z.Width < 1 {
		d.Fill(kit.Rect(left, area.Bottom-3, left+max(z.Width*area.W(), 4), area.Bottom), colour)
	}
	top := area.Top + z.Top*area.H()
	if z.Height < 1 {
		d.Fill(kit.Rect(area.Right-3, top, area.Right, top+max(z.Height*area.H(), 4)), colour)
	}
}

// ListRows divides an area among the rows of a list. On a screen, rows that would
// be lower than leastHeight keep that height and scroll; a figure has to show all.
func (d *Drawing) ListRows(area kit.Box, count int, leastHeight float64) Rows {
	shown := max(int(area.H()/leastHeight), 1)
	if !d.View.Bare || shown >= count {
		return d.Rows(area, count, Zoom{})
	}
	d.Layout.MaxScroll = max(d.Layout.MaxScroll, count-shown)
	first, height := min(max(d.View.Scroll, 0), count-shown), max(area.H(), 1)/float64(shown)
	return Rows{d, area, count, area.Top - float64(first)*height, height}
}

// Shows reports whether the middle of a row is in view.
func (r Rows) Shows(row int) bool { return r.Middle(row) > r.Area.Top && r.Middle(row) < r.Area.Bottom }

// ScrollBar shows, at x, which rows of a list are in view.
func (r Rows) ScrollBar(x float64) {
	d := r.d
	whole := r.Height * float64(r.Count)
	if d.Layout.MaxScroll > 0 {
		top := r.Area.Top + (r.Area.Top-r.Top)/whole*r.Area.H()
		d.Fill(kit.Rect(x-4, r.Area.Top, x, r.Area.Bottom), d.Grid)
		d.Fill(kit.Rect(x-4, top, x, top+r.Area.H()/whole*r.Area.H()), d.Muted)
	}
}
