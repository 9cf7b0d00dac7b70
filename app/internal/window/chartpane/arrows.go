package chartpane

import (
	"image"
	"image/color"
	"image/draw"
	"slices"

	"fyne.io/fyne/v2/theme"

	"shoplab/app/internal/widgets"
	"shoplab/instances"
)

// predecessors returns all that an operation comes after. It returns none in a shop
// of plain routes, where the job's outline says it all, nor in an open shop, which has no such rule.
func predecessors(in *instances.Instance, op instances.Op) map[instances.Op]bool {
	followsRoute := in.Kind != instances.Open && in.Kind != instances.Preemptive
	plainRoutes := !in.Parts().Precedence && !in.Parts().Waits
	if plainRoutes || !followsRoute {
		return nil
	}
	before := map[instances.Op]bool{{Job: op.Job, Step: op.Step - 1}: true}
	for _, other := range in.After(op) {
		before[other] = true
	}
	return before
}

// drawArrows leads one into an operation's bar from that of each predecessor in view.
func (m *marksLayer) drawArrows(op instances.Op, before map[instances.Op]bool, look widgets.Theme, scale float64) {
	picture := m.drawn.picture
	bar := boxOf(picture, op)
	if _, isGantt := picture.TimeAt(0); !isGantt || bar == nil {
		return
	}
	// The graph has its precedence in these colours.
	ink, width := color.RGBA{0xb8, 0x62, 0x00, 0xff}, max(int(lineWidth(look, scale)), 1)
	if look.Dark {
		ink = color.RGBA{0xff, 0xb4, 0x54, 0xff}
	}
	var arrows [][]image.Point
	for _, box := range picture.Boxes {
		if before[box.Op] {
			arrows = append(arrows, elbow(box.Rect, bar.Rect, 4*width))
		}
	}
	// A rim in the colour of the ground sets them off from the bars.
	for _, corners := range arrows {
		m.arrow(corners, width, 1, theme.Color(theme.ColorNameBackground))
	}
	for _, corners := range arrows {
		m.arrow(corners, width, 0, ink)
	}
}

// elbow returns the corners of a way from one bar's end to another's beginning, which
// it enters from above or below. Within a row, it goes over the bars in between.
func elbow(from, to image.Rectangle, head int) []image.Point {
	start := image.Pt(from.Max.X-min(head/4, from.Dx()/2), (from.Min.Y+from.Max.Y)/2)
	x := to.Min.X + min(head, to.Dx()/2)
	switch {
	case start.Y < to.Min.Y:
		return []image.Point{start, {x, start.Y}, {x, to.Min.Y}}
	case start.Y >= to.Max.Y:
		return []image.Point{start, {x, start.Y}, {x, to.Max.Y}}
	}
	over := max(min(from.Min.Y, to.Min.Y)-7*head/4, head/4)
	return []image.Point{start, {start.X, over}, {x, over}, {x, max(to.Min.Y, over+3*head/2)}}
}

// arrow joins corners by level and upright lines, from a knob to a head. All of it is wider by a rim.
func (m *marksLayer) arrow(corners []image.Point, width, rim int, ink color.Color) {
	fill := func(from, to image.Point, reach int) {
		box := image.Rectangle{from, to}.Canon().Inset(-reach - rim)
		draw.Draw(m.pixels, box, image.NewUniform(ink), image.Point{}, draw.Src)
	}
	last := len(corners) - 1
	tip, back := corners[last], 1
	if corners[last-1].Y < tip.Y {
		back = -1
	}
	head := 4 * width
	shaft := append(slices.Clone(corners[:last]), tip.Add(image.Pt(0, back*head)))
	fill(shaft[0], shaft[0], 3*width/2)
	for i := range last {
		fill(shaft[i], shaft[i+1], (width+1)/2)
	}
	for i := 1; i <= head; i++ {
		y, half := tip.Y+back*i, i*3/5
		fill(image.Pt(tip.X-half, y), image.Pt(tip.X+half, y), 1)
	}
}
