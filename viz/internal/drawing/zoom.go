package drawing

import "shoplab/viz/internal/kit"

// A Zoom is the visible part of a chart, in fractions of the whole. The zero value fits the whole.
type Zoom struct{ Left, Top, Width, Height float64 }

// LeastZoom is the smallest fraction that any chart shows.
const LeastZoom = 1e-4

// A ZoomRange says how far zooming is of use in one direction.
type ZoomRange struct {
	Least float64 // the smallest fraction worth showing
	Lag   float64 // how much more room this direction has than the other; at least 1
}

func (r ZoomRange) at(level float64) float64 { return min(max(level*r.Lag, r.Least), 1) }

// About zooms in by a factor, or out by one below 1, so that what is at a point stays there.
func (z Zoom) About(l *Layout, at kit.Point, factor float64) Zoom {
	z = z.Clamped()
	level := max(min(z.Width, z.Height)/factor, LeastZoom)
	width, height := l.Across.at(level), l.Down.at(level)
	if factor > 1 && min(width, height) >= min(z.Width, z.Height) {
		return z.plain()
	}
	x := min(max((at.X-l.Area.Left)/l.Area.W(), 0), 1)
	y := min(max((at.Y-l.Area.Top)/l.Area.H(), 0), 1)
	return Zoom{z.Left + x*(z.Width-width), z.Top + y*(z.Height-height), width, height}.plain()
}

// Pan moves the content as a drag does.
func (z Zoom) Pan(l *Layout, dx, dy float64) Zoom {
	z = z.Clamped()
	z.Left -= dx / l.Area.W() * z.Width
	z.Top -= dy / l.Area.H() * z.Height
	return z.plain()
}

// Clamped returns a zoom that lies within the whole.
func (z Zoom) Clamped() Zoom {
	within := func(start, size float64) (float64, float64) {
		if !(size > 0 && size < 1-1e-9) {
			return 0, 1
		}
		size = max(size, LeastZoom)
		if !(start > 0) {
			return 0, size
		}
		return min(start, 1-size), size
	}
	z.Left, z.Width = within(z.Left, z.Width)
	z.Top, z.Height = within(z.Top, z.Height)
	return z
}

// plain returns a clamped zoom, and the zero value for the whole.
func (z Zoom) plain() Zoom {
	z = z.Clamped()
	if z.Width == 1 && z.Height == 1 {
		return Zoom{}
	}
	return z
}
