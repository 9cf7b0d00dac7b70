package kit

import (
	"slices"
	"sort"
)

// A Key is one entry of a legend.
type Key struct {
	Text string
	Mark Mark
	Pen  Pen
}

// A Mark is the sample that a key shows.
type Mark int

// The marks.
const (
	Swatch Mark = iota
	Outlined
	Framed
	Stripe
	Pointer
	Dot
	Circle
	Lozenge
	Crossed
	Hatched
	Downward
	Rightward
	NoMark
)

// Key makes a legend's entry in a colour.
func (m Mark) Key(text string, colour Colour) Key { return Key{text, m, Stroke(colour, 1.6)} }

// Key makes the legend's entry for lines of this pen.
func (p Pen) Key(text string) Key { return Key{text, Stripe, p} }

// ArrowKey makes the legend's entry for arrows of this pen.
func (p Pen) ArrowKey(text string) Key { return Key{text, Pointer, p} }

func (s *Sheet) markWidth(m Mark) float64 {
	switch m {
	case NoMark:
		return 0
	case Stripe, Pointer, Framed:
		return 1.7 * s.Em
	}
	return 0.9 * s.Em
}

// flow returns where each key starts, as far as they fit so many rows of a width.
func (s *Sheet) flow(keys []Key, width float64, rows int) []Point {
	var places []Point
	var at Point
	for _, key := range keys {
		needs := s.markWidth(key.Mark) + 0.35*s.Em + s.Small().Width(key.Text)
		if at.X > 0 && at.X+needs > width {
			at = Point{0, at.Y + 1}
		}
		if int(at.Y) >= rows {
			break
		}
		places = append(places, at)
		at.X += needs + s.Em
	}
	return places
}

// balanced is flow with rows of about one length, so that no key is left alone on the last.
func (s *Sheet) balanced(keys []Key, width float64, rows int) []Point {
	places := s.flow(keys, width, rows)
	if len(places) == 0 || places[len(places)-1].Y == 0 {
		return places
	}
	keys, rows = keys[:len(places)], int(places[len(places)-1].Y)+1
	narrowest := sort.Search(int(width)+1, func(w int) bool { return len(s.flow(keys, float64(w), rows)) == len(keys) })
	return s.flow(keys, min(float64(narrowest), width), rows)
}

// Legend takes up to so many rows off the bottom of a box. The optional keys,
// such as one for each job, are shown either all or not at all.
func (s *Sheet) Legend(from *Box, rows int, keys []Key, optional ...Key) {
	rows = s.legendRows(*from, rows)
	all := slices.Concat(keys, optional)
	if len(s.flow(all, from.W(), rows)) == len(all) {
		keys = all
	}
	places := s.flow(keys, from.W(), rows)
	if len(places) == 0 {
		return
	}
	box := from.CutBottom(s.LegendHeight(*from, int(places[len(places)-1].Y)+1))
	box.CutTop(legendGap * s.Em)
	s.LegendIn(box, keys)
}

// The height of a legend's row, and the gap above the first, in ems.
const legendRow, legendGap = 1.4, 0.2

// legendRows keeps a legend to a fifth of its box.
func (s *Sheet) legendRows(in Box, rows int) int { return min(rows, int(in.H()/5/(legendRow*s.Em))) }

// LegendHeight returns what a legend of so many rows takes off a box.
func (s *Sheet) LegendHeight(in Box, rows int) float64 {
	return (float64(s.legendRows(in, rows))*legendRow + legendGap) * s.Em
}

// LegendIn draws as many of the keys as fit a box.
func (s *Sheet) LegendIn(box Box, keys []Key) {
	height := legendRow * s.Em
	places := s.balanced(keys, box.W(), int(box.H()/height+0.01))
	for i, place := range places {
		row := Box{box.Left + place.X, box.Top + place.Y*height, box.Right, box.Top + (place.Y+1)*height}
		s.mark(keys[i], row.CutLeft(s.markWidth(keys[i].Mark)))
		row.CutLeft(0.35 * s.Em)
		s.Write(keys[i].Text, row, s.Small())
	}
}

func (s *Sheet) mark(key Key, in Box) {
	centre, half, colour := in.Centre(), in.W()/2, key.Pen.Colour
	switch key.Mark {
	case Swatch:
		s.Fill(Around(centre, half, half), colour)
	case Outlined:
		s.Outline(Around(centre, half, half), colour, key.Pen.Width)
	case Framed:
		s.Frame(Around(centre, half, 0.7*s.Em/2), key.Pen)
	case Stripe:
		s.Line(key.Pen, centre.Add(1-half, 0), centre.Add(half-1, 0))
	case Pointer:
		s.Arrow(Bow(centre.Add(1-half, 0), centre.Add(half, 0), 0), key.Pen, 0.45*s.Em+key.Pen.Width)
	case Dot:
		s.Disc(centre, half*0.7, colour)
	case Circle:
		s.Ring(centre, half*0.8, key.Pen)
	case Lozenge:
		s.Diamond(centre, half, colour)
	case Hatched:
		s.Hatch(Around(centre, half, half), colour)
	case Downward:
		s.Triangle(centre.Add(0, half*0.8), Point{0, 1.6 * half}, colour)
	case Rightward:
		s.Triangle(centre.Add(half*0.8, 0), Point{1.6 * half, 0}, colour)
	case Crossed:
		s.Cross(centre, half*0.6, key.Pen)
	}
}

// ColourBar takes a scale for a heat map off the right of a box.
func (s *Sheet) ColourBar(from *Box, scale Axis, colour func(share float64) Colour) {
	scale = scale.withRange()
	strip := from.CutRight(s.AxisWidth(scale, from.H()) + 1.8*s.Em)
	strip.CutLeft(0.9 * s.Em)
	bar := strip.CutLeft(0.9*s.Em).Inset(0, max(s.Em, strip.H()/2-11*s.Em))
	const steps = 48
	for i, tile := range bar.Tiles(1, steps, 0, 0) {
		tile.Bottom = bar.Bottom // no seams between the steps
		s.Fill(tile, colour(1-float64(i)/(steps-1)))
	}
	s.Outline(bar, s.Grid, 0.5)
	s.SideTitle(scale.Title, strip.CutRight(1.2*s.Em))
	for _, tick := range s.verticalTicks(scale, bar.H()) {
		s.Try(tick.Label, Point{bar.Right + 4, bar.Bottom - scale.share(tick.Value)*bar.H()}, s.Small())
	}
}
