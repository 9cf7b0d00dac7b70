package kit

import (
	"math"
	"sort"
	"strings"

	xfont "golang.org/x/image/font"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/vg"

	"shoplab/viz/internal/typeset"
)

// An Align says which part of a text lies at its point.
type Align float64

// The alignments. Text is always centred on its point in the other direction.
const (
	Left   Align = 0
	Centre Align = 0.5
	Right  Align = 1
)

// Leading is the distance between the lines of a paragraph, in sizes of its type.
const Leading = 1.35

// A Font says how text is set.
type Font struct {
	Size    float64
	Colour  Colour
	Bold    bool
	Align   Align
	Upwards bool // turned to read from the bottom
}

// A Label is a text that was drawn, and the room that it takes.
type Label struct {
	Text string
	Box  Box
	Size float64
}

// KeepLegible makes [SmallSize] the least size of any type, as on a slide. Text
// that has no room at that size is shortened or dropped, and not shrunk.
func (s *Sheet) KeepLegible() { s.leastSize = SmallSize }

// AllowSmallType undoes KeepLegible, and reports whether that changes anything.
func (s *Sheet) AllowSmallType() bool {
	wasLegible := s.leastSize > 0
	s.leastSize = 0
	return wasLegible
}

// LeastSize returns how far type may shrink to fit: to the usual size, unless the sheet is kept legible.
func (s *Sheet) LeastSize(usual float64) float64 { return max(usual, s.leastSize) }

// Font returns type of a size in ems, aligned left.
func (s *Sheet) Font(ems float64, colour Colour) Font {
	return Font{Size: s.LeastSize(math.Round(ems*s.Em*2) / 2), Colour: colour}
}

// Small returns the type of ticks and legends.
func (s *Sheet) Small() Font { return s.Font(SmallSize/ordinaryEm, s.Muted) }

// Strong returns the font in bold.
func (f Font) Strong() Font { f.Bold = true; return f }

// Aligned returns the font with another alignment.
func (f Font) Aligned(align Align) Font { f.Align = align; return f }

// In returns the font in another colour.
func (f Font) In(colour Colour) Font { f.Colour = colour; return f }

// Width measures a text along its line.
func (f Font) Width(text string) float64 { return typeset.Shape(text, f.Bold).Width * f.Size }

// Box returns the room that a text takes at a point.
func (f Font) Box(text string, at Point) Box {
	width := f.Width(text)
	before := width * float64(f.Align)
	if f.Upwards {
		return Box{at.X - f.Size/2, at.Y + before - width, at.X + f.Size/2, at.Y + before}
	}
	return Box{at.X - before, at.Y - f.Size/2, at.X - before + width, at.Y + f.Size/2}
}

// Fit shortens a text to a width, with an ellipsis, or to nothing.
func (f Font) Fit(text string, width float64) string {
	if f.Width(text) <= width+1e-6 {
		return text
	}
	runes := []rune(typeset.Shape(text, f.Bold).Text)
	cut := func(n int) string { return strings.TrimRight(string(runes[:n]), " ,:·") + "…" }
	keep := sort.Search(len(runes), func(n int) bool { return f.Width(cut(n)) > width }) - 1
	if keep > 1 {
		return cut(keep)
	}
	return ""
}

// Choose returns the first of the texts that fits a width, or nothing.
func (f Font) Choose(width float64, texts ...string) string {
	for _, text := range texts {
		if text != "" && f.Width(text) <= width {
			return text
		}
	}
	return ""
}

// Wrap breaks a text into at most so many lines of a width.
func (f Font) Wrap(text string, width float64, most int) []string {
	var lines []string
	for word := range strings.SplitSeq(text, " ") {
		last := len(lines) - 1
		if last >= 0 && (len(lines) >= most || f.Width(lines[last]+" "+word) <= width) {
			lines[last] += " " + word
		} else if word != "" {
			lines = append(lines, word)
		}
	}
	for i, line := range lines {
		lines[i] = f.Fit(line, width)
	}
	return lines
}

// Text draws a text for which the caller has made room. What would spill
// over the sheet's edge is dropped, and so is type below the sheet's least size.
func (s *Sheet) Text(text string, at Point, f Font) {
	box := f.Box(text, at)
	if text == "" || f.Size < s.leastSize || !s.Bounds.Holds(box) {
		return
	}
	s.Labels = append(s.Labels, Label{text, box, f.Size})
	face := font.Face{Font: font.Font{Size: vg.Length(f.Size)}}
	if f.Bold {
		face.Font.Weight = xfont.WeightBold
	}
	s.canvas.SetColor(f.Colour)
	s.canvas.Push()
	defer s.canvas.Pop()
	s.canvas.Translate(s.point(at))
	if f.Upwards {
		s.canvas.Rotate(math.Pi / 2)
	}
	const halfCapital = 0.345
	s.surface.FillAnchored(face, vg.Point{Y: vg.Length(-halfCapital * f.Size)}, float64(f.Align), text)
}

// Free reports whether a box is on the sheet and clear of all text so far.
func (s *Sheet) Free(box Box) bool {
	padded := box.Inset(-2, -0.25)
	for i := len(s.Labels) - 1; i >= 0; i-- {
		if s.Labels[i].Box.Overlaps(padded) {
			return false
		}
	}
	return s.Bounds.Holds(box)
}

// Try draws a text if its place is free.
func (s *Sheet) Try(text string, at Point, f Font) bool {
	free := text != "" && f.Size >= s.leastSize && s.Free(f.Box(text, at))
	if free {
		s.Text(text, at, f)
	}
	return free
}

// Tag draws a text on a ground of its own at the first of the places that is
// free, moved sideways to stay within a box.
func (s *Sheet) Tag(text string, f Font, ground Colour, within Box, places ...Point) (Box, bool) {
	for _, at := range places {
		box := f.Box(text, at).Inset(-3, -1)
		at.X += max(within.Left-box.Left, 0) + min(within.Right-box.Right, 0)
		box = f.Box(text, at).Inset(-3, -1)
		if within.Holds(box) && s.Free(box) {
			s.Fill(box, ground)
			s.Text(text, at, f)
			return box, true
		}
	}
	return Box{}, false
}

// Write sets one line in a box, if that place is free. A line that is too long
// gets somewhat smaller type if that is enough, and is shortened if not.
func (s *Sheet) Write(text string, in Box, f Font) {
	room, at := in.W(), Point{in.Left + in.W()*float64(f.Align), in.Centre().Y}
	if f.Upwards {
		room, at = in.H(), Point{in.Centre().X, in.Bottom - in.H()*float64(f.Align)}
	}
	size := math.Floor(2*f.Size*room/f.Width(text)) / 2
	if size < f.Size && size >= s.LeastSize(max(0.72*f.Size, 8)) {
		f.Size = size
	}
	s.Try(f.Fit(text, room), at, f)
}

// Paragraph wraps a text into at most so many lines, which it takes off the top of a box.
func (s *Sheet) Paragraph(text string, from *Box, f Font, most int) {
	for _, line := range f.Wrap(text, from.W(), most) {
		s.Write(line, from.CutTop(f.Size*Leading), f)
	}
}

// Message puts a sentence in the middle of a box.
func (s *Sheet) Message(text string, in Box) {
	f := s.Font(1.1, s.Muted).Aligned(Centre)
	in = in.Inset(max(in.W()/2-20*s.Em, 0), 0)
	most := max(int(in.H()/(f.Size*Leading)), 1)
	in.CutTop(max(in.H()-float64(len(f.Wrap(text, in.W(), most)))*f.Size*Leading, 0) / 2)
	s.Paragraph(text, &in, f, most)
}
