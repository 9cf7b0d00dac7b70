// Package typeset turns a line of text in any script into glyph outlines. It
// uses Liberation Sans, and the installed fonts for what that lacks.
package typeset

import (
	"strings"
	"sync"
	"unicode"

	"github.com/go-text/typesetting/di"
	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/font/opentype"
	"github.com/go-text/typesetting/shaping"
	"golang.org/x/image/math/fixed"
	"gonum.org/v1/plot/vg"
)

// A Line is shaped text. Lengths are in ems, with y upwards from the baseline.
// Lines are shared, and must not be changed.
type Line struct {
	Text   string
	Bold   bool
	Width  float64
	Glyphs []Glyph
	// Borrowed says that an installed font supplied a glyph; Missing that none could.
	Borrowed, Missing bool
	RightToLeft       bool
}

// A Glyph is an outline at its place in a line. Equal glyphs share one Outline.
type Glyph struct {
	Outline *vg.Path
	X, Y    float64
}

const (
	unitsPerEm = 1000
	maxRunes   = 400
	maxLines   = 20_000
)

type lineKey struct {
	text string
	bold bool
}

type glyphKey struct {
	face *font.Face
	id   font.GID
}

// shared is locked as a whole, as neither faces nor the shaper are safe for concurrent use.
var shared = struct {
	sync.Mutex
	lines     map[lineKey]*Line
	outlines  map[glyphKey]*vg.Path
	shaper    shaping.HarfbuzzShaper
	segmenter shaping.Segmenter
}{lines: map[lineKey]*Line{}, outlines: map[glyphKey]*vg.Path{}}

// Shape lays out one line. Control characters become spaces.
func Shape(text string, bold bool) *Line {
	shared.Lock()
	defer shared.Unlock()
	key := lineKey{text, bold}
	line, ok := shared.lines[key]
	if !ok {
		if len(shared.lines) >= maxLines {
			clear(shared.lines)
		}
		line = shape(printable(text), bold)
		shared.lines[key] = line
	}
	return line
}

// Available reports whether some font has every character of the text.
func Available(text string) bool {
	return !strings.ContainsFunc(text, func(r rune) bool { return r > unicode.MaxASCII }) || !Shape(text, false).Missing
}

func printable(text string) []rune {
	var runes []rune
	for _, r := range text {
		if len(runes) == maxRunes {
			return append(runes, '…')
		}
		noncharacter := r == 0xFFFE || r == 0xFFFF
		if unicode.IsControl(r) || unicode.IsSpace(r) || noncharacter {
			r = ' '
		}
		runes = append(runes, r)
	}
	return runes
}

func shape(text []rune, bold bool) *Line {
	line := &Line{Text: string(text), Bold: bold}
	if len(text) == 0 {
		return line
	}
	fonts := regularFonts()
	if bold {
		fonts = boldFonts()
	}
	base := direction(text)
	text, line.RightToLeft = pairBrackets(text, base), base == di.DirectionRTL
	input := shaping.Input{Text: text, RunEnd: len(text), Direction: base, Size: fixed.I(unitsPerEm)}
	for _, run := range visualOrder(shared.segmenter.Split(input, fonts), input.Direction) {
		line.Borrowed = line.Borrowed || run.Face != fonts.builtIn
		for _, glyph := range shared.shaper.Shape(run).Glyphs {
			line.Missing = line.Missing || glyph.GlyphID == 0
			path := outline(run.Face, glyph.GlyphID)
			if len(*path) > 0 {
				line.Glyphs = append(line.Glyphs, Glyph{path, line.Width + ems(glyph.XOffset), ems(glyph.YOffset)})
			}
			line.Width += ems(glyph.XAdvance)
		}
	}
	return line
}

func ems(length fixed.Int26_6) float64 { return float64(length) / 64 / unitsPerEm }

func outline(face *font.Face, id font.GID) *vg.Path {
	key := glyphKey{face, id}
	if path, ok := shared.outlines[key]; ok {
		return path
	}
	path := new(vg.Path)
	data, _ := face.GlyphData(id).(font.GlyphOutline)
	em := vg.Length(face.Upem())
	for _, segment := range data.Segments {
		var at [3]vg.Point
		for i, arg := range segment.Args {
			at[i] = vg.Point{X: vg.Length(arg.X) / em, Y: vg.Length(arg.Y) / em}
		}
		switch segment.Op {
		case opentype.SegmentOpMoveTo:
			path.Move(at[0])
		case opentype.SegmentOpLineTo:
			path.Line(at[0])
		case opentype.SegmentOpQuadTo:
			path.QuadTo(at[0], at[1])
		case opentype.SegmentOpCubeTo:
			path.CubeTo(at[0], at[1], at[2])
		}
	}
	shared.outlines[key] = path
	return path
}
