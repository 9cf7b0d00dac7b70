package surface

import (
	"bufio"
	"fmt"
	"html"
	"image/color"
	"io"
	"math"
	"strconv"
	"strings"

	"gonum.org/v1/plot/vg"

	"shoplab/viz/internal/typeset"
)

// A Page is the size of a vector drawing.
type Page struct {
	Width, Height float64 // in the canvas's units
	PointsPerUnit float64
	Title         string
}

type svg struct {
	out   *bufio.Writer // keeps the first error for Flush
	clips int
}

// NewSVG returns a canvas that writes SVG. Call finish after the last stroke.
func NewSVG(w io.Writer, page Page) (canvas *Canvas, finish func() error) {
	s := &svg{out: bufio.NewWriter(w)}
	fmt.Fprintf(s.out, `<?xml version="1.0" encoding="UTF-8"?>
<svg xmlns="http://www.w3.org/2000/svg" width="%spt" height="%spt" viewBox="0 0 %s %s" xml:space="preserve"
 font-family="Liberation Sans, Arial, Helvetica, sans-serif" stroke-linecap="round" stroke-linejoin="round">
<title>%s</title>
`, short(page.Width*page.PointsPerUnit), short(page.Height*page.PointsPerUnit), short(page.Width), short(page.Height),
		html.EscapeString(typeset.Shape(page.Title, false).Text))
	return newCanvas(s, page.Width, page.Height, 1), func() error {
		fmt.Fprintln(s.out, "</svg>")
		return s.out.Flush()
	}
}

func short(value float64) string {
	return strconv.FormatFloat(math.Round(value*100)/100, 'f', -1, 64)
}

func paintAs(attribute string, colour color.NRGBA) string {
	text := fmt.Sprintf(`%s="#%02x%02x%02x"`, attribute, colour.R, colour.G, colour.B)
	if colour.A < 255 {
		text += fmt.Sprintf(` %s-opacity="%s"`, attribute, short(float64(colour.A)/255))
	}
	return text
}

func pathData(shape []segment) string {
	var data strings.Builder
	for _, s := range shape {
		data.WriteByte(byte(s.verb))
		if s.verb == curveTo {
			for _, p := range s.control {
				data.WriteString(short(p.x) + " " + short(p.y) + " ")
			}
		}
		if s.verb != closePath {
			data.WriteString(short(s.to.x) + " " + short(s.to.y))
		}
	}
	return data.String()
}

func (s *svg) fill(shape []segment, colour color.NRGBA) {
	fmt.Fprintf(s.out, "<path d=\"%s\" %s/>\n", pathData(shape), paintAs("fill", colour))
}

func (s *svg) stroke(shape []segment, with pen) {
	fmt.Fprintf(s.out, `<path d="%s" fill="none" %s stroke-width="%s"`,
		pathData(shape), paintAs("stroke", with.colour), short(with.width))
	if len(with.dashes) > 0 {
		var dashes []string
		for _, dash := range with.dashes {
			dashes = append(dashes, short(dash))
		}
		fmt.Fprintf(s.out, ` stroke-dasharray="%s"`, strings.Join(dashes, " "))
	}
	fmt.Fprintln(s.out, "/>")
}

// write gives a text its width, so that it keeps to its room in any font, and its
// anchor, for the viewers that ignore widths.
func (s *svg) write(line *typeset.Line, place matrix, anchor float64, colour color.NRGBA) {
	at := place.apply(vg.Point{X: vg.Length(anchor * line.Width)})
	x, y := short(at.x), short(at.y)
	fmt.Fprintf(s.out, `<text x="%s" y="%s" font-size="%s" %s`, x, y, short(place.scale()), paintAs("fill", colour))
	fmt.Fprintf(s.out, ` textLength="%s" lengthAdjust="spacingAndGlyphs"`, short(line.Width*place.scale()))
	name := map[float64]string{0.5: "middle", 1: "end"}[anchor]
	if name != "" {
		fmt.Fprintf(s.out, ` text-anchor="%s"`, name)
	}
	if line.Bold {
		fmt.Fprint(s.out, ` font-weight="bold"`)
	}
	turn := place.degrees()
	if turn != 0 {
		fmt.Fprintf(s.out, ` transform="rotate(%s %s %s)"`, short(turn), x, y)
	}
	text := html.EscapeString(line.Text)
	if line.RightToLeft { // the attribute for this would also turn the anchor round
		text = "\u202b" + text + "\u202c"
	}
	fmt.Fprintf(s.out, ">%s</text>\n", text)
}

func (s *svg) clip(to *bounds) {
	if to == nil {
		fmt.Fprintln(s.out, "</g>")
		return
	}
	s.clips++
	fmt.Fprintf(s.out, `<clipPath id="clip%d"><rect x="%s" y="%s" width="%s" height="%s"/></clipPath>`+
		`<g clip-path="url(#clip%[1]d)">`+"\n",
		s.clips, short(to.min.x), short(to.min.y), short(to.max.x-to.min.x), short(to.max.y-to.min.y))
}
