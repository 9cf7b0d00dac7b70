package searchmap

import "shoplab/viz/internal/kit"

// A viewport shows a part of the plane in a box, at the same scale across and down.
type viewport struct {
	box    kit.Box
	centre kit.Point // of the plane
	scale  float64
}

// viewportOn returns the one that holds some runs, with a margin.
func viewportOn(runs []placedRun, box kit.Box, margin float64) viewport {
	held := kit.Around(runs[0].at, 0, 0)
	for _, r := range runs {
		held = kit.Rect(min(held.Left, r.at.X), min(held.Top, r.at.Y), max(held.Right, r.at.X), max(held.Bottom, r.at.Y))
	}
	const tiny = 1e-6 // two runs lie on a line, which has no height
	room := box.Inset(margin, margin)
	return viewport{box, held.Centre(), min(room.W()/max(held.W(), tiny), room.H()/max(held.H(), tiny))}
}

// pixel returns where a point of the plane is drawn, which may be outside the box.
func (w viewport) pixel(p kit.Point) kit.Point {
	return w.box.Centre().Add(w.scale*(p.X-w.centre.X), w.scale*(p.Y-w.centre.Y))
}

// inside is pixel, but keeps a point within a margin of the box's edge, and reports whether it had to.
func (w viewport) inside(p kit.Point, margin float64) (at kit.Point, moved bool) {
	room, exact := w.box.Inset(margin, margin), w.pixel(p)
	at = kit.Pt(min(max(exact.X, room.Left), room.Right), min(max(exact.Y, room.Top), room.Bottom))
	return at, at != exact
}
